"""Columns that run smoothly through a table, and the values that stand out from them."""
