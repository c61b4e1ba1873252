"""The columns, the rows and the header of one table."""
