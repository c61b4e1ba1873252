"""The columns and rows that a cell covers beyond its own."""
