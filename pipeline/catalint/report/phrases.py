"""Wording that the page, the workbook, the Markdown and the terminal share."""

import math
from typing import Literal

from catalint.model.figures.numbers import format_number
from catalint.model.language.wording import counted as counted
from catalint.model.language.wording import position, words
from catalint.model.records.dataset import Coverage, Metrics
from catalint.model.records.findings import Finding, Location, Working
from catalint.report.sources import parts_from_sources

SEVERITY_NOUNS = {"error": "error", "warning": "warning", "info": "note"}


def place(location: Location) -> str:
    return position(location.source, location.line, location.page)


def main_place(finding: Finding) -> str:
    return next(map(place, finding.suspects or finding.locations), "")


def signed_reason(finding: Finding) -> str:
    signature = ", ".join(filter(None, (finding.author, finding.date)))
    return f"{finding.reason} ({signature})" if signature else finding.reason


def subject(location: Location) -> str:
    return f"{location.part_number or ''} {words(location.quantity or '')}".strip()


def percent(coverage: Coverage, count: Literal["confirmed", "by_law", "by_twin"]) -> str:
    """Rounded down, so that 100% means all."""
    return f"{1000 * coverage[count] // max(coverage['values'], 1) / 10:g}%"


def confirmed(metrics: Metrics) -> str:
    coverage = metrics["coverage"]
    return (
        f"{parts_from_sources(metrics)}. "
        f"Of {counted(coverage['values'], 'printed number')}, "
        f"laws confirm {percent(coverage, 'by_law')} and twins {percent(coverage, 'by_twin')}."
    )


def figure(number: float | None) -> str:
    if number is None or not math.isfinite(number):
        return ""
    # The ends of a whole number's range are halves, however large it is.
    return f"{number:.1f}" if number % 1 == 0.5 else format_number(number)


def span(ends: tuple[float | None, float | None] | None) -> str:
    """A range in words. An end that is None or infinite sets no limit."""
    low, high = map(figure, ends or (None, None))
    if low and high:
        return low if low == high else f"{low} to {high}"
    return f"at least {low}" if low else f"at most {high}" if high else ""


def calculation(working: Working) -> str:
    sides = {"printed": span(working.printed), "computed": span(working.computed)}
    ranges = [f"{side} {text} {working.unit}".strip() for side, text in sides.items() if text]
    text = f"Passed: {working.text}" if working.passed else working.text
    return f"{text} ({'; '.join(ranges)})" if ranges else text
