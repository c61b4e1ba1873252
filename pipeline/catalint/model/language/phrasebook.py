"""Finding known phrases in any language, in wording that may be damaged."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz, process

from catalint.model.language.text import folded

# Shorter phrases must stand as whole words, and are never matched loosely.
_LONG_PHRASE = 7
_PIECE = 4
_SIMILAR = 88
_SIMILAR_WORD = 82
_LONGEST_TEXT = 200


class Match(NamedTuple):
    meanings: tuple[str, ...]
    phrase: str

    @property
    def letters(self) -> str:
        return self.phrase.replace(" ", "")


class Phrasebook:
    """Phrases and what they mean. One phrase may have several meanings."""

    def __init__(self, entries: Iterable[Mapping[str, Iterable[str]]]) -> None:
        meanings: dict[str, dict[str, None]] = defaultdict(dict)
        for entry in entries:
            for meaning, phrases in entry.items():
                for phrase in filter(None, map(folded, phrases)):
                    meanings[phrase][meaning] = None
        self._matches = {p: Match(tuple(m), p) for p, m in meanings.items()}
        self._long = {
            m.letters: m for m in self._matches.values() if len(m.letters) >= _LONG_PHRASE
        }
        self._by_first_word: dict[str, list[tuple[list[str], Match]]] = defaultdict(list)
        for phrase in sorted(self._matches, key=len, reverse=True):
            words = phrase.split()
            self._by_first_word[words[0]].append((words, self._matches[phrase]))
        self._most_words = max((phrase.count(" ") + 1 for phrase in self._matches), default=1)
        self.matches = cache(self._find)
        self.exact = lru_cache(maxsize=1 << 12)(self._find_exact)

    @classmethod
    def of(cls, lists: Iterable[Iterable[str]]) -> "Phrasebook":
        """Phrases that are only looked for, and mean nothing else."""
        return cls({"": phrases} for phrases in lists)

    def found_in(self, text: str) -> list[str]:
        """What the whole phrases of a text mean, in its order. Of several meanings, the last."""
        return [match.meanings[-1] for match in self.exact(text)]

    def meanings_in(self, text: str) -> frozenset[str]:
        """All that the whole phrases of a text may mean."""
        return frozenset(meaning for match in self.exact(text) for meaning in match.meanings)

    def ends(self, text: str) -> bool:
        words = folded(text).split()[-self._most_words :]
        return any(" ".join(words[start:]) in self._matches for start in range(len(words)))

    def _find_exact(self, text: str) -> list[Match]:
        """The phrases that stand in a text as whole words, in its order."""
        words, found, end = folded(text).split(), [], 0
        for start, word in enumerate(words):
            if start >= end and word in self._by_first_word:
                for phrase, match in self._by_first_word[word]:
                    if words[start : start + len(phrase)] == phrase:
                        found.append(match)
                        end = start + len(phrase)
                        break
        return found

    def meaning(self, text: str) -> str:
        matches = self.matches(text)
        return matches[0].meanings[0] if matches else ""

    def _find(self, text: str) -> list[Match]:
        """The longest first, without those that are part of a longer one."""
        text = text[:_LONGEST_TEXT]
        found = list(self.exact(text))
        letters = folded(text).replace(" ", "")
        if len(letters) >= 5 and not any(match.letters == letters for match in found):
            found += self._loose(letters) or ([] if found else self._misspelt(letters))
        found = sorted(dict.fromkeys(found), key=lambda match: -len(match.letters))
        return [m for m in found if not any(m != o and m.letters in o.letters for o in found)]

    @cached_property
    def _by_piece(self) -> dict[str, list[str]]:
        """A long phrase that matches loosely has its start or its end intact."""
        phrases: dict[str, list[str]] = defaultdict(list)
        for phrase in self._long:
            phrases[phrase[:_PIECE]].append(phrase)
            phrases[phrase[-_PIECE:]].append(phrase)
        return phrases

    def _loose(self, letters: str) -> list[Match]:
        # partial_ratio would also find a short text inside a longer phrase.
        related = dict.fromkeys(
            p for piece in _pieces(letters) for p in self._by_piece.get(piece, ())
        )
        fitting = sorted(phrase for phrase in related if len(phrase) <= len(letters) + 1)
        hits = process.extract(
            letters, fitting, scorer=fuzz.partial_ratio, score_cutoff=_SIMILAR, limit=8
        )
        sure = [phrase for phrase, score, _ in hits if phrase in letters]
        # A near miss counts only where it says more than what is there letter for letter.
        longest = max(map(len, sure), default=0)
        near = [p for p, _, _ in hits if p not in sure and len(p) > longest + 2]
        return [self._long[phrase] for phrase in sure + near[:1]]

    def _misspelt(self, letters: str) -> list[Match]:
        words = [phrase for phrase in self._matches if len(phrase) >= 6]
        hit = process.extractOne(letters, words, scorer=fuzz.ratio, score_cutoff=_SIMILAR_WORD)
        return [self._matches[hit[0]]] if hit else []


def _pieces(letters: str) -> list[str]:
    return [letters[start : start + _PIECE] for start in range(len(letters) - _PIECE + 1)]
