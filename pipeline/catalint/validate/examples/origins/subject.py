"""The part that an example is about, and what the tables say of it."""

import re
from bisect import bisect_left
from collections import defaultdict
from typing import NamedTuple

from catalint.model.language.text import plain
from catalint.model.records.catalog import Observation, Part, Row, TableReading
from catalint.validate.context import Context
from catalint.validate.examples.digits import same
from catalint.validate.examples.reading.example import Example
from catalint.validate.examples.vocabulary import Vocabulary

CODE = re.compile(r"(?<![\w.,/-])(?=[\w-]{0,12}\d)[A-Z0-9][A-Z0-9-]{2,22}[A-Z0-9](?![.,]?\d|\w)")
_SYMBOL = re.compile(r"^\(?([A-Za-z][a-z\d]?)\b")
_MOST_PARTS = 6
_NEIGHBOURS = (-2, -1, 1, 2)


class Subject(NamedTuple):
    part: Part
    row: Row
    # The row's numbers by quantity, each as precise as any translation prints it.
    cells: dict[str, Observation]
    # Where the rows around it print the same quantity.
    neighbours: dict[str, list[Observation]]
    # The symbols of each quantity: those of its family, and the one that heads its column.
    symbols: dict[str, tuple[str, ...]]


class Catalog:
    """The parts of one source, indexed for the examples in it."""

    def __init__(
        self, source: str, tables: list[TableReading], context: Context, vocabulary: Vocabulary
    ) -> None:
        self._context, self._vocabulary = context, vocabulary
        edition = context.edition_of.get(source)
        self.translations = [
            other
            for other, its_edition in context.edition_of.items()
            if its_edition == edition and other != source
        ]
        self.parts = context.parts_of.get(source, {})
        self._variants: dict[int, list[Part]] = defaultdict(list)
        for part in self.parts.values():
            self._variants[part.row].append(part)
        self._tables: dict[int, list[Row]] = defaultdict(list)
        for row in self._variants:
            self._tables[context.normalized.rows[row].block].append(context.normalized.rows[row])
        self._headers = {
            (table.block, column.quantity): _SYMBOL.findall(plain(column.header))[:1]
            for table in tables
            for column in table.columns
        }
        self._blocks = sorted(self._tables)

    def subjects(self, example: Example) -> list[Subject]:
        """The parts cited by number; failing that, the one of its size in the table above."""
        cited = [
            self.parts[c] for c in dict.fromkeys(CODE.findall(example.text)) if c in self.parts
        ]
        found = [self.subject(part) for part in cited[:_MOST_PARTS]]
        sized = self._by_size(example)
        if sized and not any(shown_values(subject, example) for subject in found):
            return [sized]
        return found

    def subject(self, part: Part) -> Subject:
        normalized = self._context.normalized
        row = normalized.rows[part.row]
        twins = (self._context.parts_of.get(s, {}).get(part.part_number) for s in self.translations)
        cells = {name: cell for name, cell in row.cells.items() if cell.value is not None}
        for twin in filter(None, twins):
            for name, cell in normalized.rows[twin.row].cells.items():
                own = cells.get(name)
                if (
                    own
                    and cell.value is not None
                    and cell.step < own.step
                    and cell.agrees_with(own)
                ):
                    cells[name] = cell
        if part.multiplier_observation is not None:
            cells["multiplier"] = normalized.observations[part.multiplier_observation]
        around = [
            normalized.rows[row.id + offset]
            for offset in _NEIGHBOURS
            if 0 <= row.id + offset < len(normalized.rows)
        ]
        neighbours = {
            name: [r.cells[name] for r in around if r.block == row.block and name in r.cells]
            for name in cells
        }
        usual = self._context.knowledge.families[row.family].symbols
        symbols = {
            name: (
                *(symbol for symbol, meanings in usual.items() if meanings[:1] == (name,)),
                *self._headers.get((row.block, name), ()),
            )
            for name in cells
        }
        return Subject(part, row, cells, neighbours, symbols)

    def _by_size(self, example: Example) -> Subject | None:
        above = bisect_left(self._blocks, example.section.places[0].block)
        sizes = [g.value * m.factor for g in example.givens for m in g.unit.measures]
        if not above or not sizes:
            return None
        materials = self._vocabulary.materials.found_in(example.text)
        candidates = []
        for row in self._tables[self._blocks[above - 1]]:
            shaft = row.cells.get("shaft_diameter")
            if shaft and any(same((shaft.value or 0) * shaft.factor, size) for size in sizes):
                variants = self._variants[row.id]
                named = (part for m in materials for part in variants if part.material == m)
                candidates.append(self.subject(next(named, variants[0])))
        best = max(
            candidates, key=lambda subject: len(shown_values(subject, example)), default=None
        )
        # The size alone proves nothing: the example must use the row's other figures too.
        return best if best and len(shown_values(best, example)) >= 2 else None


def shown_values(subject: Subject, example: Example) -> set[float]:
    """Those of the part's values that the example prints. A 1 or a 2 counts only as the size."""
    printed = {figure.value for step in example.steps for figure in step.operands}
    printed |= {given.value for given in example.givens}
    return printed & {
        cell.value
        for name, cell in subject.cells.items()
        if name != "multiplier" and (cell.value not in (1, 2) or name == "shaft_diameter")
    }
