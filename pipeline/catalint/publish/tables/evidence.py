"""The tables that let a value be traced: its prints, its checks and where they came from."""

from catalint.model.records.catalog import Edition, Row
from catalint.model.records.findings import Check
from catalint.model.records.stages import Normalized
from catalint.model.tabular.tables import DataTable, columns_of, table_of_rows
from catalint.publish.appraisal.entries import Entry, position
from catalint.publish.appraisal.parts import EditionPart
from catalint.publish.cells import spaced, tidy
from catalint.publish.rows import (
    TO_EDITION,
    TO_EDITION_PART,
    TO_OBSERVATION,
    TO_SOURCE,
    CheckRow,
    EditionRow,
    ObservationRow,
    SourceRow,
    TableRow,
    ValueRow,
)


def values_table(parts: list[EditionPart], entries: list[Entry]) -> DataTable:
    """Variants share the values of their body, so the part number is filled in only here."""
    owned = [(part.identity.part_number, part.values.values()) for part in parts]
    owned += [("", e.values.values()) for e in entries if not (e.parts or e.is_later_point)]
    table = table_of_rows(
        "values",
        "Each value of every part and look-up entry, in every edition.",
        columns_of(ValueRow),
        ("edition", "kind", "key", "entry", "quantity"),
        (TO_EDITION, TO_EDITION_PART, TO_OBSERVATION, TO_SOURCE),
        [value for _, values in owned for value in values],
    )
    cells = list(table.cells)
    cells[ValueRow._fields.index("part_number")] = [n for n, values in owned for _ in values]
    cells[ValueRow._fields.index("entry")] = [n or v.key for n, values in owned for v in values]
    return table._replace(cells=cells)


def observations_table(normalized: Normalized) -> DataTable:
    rows = [
        ObservationRow(
            o.id,
            o.source,
            o.line,
            o.page,
            o.box and spaced(f"{edge:.1f}" for edge in o.box),
            o.block,
            o.row,
            o.column,
            o.part_number,
            o.quantity,
            o.raw,
            o.value,
            None if o.value is None else tidy(o.step),
            o.unit,
            o.text,
            o.inferred,
            o.ocr,
            o.label,
        )
        for o in normalized.observations
    ]
    about = "Everything that was read from a cell or a sentence, as it is printed."
    columns = columns_of(ObservationRow)
    return table_of_rows("observations", about, columns, ("observation",), (TO_SOURCE,), rows)


def checks_table(checks: list[Check], printed_rows: list[Row]) -> DataTable:
    positions = [position(row) for row in printed_rows]
    rows = []
    for check in checks:
        kind = key = None
        line, page = check.line, check.page
        if check.row is not None:
            kind, key = printed_rows[check.row].family, printed_rows[check.row].key
            line, page = line or positions[check.row].line, page or positions[check.row].page
        rows.append(
            CheckRow(
                check.rule,
                check.outcome,
                kind,
                key,
                check.source,
                line,
                page,
                spaced(check.observations),
                spaced(check.confirms),
                check.detail,
                check.evidence if check.confirms else None,
            )
        )
    about = "The result of each rule on each row or statement."
    return table_of_rows("checks", about, columns_of(CheckRow), (), (TO_SOURCE,), rows)


def readings_table(normalized: Normalized) -> DataTable:
    rows = [
        TableRow(
            table.source,
            table.block,
            table.line,
            table.page,
            table.title,
            table.status,
            table.family,
            table.series,
            spaced(column.quantity or "?" for column in table.columns),
            table.reason,
        )
        for table in normalized.tables
    ]
    about = "What became of each table of the sources."
    return table_of_rows(
        "tables", about, columns_of(TableRow), ("source", "block"), (TO_SOURCE,), rows
    )


def editions_table(editions: list[Edition]) -> DataTable:
    rows = [EditionRow(e.name, e.manufacturer, e.rank, e.inferred) for e in editions]
    about = "The editions, the one that takes precedence first."
    return table_of_rows("editions", about, columns_of(EditionRow), ("edition",), (), rows)


def sources_table(normalized: Normalized, editions: list[Edition]) -> DataTable:
    edition_of = {source: edition.name for edition in editions for source in edition.sources}
    rows = [
        SourceRow(s.name, edition_of.get(s.name), s.manufacturer, s.language, s.decimal)
        for s in normalized.sources
    ]
    about = "The files that were read."
    return table_of_rows("sources", about, columns_of(SourceRow), ("source",), (TO_EDITION,), rows)
