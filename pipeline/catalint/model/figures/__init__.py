"""Printed numbers as intervals, their units, and the formulas that run on them."""
