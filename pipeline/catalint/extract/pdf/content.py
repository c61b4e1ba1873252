"""What one page yields."""

from typing import Any, NamedTuple

from catalint.model.document import Cell, Gap, Passage, Table


class PageContent(NamedTuple):
    """One page's blocks in reading order, and what could not be read on it."""

    number: int
    height: float
    blocks: list[Table | Passage]
    gaps: tuple[Gap, ...] = ()
    # The lines over the first table and under the last, which may belong to another page's.
    head: tuple[list[Cell], ...] = ()
    foot: tuple[list[Cell], ...] = ()

    @property
    def tables(self) -> list[Table]:
        return [block for block in self.blocks if isinstance(block, Table)]

    def __reduce__(self) -> tuple[Any, ...]:
        # Pickle gives every cell its own copy of each number, which a long PDF cannot afford.
        return compact, tuple(self)


def lost_page(number: int, cause: str) -> PageContent:
    remedy = "Print the page to a new PDF, and add that as a source."
    return PageContent(number, 0.0, [], (Gap("pages", cause, remedy),))


def compact(
    number: int,
    height: float,
    blocks: list[Table | Passage],
    gaps: tuple[Gap, ...],
    head: tuple[list[Cell], ...] = (),
    foot: tuple[list[Cell], ...] = (),
) -> PageContent:
    """The page, with its cells sharing the numbers of their boxes."""
    shared: dict[float, float] = {}
    for row in (row for block in blocks if isinstance(block, Table) for row in block.rows):
        for index, (text, line, _, box, *rest) in enumerate(row):
            edges = box and tuple(map(shared.setdefault, box, box))
            row[index] = Cell._make((text, line, number, edges, *rest))
    return PageContent(number, height, blocks, gaps, head, foot)
