"""Settling a table's units, and swapped labels, by the physics that its family declares."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.units import NO_UNIT
from catalint.normalize.meaning.physics.stray_units import stray_column, weigh_stray
from catalint.normalize.meaning.physics.trial_rows import (
    FEWEST_ROWS,
    IN_DOUBT,
    HeaderReading,
    Sample,
    Table,
)

# To overrule what is printed, a reading must do much better than merely pass.
_CONVINCING = math.log(1.06)
_GROSS = math.log(3)


class _Change(NamedTuple):
    reading: HeaderReading
    # How much of the header it overrules. From 1 up, it must convince.
    cost: float


def settle_by_physics(tables: list[Table], family: str, knowledge: Knowledge) -> None:
    """Change units and quantities in place where that makes failing rules hold, or doubt them."""
    sample = Sample(tables, family, knowledge)
    if len(tables) > 1 and len(sample.rows) < FEWEST_ROWS:
        for table in tables:
            settle_by_physics([table], family, knowledge)
        return
    for column in sample.fractional:
        if column.unit.name == "mm" and not column.fixed:
            column.overrule_unit(knowledge.units["in"])
    start = reading = sample.reading()
    unconvincing: list[_Change] = []
    while failing := sample.failing(reading):
        changes = _mending(reading, failing, sample)
        best = next((c for c in changes if c.cost < 1 or _convinces(c, failing, sample)), None)
        if best is None:
            unconvincing = changes
            break
        reading = best.reading
    for quantity, (index, unit) in reading.items():
        column = sample.columns[index]
        if index != start[quantity][0]:
            column.mislabelled = column.mislabelled or column.quantity
            column.notes.append("quantity from the physics")
            column.quantity, column.unit = quantity, unit
        elif unit != column.unit:
            column.overrule_unit(unit)
    _doubt(unconvincing, reading, sample)
    _settle_repeats(reading, sample)
    weigh_stray(sample)
    _unname_unproven(sample)


def _unname_unproven(sample: Sample) -> None:
    """A unit of another dimension is overruled only by a law that then holds."""
    reading, units = sample.reading(), sample.knowledge.units
    misses = sample.misses(reading)
    proven = {
        q for rule, miss in misses.items() if miss <= IN_DOUBT for q in sample.laws[rule].operands
    }
    for column in sample.columns:
        printed = units.find(column.printed_unit, column.unit.dimension)
        overruled = printed and column.unit.name and printed.dimension != column.unit.dimension
        if overruled and column.quantity not in proven and not column.mislabelled:
            column.quantity, column.unit, column.notes = "", NO_UNIT, []


def _mending(reading: HeaderReading, failing: dict[str, float], sample: Sample) -> list[_Change]:
    """The changes that mend a rule and break none, the best first."""
    ranked = [
        (len(left), change.cost, sum(sample.misses(change.reading).values()), index, change)
        for index, change in enumerate(_changes(reading, failing, sample))
        if (left := sample.failing(change.reading)).keys() < failing.keys()
    ]
    return [entry[-1] for entry in sorted(ranked)]


def _convinces(change: _Change, failing: dict[str, float], sample: Sample) -> bool:
    misses = sample.misses(change.reading)
    mended = [rule for rule in failing if misses.get(rule, math.inf) < _CONVINCING]
    decisive = any(sample.laws[rule].rule.equals or failing[rule] > _GROSS for rule in mended)
    return len(sample.rows) >= FEWEST_ROWS and (decisive or len(mended) > 1)


def _changes(
    reading: HeaderReading, failing: dict[str, float], sample: Sample
) -> Iterator[_Change]:
    knowledge, columns = sample.knowledge, sample.columns
    involved = {operand for rule in failing for operand in sample.laws[rule].operands}
    free = [
        q for q, (i, _) in reading.items() if columns[i].shape == "number" and not columns[i].fixed
    ]
    stray = stray_column(sample)
    for quantity in (q for q in free if q in involved):
        index, unit = reading[quantity]
        printed = (
            unit in knowledge.units.read(columns[index].printed_unit)
            or "unit from a note" in columns[index].notes
        )
        for rival in sample.rivals(unit):
            abroad = 0.5 if rival.system != unit.system else 0
            homeward = abroad and columns[index] is stray and unit == stray.unit
            cost = (1 if printed else 0.1) + (0 if homeward else 0.01 + abroad)
            yield _Change({**reading, quantity: (index, rival)}, cost)
    for one, other in combinations(free, 2):
        (index, unit), (its_index, its_unit) = reading[one], reading[other]
        ratings = knowledge.quantity(one).rating, knowledge.quantity(other).rating
        # Labels get swapped between like columns: two ratings, or two sizes.
        alike = all(ratings) or (not any(ratings) and unit.dimension == its_unit.dimension)
        one_table = sample.table_of[index] == sample.table_of[its_index]
        if involved & {one, other} and alike and one_table and unit != NO_UNIT:
            yield _Change({**reading, one: (its_index, unit), other: (index, its_unit)}, 1.2)


def _doubt(changes: list[_Change], reading: HeaderReading, sample: Sample) -> None:
    """The best change of one unit, which mends a loose rule but does not prove the header wrong."""
    for change in changes if len(sample.rows) >= FEWEST_ROWS else ():
        moved = [place for q, place in change.reading.items() if place != reading[q]]
        if len(moved) == 1:
            index, unit = moved[0]
            sample.columns[index].likelier_unit = unit
            return


def _settle_repeats(reading: HeaderReading, sample: Sample) -> None:
    """A quantity that is printed twice must be the same in both units."""
    for index, column in enumerate(sample.columns):
        first, unit = reading.get(column.quantity, (index, NO_UNIT))
        if first == index or column.fixed or not (ratio := sample.ratio(index, first)):
            continue
        misses = {
            rival: abs(math.log(ratio * rival.factor / unit.factor))
            for rival in (column.unit, *sample.rivals(column.unit))
        }
        best = min(misses, key=misses.__getitem__)
        if misses[column.unit] > IN_DOUBT and misses[best] < _CONVINCING:
            column.overrule_unit(best)
