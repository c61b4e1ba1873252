"""One wide table for each family, with a column for each of its quantities."""

import re
import unicodedata
from collections import defaultdict
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import FIELD
from catalint.model.dataset import KINDS
from catalint.model.tables import Column, DataTable, table_of_rows
from catalint.model.wording import words
from catalint.publish.appraisal.parts import EditionPart
from catalint.publish.cells import unused
from catalint.publish.rows import ValueRow
from catalint.publish.tables.parts import APPRAISAL, IDENTITY

# Parts without a family bring new columns with every table, most of them empty in most rows.
MOST_COLUMNS = 200


class _Heading(NamedTuple):
    """A field may have several units among the catalogs, and any cell may hold words."""

    quantity: str
    is_text: bool
    unit: str


def kind_tables(parts: list[EditionPart], knowledge: Knowledge) -> list[DataTable]:
    kinds: dict[str, list[EditionPart]] = defaultdict(list)
    for part in sorted(parts, key=lambda part: part.identity):
        kinds[part.identity.kind].append(part)
    # Some file systems ignore letter case.
    taken: set[str] = set()
    return [_table(unused(kind.lower(), taken), kinds[kind], knowledge) for kind in sorted(kinds)]


def _table(name: str, parts: list[EditionPart], knowledge: Knowledge) -> DataTable:
    filled: dict[_Heading, dict[int, ValueRow]] = defaultdict(dict)
    for index, part in enumerate(parts):
        for quantity, value in part.values.items():
            if quantity in ("part_number", "material"):
                continue
            if value.value is not None:
                filled[_Heading(quantity, False, value.unit or "")][index] = value
            elif value.text:
                filled[_Heading(quantity, True, "")][index] = value
    fullest = sorted(filled, key=lambda h: (h.quantity.startswith(FIELD), -len(filled[h])))
    kept = set(fullest[:MOST_COLUMNS])
    about = f"Each part of the kind {parts[0].identity.kind}, with its quantities."
    if left_out := len(filled) - len(kept):
        about += f" {left_out} more columns, which fewer parts have, are only in values."
    rows = [(*part.identity, *part.appraisal) for part in parts]
    key = ("part_number", "edition")
    table = table_of_rows(f"{KINDS}/{name}", about, (*IDENTITY, *APPRAISAL), key, (), rows)

    columns, cells = list(table.columns), list(table.cells)
    names = {column.name for column in columns}
    for heading, values in ((h, values) for h, values in filled.items() if h in kept):
        column = _column(heading, next(iter(values.values())), knowledge)
        content: list[object] = [None] * len(parts)
        for index, value in values.items():
            content[index] = value.text if heading.is_text else value.value
        columns.append(column._replace(name=unused(column.name, names)))
        cells.append(content)
    return table._replace(columns=columns, cells=cells)


def _column(heading: _Heading, example: ValueRow, knowledge: Knowledge) -> Column:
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
