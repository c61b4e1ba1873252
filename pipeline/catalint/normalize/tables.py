"""Reading every table of one document that belongs to a known family."""

from catalint.normalize.column_units import SiblingUnits
from catalint.normalize.damage import nameless_findings, orphan_finding, row_findings
from catalint.normalize.header_faults import header_findings
from catalint.normalize.ledger import Reading
from catalint.normalize.lookups import apply_multipliers, captioned_series, read_lookup
from catalint.normalize.mapped import Mapped, enter_table, map_tables
from catalint.normalize.overrides import refuse_unknown_names, refuse_unused
from catalint.normalize.parts import read_parts
from catalint.normalize.recognise import Recognised, lookalikes, recognise
from catalint.normalize.unmapped import lookalike_finding


def read_tables(reading: Reading) -> None:
    ledger, families = reading.ledger, reading.knowledge.families
    refuse_unknown_names(reading)
    found = list(recognise(reading))
    refuse_unused(reading, found)
    of_parts = [table for table in found if table.family and not families[table.family].lookup]
    all_series = list(dict.fromkeys(map(_series, of_parts)))
    siblings: SiblingUnits = {}
    everything: list[Mapped] = []
    latest, first_part = next(iter(all_series), ""), len(ledger.parts)
    for table in found:
        sheet = table.sheets[0]
        if sheet.override and sheet.override.ignore:
            enter_table(sheet, reading)
            continue
        if not table.family:
            if alike := lookalikes(sheet, reading.knowledge):
                ledger.findings.append(lookalike_finding(sheet, alike))
            continue
        if families[table.family].lookup:
            captioned = captioned_series(sheet.grid.block, all_series, reading)
            series = (
                (captioned if table.family != "multipliers" else "") or latest or _series(table)
            )
            mapped = map_tables([sheet], table.family, series, siblings, reading)
            first_row = len(ledger.rows)
            read_lookup(mapped[0], reading)
            if table.family == "multipliers":
                apply_multipliers(ledger.rows[first_row:], first_part, reading)
            ledger.findings += row_findings(mapped[0], [])
        else:
            series = _series(table)
            mapped = map_tables(table.sheets, table.family, series, siblings, reading)
            if series != latest or any(p.multiplier_observation for p in ledger.parts[first_part:]):
                first_part = len(ledger.parts)
            latest = series
            bodies, orphans = read_parts(mapped, reading)
            ledger.findings += row_findings(mapped[0], bodies)
            ledger.findings += nameless_findings(mapped[0], bodies)
            for performance in mapped[1:]:
                ledger.findings += row_findings(performance, [])
                ledger.findings += [orphan_finding(orphans, performance)] if orphans else []
        everything += mapped
    for one in everything:
        ledger.findings += header_findings(one, everything, reading.knowledge)


def _series(table: Recognised) -> str:
    sheet = table.sheets[0]
    return (sheet.override and sheet.override.series) or sheet.around.series
