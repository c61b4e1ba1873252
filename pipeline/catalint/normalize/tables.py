"""Taking the tables of one document through the four steps."""

from collections.abc import Iterator

from catalint.model.records import ColumnReading
from catalint.normalize.findings.headers import header_findings
from catalint.normalize.findings.rows import (
    nameless_findings,
    orphan_finding,
    row_findings,
    unreadable_finding,
)
from catalint.normalize.findings.unread import Outcomes
from catalint.normalize.identity.entering import MadeUpKeys, enter_bodies
from catalint.normalize.identity.joining import Catalog
from catalint.normalize.identity.listing import Verdict, is_rated, judge
from catalint.normalize.identity.lookups import apply_multipliers, captioned_series, read_lookup
from catalint.normalize.identity.products import read_products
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
from catalint.normalize.shape.layouts import find_grids
from catalint.normalize.shape.surroundings import Pages
from catalint.normalize.shape.table import shape_tables
from catalint.normalize.vocabulary import vocabulary


class Tables:
    """Families with conventions come first: a document's statements are about their series."""

    def __init__(self, reading: Reading) -> None:
        refuse_unknown_names(reading)
        self._reading, self.outcomes = reading, Outcomes(reading)
        self._series: dict[Candidate, Series] = {}
        self._siblings: SiblingUnits = {}
        candidates = list(self._candidates())
        length = usual_length([candidate.printed for candidate in candidates], reading.knowledge)
        for candidate in candidates:
            candidate.printed = candidate.printed._replace(usual_length=length)
        self._found = list(self._recognise(candidates))
        reading.ledger.findings += unused_overrides(reading, self._found)

    def read_by_convention(self) -> None:
        reading = self._reading
        ledger, families = reading.ledger, reading.knowledge.families
        found = list(self._wanted(as_printed=False))
        all_series = list(
            dict.fromkeys(
                self._series[one.tables[0]].name for one in found if not families[one.family].lookup
            )
        )
        everything: list[Identified] = []
        keys: MadeUpKeys = {}
        latest, first_part = next(iter(all_series), ""), len(ledger.parts)
        for one in found:
            with self.outcomes.guard(one.tables[0].block):
                series = self._series[one.tables[0]]
                if families[one.family].lookup:
                    captioned = one.family != "multipliers" and captioned_series(
                        one.tables[0].block, all_series, reading
                    )
                    tables = self._identify(
                        one, series._replace(name=captioned or latest or series.name), ledger
                    )
                    self._enter_lookup(tables[0], first_part)
                else:
                    if series.name != latest or any(
                        p.multiplier_observation for p in ledger.parts[first_part:]
                    ):
                        first_part = len(ledger.parts)
                    latest, tables = series.name, self._identify(one, series, ledger)
                    self._enter_bodies(tables, keys)
                everything += tables
                for table in tables:
                    self.outcomes.read(table)
        for table in everything:
            ledger.findings += header_findings(table, everything, reading.knowledge)

    def read_as_printed(self) -> None:
        """Tables with ratings come first, and those that only add to parts come last."""
        reading, drafts = self._reading, Ledger()
        knowledge, source = reading.knowledge, reading.source.name
        stated = {
            block
            for (name, block), t in reading.ledger.tables.items()
            if name == source and not t.columns
        }
        judged: list[tuple[Identified, Verdict]] = []
        for found in self._wanted(as_printed=True):
            [candidate] = found.tables
            with self.outcomes.guard(candidate.block):
                series, chosen = self._series[candidate], candidate.override is not None
                for table in (
                    [] if candidate.block in stated else self._identify(found, series, drafts)
                ):
                    judged.append((table, judge(table, series, chosen, knowledge)))
        judged.sort(key=lambda entry: (bool(entry[1].reason), not is_rated(entry[0], knowledge)))
        catalog = Catalog(source, reading.ledger, knowledge)
        for table, verdict in judged:
            with self.outcomes.guard(table.shaped.grid.block):
                self._add(table, verdict, catalog)
        catalog.enter()

    def _add(self, table: Identified, verdict: Verdict, catalog: Catalog) -> None:
        readable = verdict.names or not verdict.reason
        products, nameless = (
            read_products(table, verdict.names, self._reading.knowledge) if readable else ([], [])
        )
        adds = bool(products and verdict.reason) and catalog.knows(products)
        lists = bool(products) and (
            not verdict.reason or (verdict.unless_known and not catalog.has_sizes(products))
        )
        if not adds and not lists:
            columns = tuple(
                ColumnReading(c.position, c.header, "", c.unit.name, "") for c in table.columns
            )
            reason, loss = verdict.reason or "no row has a name", verdict.loss or not verdict.reason
            self.outcomes.left(table.shaped.grid, table.title, reason, loss, columns)
            return
        left = catalog.add(products, only_known=adds)
        self.outcomes.read(table)
        findings = self._reading.ledger.findings
        findings += unreadable_finding(table)
        nameless += [record for product in left for record in product.records]
        if nameless := [record for record in nameless if len(record.cells) > 2]:
            findings.append(orphan_finding(nameless, table))

    def _candidates(self) -> Iterator[Candidate]:
        reading = self._reading
        document, knowledge = reading.document, reading.knowledge
        known, pages = vocabulary(knowledge), Pages(document)
        finder, legends = (
            SeriesFinder(document, pages, knowledge),
            read_legends(document, knowledge),
        )
        overall = overall_mentions(document, known)
        for grid in find_grids(
            document,
            knowledge,
            self.outcomes.guard,
            lambda table, block: orientation_of(table, block, reading),
        ):
            found = []
            with self.outcomes.guard(grid.block):
                for shaped in shape_tables(grid, pages, knowledge):
                    series = finder.find(shaped)
                    override = override_for(shaped, series.title, reading)
                    measured = measure(
                        shaped, reading.settings.decimal, reading.source.decimal, knowledge
                    )
                    mentions = Mentions(near_mentions(shaped, known), overall)
                    found.append(
                        Candidate(
                            measured, legend_for(grid.block, legends), mentions, override, knowledge
                        )
                    )
                    self._series[found[-1]] = (
                        Series(override.series, series.title)
                        if override and override.series
                        else series
                    )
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
                found.append(recognise(table, following, self._reading.knowledge))
            yield from found
            index += len(found[0].tables) if found else 1

    def _wanted(self, as_printed: bool) -> Iterator[Recognised]:
        for one in self._found:
            table = one.tables[0]
            if self._reading.knowledge.families[one.family].as_printed != as_printed:
                continue
            if table.override and table.override.ignore:
                self.outcomes.left(
                    table.printed.shaped.grid,
                    self._series[table].title,
                    "catalogs.yaml leaves it out",
                    False,
                )
            else:
                yield one

    def _identify(self, found: Recognised, series: Series, ledger: Ledger) -> list[Identified]:
        reading, family = self._reading, found.family
        tables = [(table.measured(family), table.columns(family)) for table in found.tables]
        lexicon = found.tables[0].lexicon(family)
        for table, columns in tables:
            # In a larger document, other tables show the mark.
            if not lexicon.family.as_printed or len(reading.document.tables) == 1:
                refuse_undecided(
                    [
                        c
                        for c in columns
                        if c.has_figures
                        and not c.names
                        and not c.ignored
                        and c.quantity not in ("size", "part_number")
                    ],
                    table.shaped.grid,
                    reading.source,
                )
        settled = settle(tables, family, lexicon, self._siblings)
        return [identify(table, family, series, reading.knowledge, ledger) for table in settled]

    def _enter_lookup(self, table: Identified, first_part: int) -> None:
        ledger = self._reading.ledger
        first_row = len(ledger.rows)
        read_lookup(table, self._reading)
        if table.family == "multipliers":
            apply_multipliers(ledger.rows[first_row:], first_part, self._reading)
        ledger.findings += row_findings(table, [])

    def _enter_bodies(self, tables: list[Identified], keys: MadeUpKeys) -> None:
        ledger = self._reading.ledger
        bodies, orphans = enter_bodies(tables, keys, self._reading)
        ledger.findings += row_findings(tables[0], bodies)
        ledger.findings += nameless_findings(tables[0], bodies, self._reading.knowledge)
        for performance in tables[1:]:
            ledger.findings += row_findings(performance, [])
            ledger.findings += [orphan_finding(orphans, performance)] if orphans else []
