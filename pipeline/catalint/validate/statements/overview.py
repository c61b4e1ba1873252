"""The ranges that an overview claims for a series, against the series' tables."""

from collections import defaultdict

from catalint.model.language.wording import listed, words
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import SEVERITIES, Severity, locate
from catalint.validate.statements.extent import Extent, Miss
from catalint.validate.statements.results import Results
from catalint.validate.statements.wording import expected, figure

RULE = "overview-range"

# Closer than this, the overview may come from an earlier calculation rather than be a misprint.
_CLEAR_MISS = 0.03
_ENDS = {"from": "smallest", "to": "largest"}


def check_overview(results: Results) -> None:
    context = results.context
    claims: dict[tuple[str, str, str], list[Observation]] = defaultdict(list)
    for row in results.rows["series_ranges"]:
        claims[row.source, row.series, row.key] += row.cells.values()
    tabled: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for source in {source for source, _, _ in claims}:
        for row in context.rows_of[source]:
            if not context.knowledge.families[row.family].lookup:
                tabled[source, row.series].append(row)
    # One cell of the overview, in both its units, is one finding.
    misses: dict[tuple[str, str, str], list[Miss]] = defaultdict(list)
    for (source, series, _), claim in claims.items():
        rows = [row for name in series.split(", ") for row in tabled[source, name]]
        for miss in _misses(claim, rows, results):
            misses[source, series, miss.stated.quantity.rpartition("_")[0]].append(miss)
    for (_, series, quantity), found in misses.items():
        _report(series, quantity, found, results)


def _misses(claim: list[Observation], rows: list[Row], results: Results) -> list[Miss]:
    """Of all that is stated for one series in one unit system."""
    judged = []
    for stated in claim:
        quantity, _, end = stated.quantity.rpartition("_")
        if end in _ENDS:
            extent = Extent(rows, quantity, stated, end == "to", results.context.knowledge)
            judged.append((stated, extent, *extent.judge()))
    # Mostly missing the tables of the other unit system, it is about parts that are not tabled.
    converted = [outcome for _, extent, outcome, *_ in judged if extent.converts]
    untabled = 2 * converted.count("failed") > len(converted)
    misses = []
    for stated, extent, outcome, cell, detail in judged:
        if untabled and extent.converts:
            outcome, detail = "not_checkable", "no table lists parts in this unit system"
        read = [stated, cell] if cell else [stated]
        results.record(RULE, outcome, read, detail)
        if outcome == "failed":
            misses.append(extent.miss())
    return misses


def _report(series: str, quantity: str, misses: list[Miss], results: Results) -> None:
    units = results.context.knowledge.units
    locations, clauses, severities = [], [], []
    for stated, cell, backed in misses:
        value = expected(stated, [cell], units)
        severities.append(_severity(stated, value, backed))
        locations += [locate(stated, "suspect", value), locate(cell, "evidence")]
        clauses.append(
            f"the {_end(stated)} is given as {figure(stated)}, but the tables have "
            f"{figure(cell)} ({cell.part_number})"
        )
    severity, names = min(severities, key=SEVERITIES.index), listed(series.split(", "))
    message = f"The stated {words(quantity)} range of {names} is off: {'; '.join(clauses)}."
    identity = (series, quantity, *(f"{_end(m.stated)} {m.stated.value}" for m in misses))
    results.report(RULE, identity, severity, message, locations, series)


def _severity(stated: Observation, tabled: float, backed: bool) -> Severity:
    assert stated.value is not None
    off = abs(stated.value - tabled)
    if off > _CLEAR_MISS * tabled:
        return "error" if backed else "warning"
    return "info" if off < 1.5 * stated.step else "warning"


def _end(stated: Observation) -> str:
    return _ENDS[stated.quantity.rpartition("_")[2]]
