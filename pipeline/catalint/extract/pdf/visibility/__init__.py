"""What a viewer shows of a page, where that is not what the text layer holds."""
