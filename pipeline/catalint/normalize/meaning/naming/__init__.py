"""Finding the quantity of each column, for one family."""
