"""The tables of parts of every kind, with the columns that they share."""

from typing import Any, get_args

from catalint.knowledge import Knowledge
from catalint.model.records.dataset import PartStatus
from catalint.model.tabular.tables import Column, DataTable, columns_of, table_of_rows
from catalint.publish.appraisal.parts import COLUMNS, EditionPart, Identity
from catalint.publish.rows import (
    TO_EDITION,
    TO_EDITION_PART,
    TO_PART,
    TO_SOURCE,
    Position,
)

IDENTITY = columns_of(Identity)
APPRAISAL = (
    Column("status", "string", "How far it can be trusted.", True, get_args(PartStatus)),
    *columns_of(Position),
    Column("disputed_quantities", "string", "The quantities that are in doubt."),
)


def part_tables(
    chosen: list[EditionPart], parts: list[EditionPart], knowledge: Knowledge
) -> list[DataTable]:
    columns = (
        *IDENTITY,
        *(
            Column(knowledge.column_name(q), "number", text, unit=knowledge.published_unit(q).name)
            for q, text in COLUMNS.items()
        ),
        *APPRAISAL,
    )
    return [
        table_of_rows(
            "parts",
            "Each orderable part, from the edition that takes precedence.",
            columns,
            ("part_number", "edition"),
            (TO_EDITION_PART, TO_EDITION, TO_SOURCE),
            _rows(chosen),
        )._replace(unique=("part_number", "manufacturer")),
        table_of_rows(
            "edition_parts",
            "Each orderable part of every edition.",
            columns,
            ("edition", "kind", "part_number"),
            (TO_PART, TO_EDITION, TO_SOURCE),
            _rows(parts),
        ),
    ]


def _rows(parts: list[EditionPart]) -> list[tuple[Any, ...]]:
    return [
        (
            *part.identity,
            *(value.value if (value := part.values.get(q)) else None for q in COLUMNS),
            *part.appraisal,
        )
        for part in sorted(parts, key=lambda part: part.identity)
    ]
