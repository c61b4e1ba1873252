"""Telling of the tables that gave no data."""

from catalint.model.document import Table
from catalint.model.findings import Finding, Place, finding_id
from catalint.model.records import TableReading
from catalint.model.wording import listed
from catalint.normalize.grid import filled
from catalint.normalize.ledger import Reading
from catalint.normalize.sheet import Sheet


def list_unmapped(reading: Reading) -> None:
    """Enter the tables that no reader took, and tell of them in one finding."""
    source, places = reading.source.name, []
    for block, table in enumerate(reading.document.blocks):
        if isinstance(table, Table) and (source, block) not in reading.ledger.tables:
            cells = ((cell, r, c) for r, row in enumerate(table.rows) for c, cell in enumerate(row))
            if first := next((entry for entry in cells if entry[0].text), None):
                places.append(Place(source, block, *first))
                line, page, title = first[0].line, first[0].page, first[0].text[:80]
                reading.ledger.tables[source, block] = TableReading(
                    source, block, line, page, title, "unmapped", "", "", 0
                )
    if places:
        barren = not reading.ledger.rows or reading.ledger.rows[-1].source != source
        count = "One table is" if len(places) == 1 else f"{len(places)} tables are"
        reading.ledger.findings.append(
            Finding(
                finding_id("unmapped-tables", source),
                "unmapped-tables",
                "extraction",
                "warning" if barren else "info",
                f"{count} of no known family, and gave no data. `catalint tables` shows the "
                "cells; a family in YAML or an override in catalogs.yaml maps them.",
                tuple(place.locate("evidence") for place in places),
            )
        )


def lookalike_finding(sheet: Sheet, families: list[str]) -> Finding:
    first = filled(sheet.grid.body[0])[0]
    return Finding(
        finding_id("unknown-family", sheet.around.series, first.content.text),
        "unknown-family",
        "extraction",
        "warning",
        f"The {sheet.around.series} table has the columns of a {listed(families, 'or')} table, but "
        "nothing near it names the product, so it gave no parts. `family` under `tables` in "
        "catalogs.yaml settles it.",
        (first.locate("evidence"),),
        sheet.around.series,
    )
