"""Entering all other product tables, with their labels and units as they are printed."""

from catalint.model.records.catalog import ColumnReading
from catalint.normalize.findings.rows import orphan_finding, unreadable_finding
from catalint.normalize.identity.joining import Catalog
from catalint.normalize.identity.listing import Verdict, is_rated, judge
from catalint.normalize.identity.products import read_products
from catalint.normalize.identity.table import Identified
from catalint.normalize.ledger import Ledger
from catalint.normalize.tables import Tables


def read_as_printed(tables: Tables) -> None:
    """Tables with ratings come first, and those that only add to parts come last."""
    reading, drafts = tables.reading, Ledger()
    knowledge, source = reading.knowledge, reading.source.name
    stated = {
        block
        for (name, block), t in reading.ledger.tables.items()
        if name == source and not t.columns
    }
    judged: list[tuple[Identified, Verdict]] = []
    for found, series in tables.wanted(as_printed=True):
        [candidate] = found.tables
        if candidate.block not in stated:
            with tables.outcomes.guard(candidate.block):
                [table] = tables.identify(found, series, drafts)
                chosen = candidate.override is not None
                judged.append((table, judge(table, series, chosen, tables.products, knowledge)))
    judged.sort(key=lambda entry: (bool(entry[1].reason), not is_rated(entry[0], knowledge)))
    catalog = Catalog(source, reading.ledger, knowledge)
    for table, verdict in judged:
        with tables.outcomes.guard(table.shaped.grid.block):
            _add(table, verdict, catalog, tables)
    catalog.enter()


def _add(table: Identified, verdict: Verdict, catalog: Catalog, tables: Tables) -> None:
    readable = verdict.names or not verdict.reason
    products, nameless = (
        read_products(table, verdict.names, tables.reading.knowledge) if readable else ([], [])
    )
    adds = bool(products and verdict.reason) and catalog.knows(products)
    lists = not verdict.reason or (verdict.unless_known and not catalog.has_sizes(products))
    if not products or not (adds or lists):
        columns = tuple(
            ColumnReading(c.position, c.header, "", c.unit.name, "") for c in table.columns
        )
        reason, loss = verdict.reason or "no row has a name", verdict.loss or not verdict.reason
        tables.outcomes.left(table.shaped.grid, table.title, reason, loss, columns)
        return
    left = catalog.add(products, only_known=adds)
    tables.outcomes.read(table)
    findings = tables.reading.ledger.findings
    findings += unreadable_finding(table)
    nameless += [record for product in left for record in product.records]
    if nameless := [record for record in nameless if len(record.cells) > 2]:
        findings.append(orphan_finding(nameless, table))
