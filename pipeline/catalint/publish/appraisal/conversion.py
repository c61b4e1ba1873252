"""From the unit that a number is printed in to the dataset's unit."""

from functools import cache
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import FIELD
from catalint.model.figures.units import Unit
from catalint.model.records.catalog import Observation
from catalint.publish.cells import tidy


class Converted(NamedTuple):
    """A number and the range that its digits stand for; all None where it cannot be converted."""

    value: float | None = None
    low: float | None = None
    high: float | None = None


class Converter:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self.unit = cache(lambda quantity: knowledge.published_unit(quantity).name)
        self._target = cache(self._target_unit)
        self._convert = cache(self._convert_range)

    def unit_of(self, observation: Observation) -> str:
        return self._target(observation.quantity, observation.unit).name

    def _target_unit(self, quantity: str, unit: str) -> Unit:
        knowledge = self._knowledge
        if quantity.startswith(FIELD):
            return knowledge.dataset_unit(knowledge.units[unit])
        return knowledge.published_unit(quantity)

    def printed(self, observation: Observation) -> Converted:
        return self.instead(observation, observation.value)

    def instead(self, observation: Observation, number: float | None) -> Converted:
        """Another number, as if it were printed in that cell."""
        if number is None:
            return Converted()
        # A rating that may have been rounded down reaches further up than its last digit says.
        width = observation.interval.width / observation.factor if observation.interval else 0.0
        return self._convert(
            observation.quantity, observation.unit, number, observation.step, width
        )

    def _convert_range(
        self, quantity: str, unit: str, number: float, step: float, width: float
    ) -> Converted:
        printed, target = self._knowledge.units[unit], self._target(quantity, unit)
        if printed.dimension != target.dimension:
            return Converted()
        factor = printed.factor / target.factor
        value = number * factor + (printed.offset - target.offset) / target.factor
        low = value - step / 2 * factor
        return Converted(tidy(value), tidy(low), tidy(low + width * factor))
