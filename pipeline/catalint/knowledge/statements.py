"""The vocabulary with which stated facts and design guidance are read."""

import re
from collections.abc import Iterator
from typing import Literal, Self

from pydantic import Field, model_validator

from catalint.model.settings.config import Strict

Phrases = tuple[str, ...]


class Fact(Strict):
    """How to know a figure in a sentence or a cell. Of two that fit, the more demanding wins."""

    # One quantity, or two for the ends of a range.
    gives: tuple[str, ...] = Field(min_length=1, max_length=2)
    family: str = "series_facts"
    form: Literal["measure", "number", "percent", "formula"] = "measure"
    # Topics that the sentence must name; `under` may also come from what leads up to it.
    about: Phrases = ()
    under: Phrases = ()
    # Topics that the sentence or one of the dozen paragraphs above it must name.
    section: Phrases = ()
    # A topic that must stand next to the figure, and topics that rule the sentence out.
    beside: str | None = None
    unless: Phrases = ()
    # What a bare number does in its sentence: `0.3 × T`, `d / 1.2`, or `µ = 0.12`.
    role: Literal["factor", "divisor", "value"] | None = None
    # Regular expressions for the text just before and just after the figure.
    before: re.Pattern[str] | None = None
    after: re.Pattern[str] | None = None
    # The units that it is stated in, where not every unit of its dimension will do.
    units: Phrases = ()
    # The unit of a bare number in brackets after it.
    bracketed: str | None = None

    @property
    def topics(self) -> Phrases:
        return (*self.about, *self.under, *self.section, *filter(None, [self.beside]))


class Words(Strict):
    """The phrases of one language. Case, accents and punctuation are ignored."""

    topics: dict[str, Phrases] = {}
    prime_movers: dict[str, Phrases] = {}
    load_classes: dict[str, Phrases] = {}
    # Words between the two ends of a range.
    range_words: Phrases = ()


class StatementKnowledge(Strict):
    """The `statements` section."""

    facts: dict[str, Fact] = {}
    # Topic of an overview's column -> the quantity of the part tables whose range it gives.
    ranges: dict[str, str] = {}
    # Topics of an overview's columns that hold words; each is also the quantity's name.
    features: Phrases = ()
    # The mildest first.
    load_classes: Phrases = ()
    languages: dict[str, Words] = {}

    @model_validator(mode="after")
    def _names_are_known(self) -> Self:
        known = {topic for words in self.languages.values() for topic in words.topics}
        used = [topic for fact in self.facts.values() for topic in (*fact.topics, *fact.unless)]
        for topic in (*used, *self.ranges, *self.features):
            if topic not in known:
                raise ValueError(f"no language has words for the topic {topic!r}")
        for words in self.languages.values():
            for name in words.load_classes.keys() - set(self.load_classes):
                raise ValueError(f"{name!r} is not among the load_classes")
        return self

    @property
    def range_words(self) -> frozenset[str]:
        return frozenset(word for words in self.languages.values() for word in words.range_words)

    def references(self) -> Iterator[tuple[str, str, str]]:
        """The entry, the section and the name of all that other sections must declare."""
        for name, fact in self.facts.items():
            entry = f"statements.facts.{name}"
            yield entry, "families", fact.family
            yield from ((entry, "quantities", quantity) for quantity in fact.gives)
            yield from ((entry, "units", unit) for unit in (*fact.units, fact.bracketed) if unit)
        for quantity in self.ranges.values():
            for name in (quantity, f"{quantity}_from", f"{quantity}_to"):
                yield "statements.ranges", "quantities", name
        yield from (("statements.features", "quantities", name) for name in self.features)
