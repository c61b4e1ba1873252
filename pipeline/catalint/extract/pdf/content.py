"""What one page yields."""

from typing import NamedTuple

from catalint.model.document import Gap, Passage, Table


class PageContent(NamedTuple):
    """One page's blocks in reading order, and what could not be read on it."""

    number: int
    height: float
    blocks: list[Table | Passage]
    gaps: tuple[Gap, ...] = ()
