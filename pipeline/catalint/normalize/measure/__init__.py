"""Step 2: the number format, unit and scale of each column, as printed. Knows no product."""
