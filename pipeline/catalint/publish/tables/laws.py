"""The laws that were discovered in the tables, with their support."""

import json
from collections.abc import Sequence
from typing import Annotated, NamedTuple

from catalint.model.records.catalog import TableReading
from catalint.model.records.findings import Law
from catalint.model.tabular.tables import DataTable, columns_of, table_of_rows
from catalint.publish.rows import TO_SOURCE, Line, Page, Series, SourceName


class LawRow(NamedTuple):
    law: Annotated[str, "Its id, alike wherever a kind of part has a law of these quantities."]
    source: SourceName
    block: Annotated[int, "The first table that keeps it, as numbered in tables."]
    line: Line
    page: Page
    kind: Annotated[str, "The family of the table's parts."]
    series: Series
    rule: Annotated[str, "The rule that its checks and findings go by."]
    statement: Annotated[str, "The law in words, with the constant that fits the printed units."]
    constant_name: Annotated[str | None, "What the constant is, where it is a known one."]
    within: Annotated[str | None, "What the constant may differ by. That of the first is given."]
    rows_holding: Annotated[int, "The rows that keep it."]
    rows_missing: Annotated[int, "The rows that clearly break it."]
    odds: Annotated[int | None, "The odds against chance, as a power of ten."]
    declaration: Annotated[str | None, "The same as a rule of a knowledge file, in coherent SI."]


def laws_table(laws: Sequence[Law], tables: list[TableReading]) -> DataTable:
    places = {(table.source, table.block): (table.line, table.page) for table in tables}
    rows = [
        LawRow(
            law.id,
            law.source,
            law.block,
            *places.get((law.source, law.block), (None, None)),
            law.family,
            law.series,
            law.rule,
            law.statement,
            law.constant_name,
            law.within,
            law.holds,
            law.misses,
            law.odds,
            _declaration(law),
        )
        for law in laws
    ]
    about = "The relations among a table's columns that were discovered and checked."
    return table_of_rows("laws", about, columns_of(LawRow), (), (TO_SOURCE,), rows)


def _declaration(law: Law) -> str | None:
    """JSON is YAML too. A law whose constant differs between groups has no one formula."""
    if not law.formula or law.within:
        return None
    rule = {"quantity": law.quantity, "equals": law.formula, "tolerance": law.tolerance}
    return json.dumps(rule | {"why": law.statement}, ensure_ascii=False)
