"""A measured table, and the readings that each family would give it."""

from functools import cached_property

from catalint.knowledge import Knowledge
from catalint.knowledge.schema import Family
from catalint.model.settings.config import TableOverride
from catalint.normalize.meaning.legend import Legend
from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.meaning.mentions import Mentions
from catalint.normalize.meaning.naming.columns import name_columns, quantities_of
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.conditions import fold_conditions
from catalint.normalize.measure.table import Measured


class Candidate:
    def __init__(
        self,
        printed: Measured,
        legend: Legend,
        mentions: Mentions,
        override: TableOverride | None,
        knowledge: Knowledge,
    ) -> None:
        self.printed, self.mentions, self.override = printed, mentions, override
        self.knowledge, self._legend = knowledge, legend
        self._readings: dict[str, list[Column]] = {}

    @property
    def block(self) -> int:
        return self.printed.shaped.grid.block

    def measured(self, family: str) -> Measured:
        """A family with conventions has its own names for the columns of each condition."""
        return self._folded if self.knowledge.families[family].as_printed else self.printed

    def lexicon(self, family: str) -> Lexicon:
        return Lexicon(self.knowledge.families[family], self._legend, self.knowledge)

    def columns(self, family: str) -> list[Column]:
        """As they would be named in this family."""
        if family not in self._readings:
            self._readings[family] = name_columns(
                self.measured(family), self.lexicon(family), self.override
            )
        return self._readings[family]

    def gives(self, family: str) -> set[str]:
        return quantities_of(self.columns(family), self.knowledge)

    def is_chosen(self, family: str) -> bool:
        return self.override is not None and self.override.family == family

    def may_be(self, name: str, family: Family) -> bool:
        """A quick test that spares most families the reading."""
        columns = self.printed.columns
        if not family.has_columns or not columns:
            return False
        if self.override and self.override.family:
            return self.override.family == name
        plain = len(columns) - (len(self.printed.shaped.grid.axis) if family.matrix else 0)
        # A look-up has no columns to spare: a wider table is about something else.
        return not family.lookup or plain <= 2 * len(family.requires) + len(family.quantities)

    def labelled(self, family: str) -> set[str]:
        """What any label of the header may mean in this family, wherever it stands."""
        lexicon, header = self.lexicon(family), self.printed.shaped.header
        if self.override and self.override.columns:
            return lexicon.quantities
        labels = [heading.label for heading in header.headings]
        stacked = (column.words for column in self.printed.columns)
        named = {
            q
            for words in {*(label.words for label in labels), *stacked}
            for q in lexicon.of_words(words)
        }
        for symbol in {label.symbol for label in labels}:
            named.update(lexicon.of_symbol(symbol), lexicon.of_symbol(symbol.lower()))
        return named | {held for q in named for held in self.knowledge.quantity(q).holds}

    @cached_property
    def _folded(self) -> Measured:
        return fold_conditions(self.printed, self.knowledge)
