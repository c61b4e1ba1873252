"""Words and rules to grids: find the regions, then their columns, rows and spans."""
