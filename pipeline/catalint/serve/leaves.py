"""A document in leaves that are shown one at a time: its pages, or stretches of its lines."""

from typing import NamedTuple

from catalint.model.records.document import Document, Passage, Table

LINES_A_LEAF = 150


class Piece(NamedTuple):
    block: int
    # Of a table.
    rows: list[int]
    # Its first, in a file that has lines.
    line: int | None = None


Leaf = list[Piece]


def pages_of(document: Document, count: int) -> list[Leaf]:
    """A table's last rows may stand on the next page."""
    leaves: list[Leaf] = [[] for _ in range(count)]
    for index, block in enumerate(document.blocks):
        rows: dict[int | None, list[int]] = {block.page: []} if isinstance(block, Passage) else {}
        for number, row in enumerate(block.rows if isinstance(block, Table) else ()):
            for page in {cell.page or block.page for cell in row}:
                rows.setdefault(page, []).append(number)
        for page, here in rows.items():
            if page and page <= count:
                leaves[page - 1].append(Piece(index, here))
    return leaves


def stretches_of(document: Document) -> list[Leaf]:
    """Only a table that is longer than a leaf is split."""
    leaves: list[Leaf] = [[]]
    room = LINES_A_LEAF
    for index, block in enumerate(document.blocks):
        for piece in _pieces(index, block):
            length = len(piece.rows) or 1
            if length > room and (length == 1 or any(p.rows for p in leaves[-1]) or room <= 0):
                leaves.append([])
                room = LINES_A_LEAF
            leaves[-1].append(piece)
            room -= length
    return leaves


def leaf_with(leaves: list[Leaf], block: int | None, row: int | None, line: int | None) -> int:
    """The number, from 1, of the leaf that holds the block and its row, or else the line."""
    found = 1
    for number, leaf in enumerate(leaves, 1):
        for piece in leaf:
            if piece.block == block and (row is None or row in piece.rows):
                return number
            if line and piece.line and piece.line <= line:
                found = number
    return found


def _pieces(index: int, block: Table | Passage) -> list[Piece]:
    if isinstance(block, Passage):
        return [Piece(index, [], block.line)]
    rows = range(len(block.rows))
    return [
        Piece(index, list(rows[start : start + LINES_A_LEAF]), block.rows[start][0].line)
        for start in rows[::LINES_A_LEAF]
    ]
