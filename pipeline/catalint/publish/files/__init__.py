"""The tables as files, with their description and their gate."""
