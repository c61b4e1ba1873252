"""Units that a caption or a note gives: `Dimensions in mm, weight in g`."""

import re
from collections.abc import Iterator
from functools import lru_cache

from catalint.knowledge import Knowledge
from catalint.model.figures.compound_units import scaled
from catalint.model.language.text import folded
from catalint.normalize.shape.labels import Label, read_label
from catalint.normalize.shape.surroundings import Surroundings, Text
from catalint.normalize.vocabulary import vocabulary

UnitNotes = dict[str, str]
"""Dimension -> the spelling of its unit."""

_LONGEST_NOTE = 200
_MOST_WORDS = 6
# In a file without pages, a note stands within this many blocks of its table.
_REACH = 4
_CLAUSES = re.compile(r"[;\n]|, |\. (?=[A-Z])| and | und | et |(?<=[\])]) (?=[A-Z])")
# A line of prose may well end in the word `in`.
_ENDS_IN_A_WORD = re.compile(r"(?i)(?<! in) in\.?$|^in$")
_NUMBERING = re.compile(r"^\W*(?:[A-Za-z]+ )?\d+\W+")
_AFTER_A_DASH = re.compile(r" [–—-] ?([^\W\d]{2,12})\W*$")
_NUMBER = re.compile(r"(?<![\w^-])\d")


def read_unit_notes(around: Surroundings, knowledge: Knowledge) -> UnitNotes:
    """The nearest note on each dimension."""
    notes: UnitNotes = {}
    known = vocabulary(knowledge)
    for label, listed in _labels(around, knowledge):
        hinted = known.dimensions(label.words)
        for unit in knowledge.units.read(label.unit):
            # A lone `mm` at a table's corner is about its lengths.
            bare = (unit.dimension == "length" or listed) and known.neutral.issuperset(
                folded(label.words).split()
            )
            if (unit.dimension in hinted or (bare and not hinted)) and not label.per:
                notes.setdefault(unit.dimension, scaled(label.scale, label.unit))
                break
    return notes


def mentioned_units(around: Surroundings, knowledge: Knowledge) -> list[str]:
    return [
        unit for label, _ in _labels(around, knowledge) for unit in (label.unit, *label.more_units)
    ]


def _labels(around: Surroundings, knowledge: Knowledge) -> Iterator[tuple[Label, bool]]:
    """Each with whether it is one of a list such as `Units: mm, daNm, g`."""
    texts: list[Text] = [
        t for t in around.above + around.around if around.on_page or t.distance <= _REACH
    ]
    for text in around.titles + sorted(texts, key=lambda text: (text.beyond_table, text.distance)):
        if 1 < len(text.text) <= _LONGEST_NOTE:
            labels = _clauses(text.text, knowledge)
            yield from ((label, len(labels) > 1 and ":" in text.text) for label in labels)


@lru_cache(maxsize=1 << 13)
def _clauses(text: str, knowledge: Knowledge) -> tuple[Label, ...]:
    """A figure makes a clause a statement, and no longer a note on units."""
    labels = []
    for clause in (_NUMBERING.sub("", piece).rstrip(". ") for piece in _CLAUSES.split(text)):
        if not clause or len(clause.split()) > 2 * _MOST_WORDS or _ENDS_IN_A_WORD.search(clause):
            continue
        label = read_label(
            f"({clause})" if clause in ("g", "N") and ":" in text else clause, knowledge
        )
        brief = len(label.words.split()) <= _MOST_WORDS + 2 and not _NUMBER.search(label.words)
        labels += [label] if label.unit and not label.symbol and brief else []
    # A title of any length may end in `— Inches`.
    if not labels and (ending := _AFTER_A_DASH.search(text)):
        labels += [label for label in _clauses(ending[1], knowledge) if not label.words]
    return tuple(labels)
