"""Entering the tables of the families whose makers share conventions, and their look-ups."""

from catalint.normalize.findings.headers import header_findings
from catalint.normalize.findings.rows import nameless_findings, orphan_finding, row_findings
from catalint.normalize.identity.entering import MadeUpKeys, enter_bodies
from catalint.normalize.identity.lookups import apply_multipliers, captioned_series, read_lookup
from catalint.normalize.identity.table import Identified
from catalint.normalize.ledger import Reading
from catalint.normalize.tables import Tables

_MULTIPLIERS = "multipliers"


def read_by_convention(tables: Tables) -> None:
    reading = tables.reading
    ledger, families = reading.ledger, reading.knowledge.families
    wanted = list(tables.wanted(as_printed=False))
    all_series = list(
        dict.fromkeys(s.name for found, s in wanted if not families[found.family].lookup)
    )
    everything: list[Identified] = []
    keys: MadeUpKeys = {}
    # A look-up is about the series listed last, and multipliers about the parts since the last.
    latest, first_part = next(iter(all_series), ""), len(ledger.parts)
    for found, series in wanted:
        block = found.tables[0].block
        with tables.outcomes.guard(block):
            if families[found.family].lookup:
                captioned = found.family != _MULTIPLIERS and captioned_series(
                    block, all_series, reading
                )
                read = tables.identify(
                    found, series._replace(name=captioned or latest or series.name), ledger
                )
                _enter_lookup(read[0], first_part, reading)
            else:
                multiplied = any(part.multiplier_observation for part in ledger.parts[first_part:])
                if series.name != latest or multiplied:
                    first_part = len(ledger.parts)
                latest, read = series.name, tables.identify(found, series, ledger)
                _enter_bodies(read, keys, reading)
            everything += read
            for table in read:
                tables.outcomes.read(table)
    for table in everything:
        ledger.findings += header_findings(table, everything, reading.knowledge)


def _enter_lookup(table: Identified, first_part: int, reading: Reading) -> None:
    ledger = reading.ledger
    first_row = len(ledger.rows)
    read_lookup(table, reading)
    if table.family == _MULTIPLIERS:
        apply_multipliers(ledger.rows[first_row:], first_part, reading)
    ledger.findings += row_findings(table, [])


def _enter_bodies(tables: list[Identified], keys: MadeUpKeys, reading: Reading) -> None:
    ledger = reading.ledger
    bodies, orphans = enter_bodies(tables, keys, reading)
    ledger.findings += row_findings(tables[0], bodies)
    ledger.findings += nameless_findings(tables[0], bodies, reading.knowledge)
    for ratings in tables[1:]:
        ledger.findings += row_findings(ratings, [])
        ledger.findings += [orphan_finding(orphans, ratings)] if orphans else []
