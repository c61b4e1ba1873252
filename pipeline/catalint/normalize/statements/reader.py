"""What all readers of statements share: the vocabulary, and entering rows and tables."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.measures import Figure, Measure, find_measures
from catalint.model.figures.units import NO_UNIT, Unit
from catalint.model.language.phrasebook import Phrasebook
from catalint.model.language.prose import Paragraph
from catalint.model.records.catalog import Observation, TableReading
from catalint.model.records.document import Table
from catalint.model.records.findings import Place
from catalint.normalize.ledger import Reading
from catalint.normalize.statements.series import SeriesIndex

Grid = list[list[Place]]


class Books(NamedTuple):
    topics: Phrasebook
    prime_movers: Phrasebook
    load_classes: Phrasebook
    range_words: frozenset[str]


@lru_cache(maxsize=4)
def _books(knowledge: Knowledge) -> Books:
    languages = knowledge.statements.languages.values()
    return Books(
        Phrasebook(words.topics for words in languages),
        Phrasebook(words.prime_movers for words in languages),
        Phrasebook(words.load_classes for words in languages),
        knowledge.statements.range_words,
    )


class Reader:
    def __init__(self, reading: Reading) -> None:
        self.document, self.source = reading.document, reading.source
        self.knowledge, self.ledger = reading.knowledge, reading.ledger
        self.books = _books(reading.knowledge)
        self.series = SeriesIndex(reading)

    def topics(self, text: str) -> frozenset[str]:
        return self.books.topics.meanings_in(text)

    def measures(self, text: str) -> list[Measure]:
        units = self.knowledge.units
        return find_measures(text, self.source.decimal, units, self.books.range_words)

    def unread_tables(self) -> Iterator[Grid]:
        source = self.source.name
        for index, block in enumerate(self.document.blocks):
            if isinstance(block, Table) and (source, index) not in self.ledger.tables:
                grid = [
                    [Place(source, index, cell, r, c) for c, cell in enumerate(row)]
                    for r, row in enumerate(block.rows)
                ]
                if any(place.content.text for row in grid for place in row):
                    yield grid

    def word(self, place: Place, quantity: str, text: str, inferred: str = "") -> Observation:
        return self.ledger.observe(place, quantity, text=text, inferred=inferred)

    def figure(
        self, paragraph: Paragraph, figure: Figure, quantity: str, unit: Unit = NO_UNIT
    ) -> Observation:
        place = paragraph.place(figure.start)
        return self.ledger.observe(place, quantity, figure.number, unit, raw=figure.raw)

    def enter(
        self, family: str, series: str, arguments: Sequence[str], prints: Sequence[Observation]
    ) -> None:
        """Enter a row. A second print of a quantity, in another unit say, is a repeat."""
        cells: dict[str, Observation] = {}
        repeats = tuple(o for o in prints if cells.setdefault(o.quantity, o) is not o)
        key = "/".join(filter(None, (series, *arguments)))
        self.ledger.add_row(family, series, key, cells, repeats)

    def enter_table(self, grid: Grid, family: str = "", header_rows: int = 0) -> None:
        """As mapped or, without a family, as ignored."""
        first = next(place for row in grid for place in row if place.content.text)
        self.ledger.tables[first.source, first.block] = TableReading(
            first.source,
            first.block,
            first.content.line,
            first.content.page,
            Paragraph.of(first).text[:80],
            "mapped" if family else "ignored",
            family,
            "",
            header_rows,
        )
