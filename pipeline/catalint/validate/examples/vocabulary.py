"""The words of all languages, ready to be looked for."""

import re
from collections.abc import Iterable

from catalint.knowledge import Knowledge
from catalint.model.language.text import folded
from catalint.validate.examples.measures import UnitReader


class Phrases:
    """Phrases with a meaning each, found in folded text."""

    def __init__(self, meanings: Iterable[tuple[str, str]]) -> None:
        self._meanings = {folded(phrase): meaning for phrase, meaning in meanings}
        self._most_words = max((phrase.count(" ") + 1 for phrase in self._meanings), default=0)
        self._first_words = {phrase.partition(" ")[0] for phrase in self._meanings}

    @classmethod
    def of(cls, lists: Iterable[Iterable[str]]) -> "Phrases":
        return cls((phrase, phrase) for phrases in lists for phrase in phrases)

    def found_in(self, text: str) -> list[str]:
        """The meanings in order of appearance; of overlapping phrases, the longest."""
        words, found, start = folded(text).split(), [], 0
        while start < len(words):
            size = self._most_words if words[start] in self._first_words else 0
            while size and " ".join(words[start : start + size]) not in self._meanings:
                size -= 1
            if size:
                found.append(self._meanings[" ".join(words[start : start + size])])
            start += size or 1
        return found

    def ends(self, text: str) -> bool:
        words = folded(text).split()
        return any(" ".join(words[-n:]) in self._meanings for n in range(1, self._most_words + 1))


class Vocabulary:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.settings = knowledge.examples
        own, general = knowledge.examples.languages.values(), knowledge.languages.values()
        self.units = UnitReader(knowledge)
        self.factors = Phrases.of(words.factors for words in own)
        self.quoting = Phrases.of(words.quoting for words in own)
        self.operators = {word.casefold() for words in own for word in words.operators}
        self.part_labels = Phrases.of(
            [words.part_labels for words in own]
            + [language.headers.get("part_number", ()) for language in general]
        )
        self.drive = Phrases((p, q) for words in own for q, ps in words.drive.items() for p in ps)
        self.materials = Phrases(
            (p, m) for language in general for m, ps in language.materials.items() for p in ps
        )
        self.quantities = Phrases(
            (phrase, quantity)
            for language in general
            for quantity, phrases in language.headers.items()
            if knowledge.quantity(quantity).dimension != "text"
            and not knowledge.quantity(quantity).shape
            for phrase in phrases
        )
        openers = "|".join(re.escape(opener) for words in own for opener in words.openers)
        self.opener = re.compile(
            rf"(?:<\w+>|[\W\d_]){{0,12}}(?=[A-ZÀ-Þ])(?i:{openers or '(?!)'})\b"
        )
