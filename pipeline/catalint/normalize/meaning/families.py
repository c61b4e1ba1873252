"""Deciding which family a table belongs to, and whether the next table completes it."""

from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import DRAWING_DIMENSION, OTHER
from catalint.knowledge.schema import Family
from catalint.normalize.meaning.physics.trial_rows import Sample, join_keys
from catalint.normalize.meaning.settling import settle
from catalint.normalize.meaning.table import Candidate
from catalint.normalize.measure.column import Column

_NAME_BONUS = 1.5


class Recognised(NamedTuple):
    """One table, or a table of dimensions and the table that rates them."""

    family: str
    tables: list[Candidate]


def recognise(table: Candidate, following: Candidate | None, knowledge: Knowledge) -> Recognised:
    """A family needs positive evidence. Without it, the table's parts are of the kind `other`."""
    if family := _by_convention([table], knowledge):
        return Recognised(family, [table])
    pair = [table, following] if following and not _by_convention([following], knowledge) else []
    if pair and (family := _by_convention(pair, knowledge)):
        return Recognised(family, pair)
    return Recognised(_without_ratings(table, knowledge) or _as_printed(table, knowledge), [table])


def _by_convention(tables: list[Candidate], knowledge: Knowledge) -> str:
    scores = {}
    for name, family in knowledge.families.items():
        if family.as_printed or not all(table.may_be(name, family) for table in tables):
            continue
        near, overall = tables[0].mentions
        named = tables[0].is_chosen(name) or name in (near or overall)
        if not (named or family.signature) or not _has_labels(tables, name, knowledge):
            continue
        gives = [table.gives(name) for table in tables]
        found = set().union(*gives)
        if len(gives) > 1 and (family.lookup or not _complement(gives[0], gives[1], family)):
            continue
        if family.lookup and not all(map(_is_explained, tables[0].columns(name))):
            continue
        if found.issuperset(family.requires) and (
            named or _speaks_for_itself(tables, name, found, knowledge)
        ):
            explained = {q for q in found if not q.startswith(DRAWING_DIMENSION)}
            scores[name] = name in knowledge.own_families, len(explained) + _NAME_BONUS * named
    return max(scores, key=lambda name: scores[name], default="")


def _speaks_for_itself(
    tables: list[Candidate], name: str, found: set[str], knowledge: Knowledge
) -> bool:
    """Where the text names another product, only an exact law outweighs it."""
    family = knowledge.families[name]
    if not found.intersection(family.signature):
        return False
    near, overall = tables[0].mentions
    rivals = any(
        knowledge.families[other].as_printed
        for other in near or overall
        if other in knowledge.families
    )
    if not family.confirmed_by or (found.intersection(family.confirmed_by) and not rivals):
        return True
    trial = [(table.printed, [column.copy() for column in table.columns(name)]) for table in tables]
    settled = settle(trial, name, tables[0].lexicon(name), {})
    sample = Sample([(one.columns, one.records) for one in settled], name, knowledge)
    if sample.obeys_an_exact_law():
        return True
    # A table that is wrong throughout is still known by its words, where nothing says otherwise.
    worded = {
        q
        for t in tables
        for c in t.columns(name)
        for q in t.lexicon(name).of_words(c.words)
        if q == c.quantity
    }
    return not rivals and worded.issuperset(found.intersection(family.signature))


def _as_printed(table: Candidate, knowledge: Knowledge) -> str:
    """These families have few columns of their own, so the document must name the product."""
    near, overall = table.mentions
    scores = {}
    for name, family in knowledge.families.items():
        chosen = table.is_chosen(name)
        if family.as_printed and (chosen or name in near | overall) and table.may_be(name, family):
            found = table.gives(name)
            signed = chosen or not family.signature or found.intersection(family.signature)
            if signed and found.issuperset(family.requires):
                scores[name] = name in knowledge.own_families, name in near, len(found)
    return max(scores, key=lambda name: scores[name], default=OTHER)


def _has_labels(tables: list[Candidate], name: str, knowledge: Knowledge) -> bool:
    """Other quantities may be told by their unit or their look, but nominal sizes need a label."""
    family = knowledge.families[name]
    sizes = {knowledge.base(q) for q in family.requires if knowledge.quantity(q).nominal}
    return family.lookup or sizes <= set().union(*(table.labelled(name) for table in tables))


def _is_explained(column: Column) -> bool:
    return bool(column.quantity) and not column.quantity.startswith(DRAWING_DIMENSION)


def _complement(first: set[str], second: set[str], family: Family) -> bool:
    """The second table rates what the first one lists, and is no whole table by itself."""
    whole = second.issuperset(family.requires)
    return not whole and any(key in first and key in second for key in join_keys(family))


def _without_ratings(table: Candidate, knowledge: Knowledge) -> str:
    """A list of part numbers and sizes whose ratings are lost still gives parts, incomplete."""
    for name in sorted(table.mentions.near & knowledge.families.keys()):
        family = knowledge.families[name]
        needed = {"part_number", *(q for q in family.requires if not knowledge.quantity(q).rating)}
        if family.confirmed_by and table.may_be(name, family):
            found = table.gives(name)
            if found >= needed and found.intersection(family.confirmed_by):
                return name
    return ""
