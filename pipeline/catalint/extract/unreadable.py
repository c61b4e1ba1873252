"""How a reader, which does not know its file's name, refuses it."""

from catalint.extract.limits import MAX_TABLE_CELLS


class UnreadableError(Exception):
    """The cause alone. `read_file` adds the name."""


def limit_cells(count: int, where: str) -> None:
    if count > MAX_TABLE_CELLS:
        raise UnreadableError(f"{where} has more than the limit of {MAX_TABLE_CELLS:,} cells")
