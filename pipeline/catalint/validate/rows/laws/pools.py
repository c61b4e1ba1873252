"""The rows that are searched together: a table, with those that carry it on."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

import numpy as np

from catalint.model.records.catalog import Observation, Row
from catalint.validate.rows.discovery.table import FEWEST_ROWS, Column, NumberTable
from catalint.validate.rows.laws.constants import known_values
from catalint.validate.rows.tables import Tables

# The groupings that are no column of the table.
TABLE, CONDITION = "table", "condition"
_RESTART = 0.8
_NOTHING = (np.nan, np.nan, np.nan)


class Pool(NamedTuple):
    rows: list[Row]
    # Its columns are named by their quantities.
    table: NumberTable


def pools(tables: Tables) -> Iterator[Pool]:
    printed: dict[tuple[str, str, int], list[Row]] = defaultdict(list)
    for row in tables.rows:
        if not tables.knowledge.families[row.family].lookup:
            printed[row.source, row.family, row.block].append(row)
    pooled: dict[Hashable, list[Row]] = defaultdict(list)
    for key, rows in printed.items():
        shape = {(q, cell.unit) for row in rows for q, cell in row.cells.items() if cell.interval}
        pooled[key[:2], rows[0].series, frozenset(shape)] += rows
    constants = known_values(tables.knowledge)
    for rows in pooled.values():
        if len(rows) >= FEWEST_ROWS and (columns := _columns(rows, tables)):
            yield Pool(rows, NumberTable(columns, _groupings(rows, columns), constants))


def _columns(rows: list[Row], tables: Tables) -> list[Column]:
    first = {q: cell for row in reversed(rows) for q, cell in row.cells.items() if cell.interval}
    columns = []
    for quantity, cell in sorted(first.items(), key=lambda entry: (entry[1].column or 0, entry[0])):
        low, high, step = np.array([_numbers(row.cells.get(quantity)) for row in rows]).T
        dimension = tables.knowledge.units[cell.unit].dimension if cell.unit else ""
        if tables.knowledge.quantity(quantity).dimension == "number":
            dimension = "number"
        columns.append(Column(quantity, low, high, step, dimension))
    return columns


def _numbers(cell: Observation | None) -> tuple[float, float, float]:
    if cell is None or cell.interval is None:
        return _NOTHING
    step = cell.step or (1 / 16 if cell.unit == "in" else 1.0)
    return cell.interval.low, cell.interval.high, step * cell.factor


def _groupings(rows: list[Row], columns: list[Column]) -> dict[str, list[Hashable]]:
    texts = {q: None for row in rows for q, cell in row.cells.items() if cell.interval is None}
    groupings: dict[str, list[Hashable]] = {
        quantity: [cell.text if (cell := row.cells.get(quantity)) else "" for row in rows]
        for quantity in texts
    }
    groupings[CONDITION] = [row.condition for row in rows]
    groupings[TABLE] = [
        (r.block, r.series, n) for r, n in zip(rows, _restarts(rows, columns), strict=True)
    ]
    return groupings


def _restarts(rows: list[Row], columns: list[Column]) -> list[int]:
    """How often the sizes have begun anew by each row: most figures fall, and stay down."""
    firsts = [index for index, row in enumerate(rows) if row.point <= 1]
    values = np.stack([column.high[firsts] for column in columns], axis=1)
    before, after = np.minimum(values[:-3], values[1:-2]), np.maximum(values[2:-1], values[3:])
    falls = (after < _RESTART * before).sum(axis=1) > (after >= _RESTART * before).sum(axis=1)
    starts = np.zeros(len(rows), dtype=int)
    starts[np.array(firsts[2:-1], dtype=int)[falls]] = 1
    return list(np.cumsum(starts).tolist())
