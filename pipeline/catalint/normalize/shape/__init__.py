"""Step 1: grids to rows of cells, each with the labels that govern it. Knows no product."""
