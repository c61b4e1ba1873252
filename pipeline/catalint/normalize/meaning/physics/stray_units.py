"""The one metric column of a table in inches, or the reverse: a habit, or a slip."""

from collections import defaultdict

from catalint.model.figures.units import Unit
from catalint.normalize.meaning.physics.trial_rows import Sample
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.forms import THREADS

_FEWEST_AT_HOME = 3
# What share of a part's largest other length a length can be.
_PROPORTIONS = (1 / 400, 4)


def stray_column(sample: Sample) -> Column | None:
    by_system: dict[str, list[Column]] = defaultdict(list)
    for column in sample.columns:
        if column.unit.system and column.shape not in THREADS:
            by_system[column.unit.system].append(column)
    if len(by_system) != 2:
        return None
    few, many = sorted(by_system.values(), key=len)
    # Fractions can only be inches.
    few = [column for column in few if column not in sample.fractional]
    alone = len(few) == 1 and len(many) >= _FEWEST_AT_HOME
    return few[0] if alone and few[0].printed_unit and not few[0].fixed else None


def weigh_stray(sample: Sample) -> None:
    """Unless a rule or a second print bears its unit out, it is in doubt."""
    column = stray_column(sample)
    held = sample.knowledge.held
    if (
        column is None
        or sum(
            bool(c.quantity) and held(c.quantity)[0] in held(column.quantity)
            for c in sample.columns
        )
        > 1
    ):
        return
    reading = sample.reading()
    index, failing = reading[column.quantity][0], sample.failing(reading).keys()
    fitting = [
        rival
        for rival in sample.rivals(column.unit)
        if rival.system != column.unit.system and _in_proportion(index, rival, sample)
        if sample.failing({**reading, column.quantity: (index, rival)}).keys() <= failing
    ]
    if fitting and not _in_proportion(index, column.unit, sample):
        column.overrule_unit(fitting[0])
    elif fitting:
        column.likelier_unit = column.likelier_unit or fitting[0]


def _in_proportion(index: int, unit: Unit, sample: Sample) -> bool:
    shares = [
        ratio * unit.factor / other.unit.factor
        for at, other in enumerate(sample.columns)
        if at != index and other.unit.dimension == unit.dimension == "length"
        if other.shape == "number" and (ratio := sample.ratio(index, at))
    ]
    if not shares or sample.columns[index].shape != "number":
        return True
    return _PROPORTIONS[0] <= min(shares) <= _PROPORTIONS[1]
