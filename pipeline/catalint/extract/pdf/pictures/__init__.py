"""Text that is only ink: pictures, outlined letters and glyphs without a meaning."""
