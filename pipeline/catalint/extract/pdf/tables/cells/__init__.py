"""The columns, rows and spans within one table."""
