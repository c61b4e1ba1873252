"""One wide table for each family, with a column for each of its quantities."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import FIELD
from catalint.model.language.wording import words
from catalint.model.records.dataset import KINDS
from catalint.model.tabular.tables import Column, DataTable
from catalint.publish.appraisal.parts import EditionPart
from catalint.publish.cells import unused
from catalint.publish.rows import ValueRow
from catalint.publish.tables.parts import APPRAISAL, IDENTITY

# Parts without a family bring new columns with every table, most of them empty in most rows.
MOST_COLUMNS = 200


class Heading(NamedTuple):
    """A field may have several units among the catalogs, and any cell may hold words."""

    quantity: str
    is_text: bool
    unit: str


# By kind: each column, and how many parts fill it.
Headings = dict[str, dict[Heading, tuple[Column, int]]]


class KindRows(NamedTuple):
    """One batch's parts of a kind, before it is known which columns the whole table has."""

    rows: list[tuple[Any, ...]]
    # By the index of the row.
    cells: dict[Heading, dict[int, object]]


def kind_rows(
    parts: list[EditionPart], knowledge: Knowledge
) -> tuple[Headings, dict[str, KindRows]]:
    kinds: dict[str, KindRows] = {}
    columns: dict[tuple[str, Heading], Column] = {}
    for part in sorted(parts, key=lambda part: part.identity):
        kind = part.identity.kind
        rows, cells = kinds.setdefault(kind, KindRows([], {}))
        for quantity, value in part.values.items():
            is_text = value.value is None
            if quantity in ("part_number", "material") or (is_text and not value.text):
                continue
            heading = Heading(quantity, is_text, "" if is_text else value.unit or "")
            if heading not in cells:
                cells[heading], columns[kind, heading] = {}, _column(heading, value, knowledge)
            cells[heading][len(rows)] = value.text if is_text else value.value
        rows.append((*part.identity, *part.appraisal))
    headings = {
        kind: {
            heading: (columns[kind, heading], len(cells)) for heading, cells in own.cells.items()
        }
        for kind, own in kinds.items()
    }
    return headings, kinds


class KindTables:
    def __init__(self, batches: list[Headings]) -> None:
        self._columns: dict[str, dict[Heading, Column]] = {}
        self._tables: dict[str, DataTable] = {}
        # Some file systems ignore letter case.
        taken: set[str] = set()
        for kind in sorted({kind for headings in batches for kind in headings}):
            self._plan(kind, unused(kind.lower(), taken), [b.get(kind, {}) for b in batches])

    def _plan(self, kind: str, name: str, batches: list[dict[Heading, tuple[Column, int]]]) -> None:
        columns: dict[Heading, Column] = {}
        filled: Counter[Heading] = Counter()
        for heading, (column, count) in (entry for batch in batches for entry in batch.items()):
            columns.setdefault(heading, column)
            filled[heading] += count
        fullest = sorted(filled, key=lambda h: (h.quantity.startswith(FIELD), -filled[h]))
        kept = set(fullest[:MOST_COLUMNS])
        about = f"Each part of the kind {kind}, with its quantities."
        if left_out := len(filled) - len(kept):
            about += f" {left_out} more columns, which fewer parts have, are only in values."
        names = {column.name for column in (*IDENTITY, *APPRAISAL)}
        self._columns[kind] = {
            heading: column._replace(name=unused(column.name, names))
            for heading, column in columns.items()
            if heading in kept
        }
        everything = (*IDENTITY, *APPRAISAL, *self._columns[kind].values())
        key = ("part_number", "edition")
        self._tables[kind] = DataTable(f"{KINDS}/{name}", everything, (), key, about)

    def piece(self, kind: str, own: KindRows) -> DataTable:
        """One batch's rows, under the columns of the whole table."""
        cells: list[Sequence[Any]] = list(zip(*own.rows, strict=True))
        for heading in self._columns[kind]:
            cells.append(list(map(own.cells.get(heading, {}).get, range(len(own.rows)))))
        return self._tables[kind]._replace(cells=cells)


def _column(heading: Heading, example: ValueRow, knowledge: Knowledge) -> Column:
    quantity, is_text, unit = heading
    dimension = knowledge.quantity(quantity).dimension
    name, about = knowledge.column_name(quantity), f"The {words(quantity)}."
    if quantity.startswith(FIELD):
        name = f"{quantity} {unicodedata.normalize('NFKC', unit).lower()}"
        about = f"Printed under “{example.label}”." if example.label else about
    if is_text:
        name = quantity if dimension == "text" else f"{quantity}_text"
    name = re.sub(r"\W+", "_", name).strip("_")
    return Column(name, "string" if is_text else "number", about, unit=unit)
