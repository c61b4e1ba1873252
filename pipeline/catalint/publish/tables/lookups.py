"""One table for each look-up family, with a column for each of its quantities."""

from collections.abc import Collection
from typing import Annotated, Any, NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.language.wording import words
from catalint.model.records.dataset import ValueStatus
from catalint.model.tabular.tables import Column, DataTable, columns_of, table_of_rows
from catalint.publish.appraisal.entries import Entry, position
from catalint.publish.rows import (
    TO_EDITION,
    TO_SOURCE,
    EditionName,
    Key,
    Line,
    Page,
    Series,
    SourceName,
)

_GRAVEST_FIRST: tuple[ValueStatus, ...] = ("missing", "disputed", "corrected")


class Heading(NamedTuple):
    edition: EditionName
    series: Series


class Provenance(NamedTuple):
    status: Annotated[ValueStatus, "How far the entry can be trusted."]
    key: Key
    source: SourceName
    line: Line
    page: Page


def lookup_tables(
    entries: list[Entry], knowledge: Knowledge, taken: Collection[str]
) -> list[DataTable]:
    """A family that no source prints still has its table. `taken` names the other tables."""
    names = set(taken)
    tables = []
    for name, family in knowledge.families.items():
        if not family.lookup:
            continue
        own = [entry for entry in entries if entry.row.family == name]
        declared = (*family.key, *family.requires, *family.quantities)
        held = (part for q in declared for part in knowledge.held(q))
        quantities = list(dict.fromkeys((*held, *(q for entry in own for q in entry.values))))
        columns = [_column(quantity, knowledge) for quantity in quantities]
        table = name.lower()
        while table in names:
            table += "_lookup"
        names.add(table)
        tables.append(
            table_of_rows(
                table,
                family.description,
                (*columns_of(Heading), *columns, *columns_of(Provenance)),
                ("edition", "key"),
                (TO_EDITION, TO_SOURCE),
                [_row(entry, dict(zip(quantities, columns, strict=True))) for entry in own],
            )
        )
    return tables


def joined_lookups(batches: list[list[DataTable]]) -> list[DataTable]:
    """Each family's table, with the columns that any batch has."""
    tables = []
    for pieces in zip(*batches, strict=True):
        own = len(Provenance._fields)
        columns = list(dict.fromkeys(c for piece in pieces for c in piece.columns[:-own]))
        columns += pieces[0].columns[-own:]
        cells: list[list[Any]] = [[] for _ in columns]
        for piece in (piece for piece in pieces if piece.cells[0]):
            filled = dict(zip(piece.columns, piece.cells, strict=True))
            for column, content in zip(columns, cells, strict=True):
                content += filled.get(column) or [None] * len(piece.cells[0])
        tables.append(pieces[0]._replace(columns=columns, cells=cells))
    return tables


def _column(quantity: str, knowledge: Knowledge) -> Column:
    name = knowledge.column_name(quantity)
    return Column(
        f"{name}_value" if name in Heading._fields + Provenance._fields else name,
        "string" if knowledge.quantity(quantity).dimension == "text" else "number",
        f"The {words(quantity)}.",
        unit=knowledge.published_unit(quantity).name,
    )


def _row(entry: Entry, columns: dict[str, Column]) -> tuple[Any, ...]:
    cells = (
        (value := entry.values.get(quantity))
        and (value.text if column.type == "string" else value.value)
        for quantity, column in columns.items()
    )
    row = entry.row
    return (entry.edition.name, row.series, *cells, _status(entry), row.key, *position(row))


def _status(entry: Entry) -> ValueStatus:
    statuses = {value.status for value in entry.values.values()}
    return next((s for s in (*_GRAVEST_FIRST, "verified") if s in statuses), "unchecked")
