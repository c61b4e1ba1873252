"""Releases of rows that a test writes out, for kinds and layouts that need no reading."""

from catalint.knowledge import load_knowledge
from catalint.model.figures.interval import Interval
from catalint.model.records.catalog import Observation, Part, Row, Source
from catalint.model.records.stages import Normalized
from catalint.model.settings.config import Config
from catalint.reconcile import reconcile
from catalint.release.write import write_release
from catalint.validate import validate
from tests.publishing import published

SOURCE = "made.txt"


class Records:
    def __init__(self):
        self.normalized = Normalized([Source(SOURCE, "Axion", "en", ".")], [], [], [], [], [])

    def add(self, name, figures, family="other", series="AX", key=None, **point):
        """`figures` are a text, or a number with its unit, by quantity."""
        rows, key = self.normalized.rows, key or name
        cells = {q: self._cell(name, q, figure) for q, figure in figures.items()}
        rows.append(Row(len(rows), SOURCE, 0, family, series, key, cells, **point))
        if point.get("point", 0) < 2:
            self.normalized.parts.append(Part(rows[-1].id, name, ""))
        return self

    def release(self, folder):
        knowledge = load_knowledge()
        reconciled = reconcile(self.normalized, Config(), knowledge)
        validated = validate([], self.normalized, reconciled, knowledge)
        write_release(folder, published(self.normalized, reconciled, validated).files())
        return folder

    def _cell(self, name, quantity, figure):
        observations, row = self.normalized.observations, len(self.normalized.rows)
        if isinstance(figure, str):
            reading = figure, figure, None, 0.0, "", 1.0, None
        else:
            value, unit = figure
            factor = load_knowledge().units[unit].factor
            reading = (
                str(value),
                "",
                float(value),
                0.0,
                unit,
                factor,
                Interval.exact(value * factor),
            )
        place = SOURCE, 0, row, len(observations), row + 1, None, None
        label = quantity.removeprefix("field_").title()
        observations.append(
            Observation(len(observations), *place, name, quantity, *reading, "", False, label)
        )
        return observations[-1]
