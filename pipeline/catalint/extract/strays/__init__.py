"""Rows that stand apart from their table: put back where they fit, and otherwise reported."""
