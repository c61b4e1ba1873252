"""Holding a header's units and labels against the laws of the table's family."""
