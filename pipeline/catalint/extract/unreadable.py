"""How a reader, which does not know its file's name, refuses it."""

from catalint.extract.limits import MAX_SHEET_POSITIONS, MAX_TABLE_CELLS

# The remedy for a page on which the reader failed.
PRINT_AGAIN = "Print the page to a new PDF, and add that as a source."


class UnreadableError(Exception):
    """The cause alone. `read_file` adds the name."""


def limit(count: int, most: int, what: str, where: str = "the file") -> None:
    if count > most:
        raise UnreadableError(f"{where} has more than the limit of {most:,} {what}")


def limit_cells(count: int, where: str = "the file") -> None:
    limit(count, MAX_TABLE_CELLS, "cells", where)


def limit_positions(count: int) -> None:
    what = "filled or formatted cells; clear the unused rows and columns"
    limit(count, MAX_SHEET_POSITIONS, what)
