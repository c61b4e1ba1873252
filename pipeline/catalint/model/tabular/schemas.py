"""The tables that each stage passes on, with the schemas that pandera holds them to.

They state what the next stage relies on, and hold for any catalog: a breach is a fault of ours.
"""

import sys
from collections.abc import Iterable, Sequence
from typing import Any, get_args

from catalint.model.records.document import Document, Passage, Table
from catalint.model.records.findings import Kind, Outcome, Role, Severity
from catalint.model.records.stages import Normalized, Reconciled, Validated
from catalint.model.tabular.tables import Column, DataTable, table_of_records

_LARGEST = sys.float_info.max
_POSITION = [Column(name, "integer", limits=(1, sys.maxsize)) for name in ("line", "page")]


def check(tables: list[DataTable]) -> None:
    """A table that breaks its schema raises CatalintError."""
    # Imported late, so that sources can be read while pandas loads.
    from catalint.model.tabular.enforce import checked

    for table in tables:
        checked(table)


def extracted_tables(documents: list[Document]) -> list[DataTable]:
    blocks = [block for document in documents for block in document.blocks]
    passages = [block for block in blocks if isinstance(block, Passage)]
    cells = [cell for b in blocks if isinstance(b, Table) for row in b.rows for cell in row]
    text = Column("text", "string")
    spans = [
        Column(name, "integer", required=True, limits=(1, sys.maxsize))
        for name in ("row_span", "column_span")
    ]
    return [
        table_of_records("documents", documents, _name("source"), key=("source",)),
        table_of_records("passages", passages, text, *_POSITION),
        table_of_records("cells", cells, text, *_POSITION, *spans),
    ]


def normalized_tables(normalized: Normalized) -> list[DataTable]:
    source = _source(normalized)
    observations, rows = normalized.observations, normalized.rows
    return [
        table_of_records(
            "sources", normalized.sources, _name("name"), _one_of("decimal", ".,"), key=("name",)
        ),
        table_of_records(
            "tables",
            normalized.tables,
            source,
            Column("block", "integer", required=True),
            _one_of("status", ("mapped", "ignored", "unmapped")),
            *_POSITION,
            key=("source", "block"),
        ),
        table_of_records(
            "observations",
            observations,
            _index("id", observations),
            source,
            _name("quantity"),
            Column("raw", "string"),
            Column("value", "number", limits=(-_LARGEST, _LARGEST)),
            Column("step", "number", required=True, limits=(0, _LARGEST)),
            Column("factor", "number", required=True, limits=(sys.float_info.min, _LARGEST)),
            *_POSITION,
            key=("id",),
        ),
        table_of_records(
            "rows",
            rows,
            _index("id", rows),
            source,
            _name("family"),
            Column("key", "string"),
            key=("id",),
        ),
        table_of_records(
            "parts",
            normalized.parts,
            _index("row", rows),
            _name("part_number"),
            Column("multiplier", "number"),
            _index("multiplier_observation", observations, required=False),
        ),
    ]


def reconciled_tables(reconciled: Reconciled, normalized: Normalized) -> list[DataTable]:
    rank = Column("rank", "integer", required=True)
    return [
        table_of_records("editions", reconciled.editions, _name("name"), rank, key=("name",)),
        table_of_records(
            "values",
            reconciled.values,
            _one_of("edition", (edition.name for edition in reconciled.editions)),
            _name("family"),
            Column("key", "string"),
            _name("quantity"),
            _index("observation", normalized.observations),
            _one_of("agreement", ("single", "same", "rounding", "conflict")),
            key=("edition", "family", "key", "quantity"),
        ),
    ]


def validated_tables(validated: Validated, normalized: Normalized) -> list[DataTable]:
    return [
        table_of_records(
            "checks",
            validated.checks,
            _name("rule"),
            _source(normalized),
            _one_of("outcome", get_args(Outcome)),
            _index("row", normalized.rows, required=False),
        ),
        table_of_records(
            "findings",
            validated.findings,
            *map(_name, ("id", "rule", "message")),
            _one_of("kind", get_args(Kind)),
            _one_of("severity", get_args(Severity)),
        ),
        table_of_records(
            "locations",
            [at for finding in validated.findings for at in finding.locations],
            _one_of("role", get_args(Role)),
            _name("source"),
            _index("observation", normalized.observations, required=False),
            *_POSITION,
        ),
    ]


def _name(name: str) -> Column:
    return Column(name, "string", required=True)


def _one_of(name: str, choices: Iterable[str]) -> Column:
    return Column(name, "string", required=True, choices=tuple(choices))


def _source(normalized: Normalized) -> Column:
    return _one_of("source", (source.name for source in normalized.sources))


def _index(name: str, records: Sequence[Any], *, required: bool = True) -> Column:
    return Column(name, "integer", required=required, limits=(0, len(records) - 1))
