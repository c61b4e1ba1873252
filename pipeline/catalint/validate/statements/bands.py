"""Bands of sizes must join up, and what they give must change in one direction."""

from itertools import pairwise

from catalint.model.language.wording import words
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import locate
from catalint.validate.statements.results import Results
from catalint.validate.statements.wording import figure

RULE = "stated-bands"

# For each family: a quantity of one band, and the quantity of the next that must equal it (0),
# be no smaller (1) or be no larger (-1).
_RELATIONS = {
    "tolerances": (
        ("size_up_to", "size_over", 0),
        ("size_up_to", "size_up_to", 1),
        ("tolerance", "tolerance", 1),
    ),
    "stress_factors": (
        ("width_ratio_below", "width_ratio_from", 0),
        ("stress_factor", "stress_factor", -1),
    ),
}
_OPEN_ABOVE = {"tolerances": "size_up_to", "stress_factors": "width_ratio_below"}
_FAULTS = {0: "the two should be equal", 1: "it should not fall", -1: "it should not rise"}


def check_bands(results: Results) -> None:
    for family, relations in _RELATIONS.items():
        for lower, upper in pairwise(sorted(results.rows[family], key=lambda row: row.series)):
            if _OPEN_ABOVE[family] in lower.cells and _follows(lower, upper):
                for before, after, direction in relations:
                    if before in lower.cells and after in upper.cells:
                        _compare(lower.cells[before], upper.cells[after], direction, upper, results)


def _follows(lower: Row, upper: Row) -> bool:
    """Keys rank the bands, so a repeated list starts again with a lower key."""
    return (lower.source, lower.series) == (upper.source, upper.series) and lower.key < upper.key


def _compare(
    before: Observation, after: Observation, direction: int, row: Row, results: Results
) -> None:
    pair = [before, after]
    if before.unit != after.unit or results.unblamed(pair) != pair:
        return
    if not results.is_new(RULE, pair):
        return
    assert before.value is not None and after.value is not None
    change = after.value - before.value
    if change == 0 or change * direction > 0:
        results.record(RULE, "passed", pair)
        return
    results.record(RULE, "failed", pair, detail=_FAULTS[direction])
    what = words(after.quantity) if direction else "limit"
    message = (
        f"From one band of {row.series} to the next, the {what} goes from {figure(before)} to "
        f"{figure(after)}, though {_FAULTS[direction]}. Nothing shows which is right."
    )
    locations = [
        locate(one, "suspect", None if direction else other.value)
        for one, other in (pair, reversed(pair))
    ]
    identity = (row.key, after.quantity, before.value, after.value)
    results.report(RULE, identity, "warning", message, locations, row.series)
