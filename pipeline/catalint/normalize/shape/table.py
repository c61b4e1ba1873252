"""What the shape step hands on."""

from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.header import Header
from catalint.normalize.shape.layouts.side_by_side import split_series
from catalint.normalize.shape.rows.slid_rows import Repair, repair_rows
from catalint.normalize.shape.surroundings import Pages, Surroundings
from catalint.normalize.vocabulary import vocabulary


class Shaped(NamedTuple):
    """The rows of one series under one header."""

    grid: Grid
    header: Header
    around: Surroundings
    repairs: list[Repair]
    # The heading of its group of columns, where several series stand side by side.
    series_heading: str
    # The columns of the printed table that hold data. Overrides count these.
    numbered: list[int]


def shape_tables(grid: Grid, pages: Pages, knowledge: Knowledge) -> list[Shaped]:
    repairs = repair_rows(grid, vocabulary(knowledge))
    header, around = Header(grid, knowledge), pages.around(grid)
    numbered = [column for column in range(grid.width) if grid.holds_data(column)]
    return [
        Shaped(
            one, header if one is grid else Header(one, knowledge), around, repairs, name, numbered
        )
        for one, name in split_series(grid, header, knowledge)
    ]
