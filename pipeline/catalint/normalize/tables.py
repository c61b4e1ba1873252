"""Taking the tables of one document through the steps, up to their family and series."""

from collections.abc import Iterator
from functools import partial

from catalint.normalize.findings.unread import Outcomes
from catalint.normalize.identity.series import Series, SeriesFinder
from catalint.normalize.identity.table import Identified, identify
from catalint.normalize.ledger import Ledger, Reading
from catalint.normalize.meaning.families import Recognised, recognise
from catalint.normalize.meaning.legend import legend_for, read_legends
from catalint.normalize.meaning.mentions import Mentions, near_mentions, overall_mentions
from catalint.normalize.meaning.settling import settle
from catalint.normalize.meaning.table import Candidate
from catalint.normalize.meaning.units import SiblingUnits
from catalint.normalize.measure.number_format import refuse_undecided
from catalint.normalize.measure.table import measure, usual_length
from catalint.normalize.overrides import (
    orientation_of,
    override_for,
    refuse_unknown_names,
    unused_overrides,
)
from catalint.normalize.shape.layouts.finding import find_grids
from catalint.normalize.shape.surroundings import Pages
from catalint.normalize.shape.table import shape_tables
from catalint.normalize.vocabulary import NAMES, vocabulary


class Tables:
    def __init__(self, reading: Reading) -> None:
        refuse_unknown_names(reading)
        self.reading, self.outcomes = reading, Outcomes(reading)
        self._series: dict[Candidate, Series] = {}
        self._siblings: SiblingUnits = {}
        # The kinds of product that the document is about.
        self.products = overall_mentions(reading.document, vocabulary(reading.knowledge))
        candidates = list(self._candidates())
        length = usual_length([candidate.printed for candidate in candidates], reading.knowledge)
        for candidate in candidates:
            candidate.printed = candidate.printed._replace(usual_length=length)
        self._found = list(self._recognise(candidates))
        reading.ledger.findings += unused_overrides(reading, self._found)

    def wanted(self, as_printed: bool) -> Iterator[tuple[Recognised, Series]]:
        """Those of one kind of family, without the ones that the user leaves out."""
        for found in self._found:
            table = found.tables[0]
            if self.reading.knowledge.families[found.family].as_printed != as_printed:
                continue
            if table.override and table.override.ignore:
                grid, title = table.printed.shaped.grid, self._series[table].title
                self.outcomes.left(grid, title, "catalogs.yaml leaves it out", loss=False)
            else:
                yield found, self._series[table]

    def identify(self, found: Recognised, series: Series, ledger: Ledger) -> list[Identified]:
        """With readers that enter their observations in this ledger."""
        reading, family = self.reading, found.family
        tables = [(table.measured(family), table.columns(family)) for table in found.tables]
        lexicon = found.tables[0].lexicon(family)
        # In a larger document, other tables show the decimal mark.
        alone = not lexicon.family.as_printed or len(reading.document.tables) == 1
        for table, columns in tables if alone else ():
            read = [
                c for c in columns if c.has_figures and not c.ignored and c.quantity not in NAMES
            ]
            refuse_undecided(read, table.shaped.grid, reading.source)
        settled = settle(tables, family, lexicon, self._siblings)
        return [identify(table, family, series, reading.knowledge, ledger) for table in settled]

    def _candidates(self) -> Iterator[Candidate]:
        reading, guard = self.reading, self.outcomes.guard
        document, knowledge = reading.document, reading.knowledge
        known, pages = vocabulary(knowledge), Pages(document)
        finder, legends = (
            SeriesFinder(document, pages, knowledge),
            read_legends(document, knowledge),
        )
        for grid in find_grids(
            document, knowledge, guard, partial(orientation_of, reading=reading)
        ):
            found = []
            with guard(grid.block):
                for shaped in shape_tables(grid, pages, knowledge):
                    series = finder.find(shaped)
                    override = override_for(shaped, series.title, reading)
                    measured = measure(
                        shaped, reading.settings.decimal, reading.source.decimal, knowledge
                    )
                    mentions = Mentions(near_mentions(shaped, known), self.products)
                    found.append(
                        Candidate(
                            measured, legend_for(grid.block, legends), mentions, override, knowledge
                        )
                    )
                    chosen = override and override.series
                    self._series[found[-1]] = Series(chosen, series.title) if chosen else series
            yield from (candidate for candidate in found if candidate.printed.columns)

    def _recognise(self, candidates: list[Candidate]) -> Iterator[Recognised]:
        index = 0
        while index < len(candidates):
            table, following = (
                candidates[index],
                next(iter(candidates[index + 1 : index + 2]), None),
            )
            found = []
            with self.outcomes.guard(table.block):
                found.append(recognise(table, following, self.reading.knowledge))
            yield from found
            index += len(found[0].tables) if found else 1
