"""Finding the laws that a table's own columns obey. docs/laws.md explains the method."""
