"""Giving each data row all of its cells: shared ones, and ones that have slid."""
