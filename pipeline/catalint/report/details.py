"""All that the page's script needs to show a finding and to record a decision on it."""

import math
from typing import Any

from catalint.model.records.findings import Finding, Location, Plot, Working
from catalint.model.settings.decisions import (
    LAPSED_RULE,
    CellKey,
    checksum,
    correctable_cells,
    singled_out,
)
from catalint.report.excerpts import Excerpts
from catalint.report.parts import called
from catalint.report.phrases import figure, place, span
from catalint.report.witnesses import Witnesses


def describe(finding: Finding, excerpts: Excerpts, witnesses: Witnesses) -> dict[str, Any]:
    lapsed = finding.rule == LAPSED_RULE
    shown = finding._replace(locations=finding.locations[1:]) if lapsed else finding
    cells = correctable_cells(finding)
    return {
        "id": finding.id,
        "rule": finding.rule,
        "kind": finding.kind,
        "severity": finding.severity,
        "message": finding.message,
        "series": finding.series,
        "slip": finding.slip,
        "status": finding.status,
        "reason": finding.reason,
        "author": finding.author,
        "date": finding.date,
        "parts": list(dict.fromkeys(at.part_number for at in finding.suspects if at.part_number)),
        "lapsed": lapsed,
        "checksum": checksum(finding),
        "sources": sorted({at.source for at in finding.locations}),
        "terms": " ".join(
            dict.fromkeys(
                term for at in finding.locations for term in (at.part_number, place(at)) if term
            )
        ),
        "cells": [_cell(*entry) for entry in cells.items()],
        "firm": finding.severity == "error" and not finding.tentative and bool(singled_out(cells)),
        "excerpts": excerpts.of(shown),
        "witnesses": witnesses.side_by_side(finding),
        "workings": list(map(_working, finding.workings)),
        "plot": finding.plot and _plot(finding.plot),
    }


def _cell(key: CellKey, prints: list[Location]) -> dict[str, Any]:
    first = prints[0]
    return {
        "key": key._asdict(),
        "name": key._replace(quantity=called(key.quantity, "")).name,
        "places": list(map(place, prints)),
        "suspect": first.role == "suspect",
        "unit": first.unit or "",
        "expected": figure(first.expected),
        "corrected": first.corrected,
    }


def _working(working: Working) -> dict[str, Any]:
    return {
        "rule": working.rule,
        "text": working.text,
        "unit": working.unit,
        "passed": working.passed,
        **{
            side: {"text": span(ends), "ends": list(map(_finite, ends))}
            if ends and span(ends)
            else None
            for side, ends in (("printed", working.printed), ("computed", working.computed))
        },
    }


def _plot(plot: Plot) -> dict[str, Any] | None:
    points = [
        point._replace(expected=_finite(point.expected))._asdict()
        for point in sorted(plot.points, key=lambda point: point.x)
        if math.isfinite(point.x + point.y)
    ]
    return {"x": plot.x_label, "y": plot.y_label, "points": points} if points else None


def _finite(number: float | None) -> float | None:
    return number if number is not None and math.isfinite(number) else None
