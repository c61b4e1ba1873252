"""A page's text layer: from glyphs to characters to words."""
