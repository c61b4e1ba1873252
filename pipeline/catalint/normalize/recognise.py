"""Deciding which family a table belongs to, and whether the next table completes it."""

from collections.abc import Iterator
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import DRAWING_DIMENSION
from catalint.knowledge.schema import Family
from catalint.normalize.column import Column
from catalint.normalize.grid import grids
from catalint.normalize.ledger import Reading
from catalint.normalize.legend import legend_for, read_legends
from catalint.normalize.sheet import Sheet

# Columns by which a performance table is joined to its dimension table, the surest first.
JOIN_KEYS = ("part_number", "size", "shaft_diameter")
_NAME_BONUS = 1.5


class Recognised(NamedTuple):
    """One table, or a dimension table and its performance table. No family: unmapped."""

    family: str
    sheets: list[Sheet]


def recognise(reading: Reading) -> Iterator[Recognised]:
    knowledge = reading.knowledge
    legends = read_legends(reading.document, knowledge)
    sheets = [
        Sheet(grid, legend_for(grid.block, legends), reading)
        for grid in grids(reading.document, knowledge.units)
    ]
    index = 0
    while index < len(sheets):
        group, pair = sheets[index : index + 1], sheets[index : index + 2]
        family = _best_family(group, knowledge)
        if not family and not _best_family(pair[1:] or group, knowledge):
            family = _best_family(pair, knowledge)
            group = pair if family else group
        yield Recognised(family or _without_ratings(group[0], knowledge), group)
        index += len(group)


def lookalikes(sheet: Sheet, knowledge: Knowledge) -> list[str]:
    """The families whose columns an unmapped table has, tightening torque included."""
    return [
        name
        for name, family in knowledge.families.items()
        if not family.lookup and sheet.may_be(name, family)
        if sheet.mentions(name) >= (needed := {*family.requires, "install_torque"})
        and sheet.gives(name) >= needed
    ]


def _best_family(sheets: list[Sheet], knowledge: Knowledge) -> str:
    scores = {}
    for name, family in knowledge.families.items():
        if not all(sheet.may_be(name, family) for sheet in sheets):
            continue
        chosen = sheets[0].override is not None and sheets[0].override.family == name
        named = chosen or name in sheets[0].named
        if not (named or family.signature) or not _mentions_sizes(sheets, name, knowledge):
            continue
        gives = [sheet.gives(name) for sheet in sheets]
        found = set().union(*gives)
        if len(gives) > 1 and (family.lookup or not _complement(gives[0], gives[1], family)):
            continue
        if family.lookup and not all(map(_is_explained, sheets[0].columns(name))):
            continue
        if found.issuperset(family.requires) and (named or found.intersection(family.signature)):
            explained = {q for q in found if not q.startswith(DRAWING_DIMENSION)}
            scores[name] = len(explained) + _NAME_BONUS * named
    return max(scores, key=lambda name: scores[name], default="")


def _mentions_sizes(sheets: list[Sheet], name: str, knowledge: Knowledge) -> bool:
    """Other quantities may be told by their unit or their look, but nominal sizes need a label."""
    family = knowledge.families[name]
    sizes = {knowledge.base(q) for q in family.requires if knowledge.quantity(q).nominal}
    return family.lookup or sizes <= set().union(*(sheet.mentions(name) for sheet in sheets))


def _is_explained(column: Column) -> bool:
    return bool(column.quantity) and not column.quantity.startswith(DRAWING_DIMENSION)


def _complement(first: set[str], second: set[str], family: Family) -> bool:
    """The second table rates what the first one lists, and is no whole table by itself."""
    whole = second.issuperset(family.requires)
    return not whole and any(key in first and key in second for key in JOIN_KEYS)


def _without_ratings(sheet: Sheet, knowledge: Knowledge) -> str:
    """A list of part numbers and sizes whose ratings are lost still gives parts, incomplete."""
    for name in sorted(sheet.named & knowledge.families.keys()):
        family = knowledge.families[name]
        needed = {q for q in family.requires if not knowledge.quantity(q).rating}
        needed |= {"part_number", "install_torque"}
        if sheet.may_be(name, family) and sheet.gives(name) >= needed:
            return name
    return ""
