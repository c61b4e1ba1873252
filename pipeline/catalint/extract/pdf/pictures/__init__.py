"""Text that exists only as pixels: recognise that it is there, then read it."""
