"""What one page yields."""

from collections.abc import Callable
from typing import Any, NamedTuple

from catalint.extract.unreadable import PRINT_AGAIN, UnreadableError
from catalint.model.records.document import Cell, Gap, Passage, Table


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


def guarded(number: int, read: Callable[..., PageContent], *arguments: Any) -> PageContent:
    """The page, or a gap in its place."""
    from pypdfium2 import PdfiumError

    try:
        return read(*arguments)
    except PdfiumError:
        return lost_page(number, "the page is damaged")
    except UnreadableError as error:
        return lost_page(number, str(error))
    except MemoryError:
        return lost_page(number, "it needs more memory than is available")
    except Exception as error:  # A fault of ours on one odd page must not cost the whole catalog.
        return lost_page(number, f"the reader failed on it ({type(error).__name__})")


def lost_page(number: int, cause: str) -> PageContent:
    return PageContent(number, 0.0, [], (Gap("pages", cause, PRINT_AGAIN),))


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
