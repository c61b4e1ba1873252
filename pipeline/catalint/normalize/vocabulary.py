"""The words of all languages at once: a translated table often keeps some English headers."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import takewhile

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from catalint.knowledge import Knowledge
from catalint.model.language.phrasebook import Phrasebook
from catalint.model.language.text import folded

# The quantities that name a part.
NAMES = ("part_number", "size")
# German and Dutch compounds end in what they measure.
_SHORTEST_ENDING = 5


class Vocabulary:
    def __init__(self, knowledge: Knowledge) -> None:
        languages = knowledge.languages.values()
        self.headers = Phrasebook(language.headers for language in languages)
        self.with_unit = Phrasebook(language.with_unit for language in languages)
        self.families = Phrasebook(language.families for language in languages)
        self.materials = Phrasebook(language.materials for language in languages)
        self.labels = Phrasebook(language.labels for language in languages)
        self.variants = Phrasebook(language.variants for language in languages)
        self.measures = Phrasebook(language.measures for language in languages)
        self.no_parts = Phrasebook(language.no_parts for language in languages)
        self.scales = Phrasebook(
            {str(n): p for n, p in language.scales.items()} for language in languages
        )
        self.qualifiers = Phrasebook.of(language.qualifiers for language in languages)
        self.no_value = Phrasebook.of(language.no_value for language in languages)
        self.supplements = Phrasebook.of(language.supplements for language in languages)
        self.designations = Phrasebook.of(language.designations for language in languages)
        self.common = _words(language.common for language in languages)
        self.bounds = _words(language.bounds for language in languages)
        self.maximum = _words(language.maximum for language in languages)
        self._circumstances = _words(language.circumstances for language in languages)
        self.neutral = _words(language.neutral for language in languages)
        self.badges = _words(language.badges for language in languages)
        self.title_fillers = _words(language.title_fillers for language in languages)
        self.series_words = _words(language.series_words for language in languages)
        self.heading_words = _words(language.heading_words for language in languages)
        self.captions = frozenset(folded(w) for language in languages for w in language.captions)
        self.symbols = frozenset(
            s for family in knowledge.families.values() for s in family.symbols
        )
        per = "|".join(map(re.escape, sorted(_words(language.per for language in languages))))
        self.per = re.compile(rf"(?i)\b(?:{per or '(?!)'}) ((?:\d+ ?)?[^\W\d_]+)\.?")
        self.per_hundred = re.compile(
            rf"(?i)(?:/ ?|\b(?:{per or '(?!)'}) )(10{{1,3}}(?![\d.,/])|%) ?([^\W\d_]+)?\.?"
        )
        self._endings = [
            (folded(phrase), dimension)
            for language in languages
            for dimension, phrases in language.measures.items()
            for phrase in phrases
            if len(phrase) >= _SHORTEST_ENDING and language.decimal == ","
        ]
        self._header_words = sorted(
            _words(phrases for language in languages for phrases in language.headers.values())
        )
        others = (
            phrases
            for language in languages
            for phrases in (language.qualifiers, *language.measures.values())
        )
        self._known_words = (
            frozenset(self._header_words) | _words(others) | self.neutral | self.heading_words
        )
        self.respelt = cache(self._respelt)
        self.dimensions = cache(self._dimensions)
        self.is_name_label = cache(self._is_name_label)

    def is_word(self, text: str) -> bool:
        plain_word = folded(text) in self.neutral | self.bounds | self.maximum
        return plain_word or bool(self.headers.exact(text) or self.materials.exact(text))

    def is_size_label(self, text: str) -> bool:
        """It ends in `size`, rather than in a word that announces a series."""
        last = folded(text).rpartition(" ")[2]
        return (
            last not in self.series_words
            and any(m.meanings[0] == "size" for m in self.headers.exact(last))
            and not self.families.exact(text)
        )

    def _respelt(self, text: str) -> str:
        """With each long word that is one letter off a header's word put right."""
        words = folded(text).split()
        for index, word in enumerate(words):
            if len(word) > 6 and word not in self._known_words:
                hit = process.extractOne(
                    word, self._header_words, scorer=Levenshtein.distance, score_cutoff=1
                )
                words[index] = hit[0] if hit and hit[0][0] == word[0] else word
        return " ".join(words)

    def _dimensions(self, text: str) -> frozenset[str]:
        """What the words of a label measure: `Free length` shows a length."""
        text = " ".join(takewhile(lambda w: w not in self._circumstances, folded(text).split()))
        long_words = (word for word in text.split() if len(word) > 7)
        return self.measures.meanings_in(text) or frozenset(
            d for word in long_words for ending, d in self._endings if word.endswith(ending)
        )

    def _is_name_label(self, text: str) -> bool:
        """`Part no.`, `Model` and `Coupling size`, but not `Screw size`."""
        matches = [match for match in self.headers.exact(text) if match.phrase not in self.neutral]
        named = [match for match in matches if set(match.meanings) & set(NAMES)]
        return bool(named) and len(named) == len(matches) and len(folded(text).split()) <= 6


def _words(phrases: Iterable[Iterable[str]]) -> frozenset[str]:
    return frozenset(word for some in phrases for phrase in some for word in folded(phrase).split())


@lru_cache(maxsize=4)
def vocabulary(knowledge: Knowledge) -> Vocabulary:
    return Vocabulary(knowledge)
