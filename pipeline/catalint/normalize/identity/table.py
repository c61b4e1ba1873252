"""A table with its family and series, and a reader for each of its columns."""

from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.normalize.identity.observing import ColumnReader
from catalint.normalize.identity.series import Series
from catalint.normalize.ledger import Ledger
from catalint.normalize.meaning.settling import Settled
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.rows.records import Record
from catalint.normalize.shape.table import Shaped


class Identified(NamedTuple):
    shaped: Shaped
    family: str
    series: str
    title: str
    system: str
    columns: list[Column]
    readers: list[ColumnReader]
    records: list[Record]

    def reader(self, quantity: str) -> ColumnReader | None:
        return next((r for r in self.readers if quantity in r.holds and not r.column.repeat), None)


def identify(
    table: Settled, family: str, series: Series, knowledge: Knowledge, ledger: Ledger
) -> Identified:
    readers = [
        ColumnReader(c, table.measured, knowledge, ledger) for c in table.columns if not c.ignored
    ]
    return Identified(
        table.measured.shaped,
        family,
        series.name,
        series.title,
        table.system,
        table.columns,
        readers,
        table.records,
    )
