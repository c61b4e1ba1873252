"""The series of one document, and which of them a text names."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict

from catalint.model.language.phrasebook import Phrasebook
from catalint.model.language.text import folded, plain
from catalint.normalize.ledger import Reading
from catalint.normalize.vocabulary import vocabulary

Names = tuple[str, ...]

_LONGEST_LABEL = 25
# How many blocks may lie between a note and the table that it is about.
_NOTE_REACH = 20
_CODE = re.compile(r"\b[A-Z]{1,6}-?\d{2,6}[A-Z]{0,3}\b")


class SeriesIndex:
    """Knows the series that have ratings, in the order of their tables."""

    def __init__(self, reading: Reading) -> None:
        self._known = vocabulary(reading.knowledge)
        self._family: dict[str, str] = {}
        self._titles: dict[str, set[str]] = defaultdict(set)
        self._tables = []
        for block in range(len(reading.document.blocks)):
            table = reading.ledger.tables.get((reading.source.name, block))
            family = table and reading.knowledge.families.get(table.family)
            if table and family and not family.lookup and family.rating in family.requires:
                self._family[table.series] = table.family
                self._titles[table.series].update(folded(table.title).split())
                self._tables.append(table)
        self.names: Names = tuple(self._family)
        self._variant = {name: self._variants(name) for name in self.names}
        # A code stands for a series with its variants, and a brand for all series that bear it.
        openings = Counter(name.partition(" ")[0] for name in self.names)
        brands = [word for word, count in openings.items() if count > 1 and not _CODE.match(word)]
        self._phrases = Phrasebook(
            {name: [name, *_CODE.findall(name), *(b for b in brands if name.startswith(f"{b} "))]}
            for name in self.names
        )
        self._brand = re.compile(rf"\b(?:{'|'.join(map(re.escape, brands)) or '(?!)'}) (?=[A-Z])")

    def named(self, text: str) -> Names:
        """The series that a text names, or else those of the kinds of product that it names."""
        return self.named_outright(text) or self._of_variant(self.of_kind(text), text)

    def named_outright(self, text: str) -> Names:
        matches = self._phrases.exact(self._brand.sub(self._if_meant, plain(text)))
        # In a sentence, a bare number is a size or a page as often as a series.
        if len(text) > _LONGEST_LABEL:
            matches = [match for match in matches if not match.letters.isdigit()]
        found = {name for match in matches for name in match.meanings}
        return self._of_variant(tuple(name for name in self.names if name in found), text)

    def of_kind(self, text: str) -> Names:
        kinds = self._known.families.meanings_in(text)
        return tuple(name for name in self.names if self._family[name] in kinds)

    def without_variants(self, names: Names) -> Names:
        """Unless there is nothing else."""
        return tuple(name for name in names if not self._variant[name]) or names

    def narrowed(self, names: Names, label: str) -> Names:
        """`Heavy Duty Series: …` is about those whose titles alone have one of its words."""
        words = set(re.findall(r"[a-z]{4,}", folded(label)))
        words = {word for word in words if not all(word in self._titles[name] for name in names)}
        return tuple(name for name in names if words & self._titles[name]) or names

    def of_table_near(self, block: int, page: int | None) -> Names:
        """Notes stand above their table, unless only the table before them is on their page."""
        if len(self.names) == 1:
            return self.names
        index = bisect_left(self._tables, block, key=lambda table: table.block)
        nearby = self._tables[index : index + 1] + self._tables[max(index - 1, 0) : index]
        nearby = [table for table in nearby if table.page == page] or nearby
        return tuple(t.series for t in nearby[:1] if abs(t.block - block) <= _NOTE_REACH)

    def _if_meant(self, brand: re.Match[str]) -> str:
        """Before a name that we do not know, a brand does not stand for all its series."""
        following = brand.string[brand.end() : brand.end() + _LONGEST_LABEL]
        named = self._phrases.exact(brand[0] + following)
        whole = any(
            len(match.letters) > len(folded(brand[0]).replace(" ", "")) for match in named[:1]
        )
        return brand[0] if whole or self._known.families.exact(following) else ""

    def _variants(self, text: str) -> frozenset[str]:
        return self._known.variants.meanings_in(text)

    def _of_variant(self, names: Names, text: str) -> Names:
        variants = self._variants(text) if names else set()
        return tuple(name for name in names if self._variant[name] & variants) or names
