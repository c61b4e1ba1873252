"""Where the numbers of one example come from."""

from catalint.model.figures.numbers import Printed
from catalint.model.records.findings import Finding
from catalint.validate.examples.digits import same
from catalint.validate.examples.measures import PURE
from catalint.validate.examples.origins.known import Form, Known
from catalint.validate.examples.origins.subject import Subject
from catalint.validate.examples.reading.example import Example, Step
from catalint.validate.examples.tree import Figure, evaluate, operations
from catalint.validate.examples.vocabulary import Vocabulary

# An operand comes from the page that it stands on, not from thousands of figures back.
_MOST_GIVENS = 150


class Trace:
    """It grows as the steps are checked in order, and remembers the slips already reported."""

    def __init__(
        self,
        example: Example,
        translations: list[Example],
        subjects: list[Subject],
        constants: list[Known],
        vocabulary: Vocabulary,
    ) -> None:
        self.example, self.subjects, self.vocabulary = example, subjects, vocabulary
        self.units = vocabulary.units
        self.operands = [f for step in example.steps if not step.substituted for f in step.operands]
        self.givens = [self._given(figure) for figure in example.givens[-_MOST_GIVENS:]]
        self.table = [known for subject in subjects for known in self._cells(subject)]
        self.results: list[Known] = []
        self.constants = list(constants)
        self._translations = translations
        # The figures of the same example in the other languages.
        self.translated = [figure for other in translations for figure in other.figures()]
        self.translated_values = {figure.value for figure in self.translated}
        self.mended: dict[Figure, tuple[float, Finding]] = {}
        # What each step that holds comes to without rounding, by its result.
        self.computed: dict[Figure, float] = {}
        self._partials: dict[Step, list[Known]] = {}
        self._origins: dict[tuple[Figure, Step], list[tuple[Known, Form]]] = {}

    def available(self, step: Step) -> list[Known]:
        """A value may also be stated after the step, under its symbol."""
        givens = [g for g in self.givens if g.position < step.position or g.symbols]
        if step.substituted:
            givens += [Known("given", f.number, f.unit.measures, figure=f) for f in step.operands]
        results = [known for known in self.results if known.position < step.position]
        return [*results, *givens, *self.table, *self._partials.get(step, ()), *self.constants]

    def origins(self, figure: Figure, step: Step) -> list[tuple[Known, Form]]:
        if (figure, step) not in self._origins:
            self._origins[figure, step] = [
                (known, form)
                for known in self.available(step)
                for form in known.copied_as(figure, self.units)
            ]
        return self._origins[figure, step]

    def copies(self, known: Known, figure: Figure) -> bool:
        return figure is not known.figure and bool(known.copied_as(figure, self.units))

    def repeats(self, known: Known, figure: Figure) -> bool:
        """Whether the figure is the whole value, and not merely the radius of a diameter."""
        return any(not form.halved for form in known.copied_as(figure, self.units))

    def is_used(self, known: Known) -> bool:
        operands = (f for step in self.example.steps for f in step.operands)
        # The value of a symbol may be listed after the step that uses it.
        start = 0 if known.kind == "given" and known.symbols else known.position
        later = (figure for figure in operands if figure.position >= start)
        return any(known.copied_as(figure, self.units) for figure in later)

    def quotes_rating(self, known: Known) -> bool:
        figure = known.figure if known.kind == "given" else None
        quantity = self.vocabulary.knowledge.quantity
        ratings = (k for k in self.table if k.cell and quantity(k.cell.quantity).rating)
        return figure is not None and any(self.copies(rating, figure) for rating in ratings)

    def is_traced_by_chance(self, figure: Figure, step: Step) -> bool:
        """Whether all that has the operand's value is a weight or a minor dimension of the part."""
        origins = [known for known, _ in self.origins(figure, step)]
        quantity = self.vocabulary.knowledge.quantity
        return bool(origins) and all(
            known.cell
            and not (quantity(known.cell.quantity).rating or quantity(known.cell.quantity).nominal)
            and known.cell.quantity != "multiplier"
            and step.symbols.get(figure) not in known.symbols
            for known in origins
        )

    def is_in_other_row(self, figure: Figure, known: Known) -> bool:
        """Whether a row next to the part's prints this figure in the column of a known cell."""
        quantity = known.cell.quantity if known.cell else ""
        cells = (cell for s in self.subjects for cell in s.neighbours.get(quantity, ()))
        return any(cell.value == figure.value for cell in cells)

    def named_for(self, figure: Figure, step: Step) -> Known | None:
        """The value that the example itself prescribes for this operand."""
        if variant := self._variant_factors(step):
            return variant.get(figure)
        if literal := step.literals.get(figure):
            return Known("formula", literal.number, figure=literal)
        symbol = step.symbols.get(figure)
        named = [k for k in self.available(step) if k.figure and symbol in k.symbols]
        earlier = [known for known in named if known.position < step.position]
        return (
            max(reversed(earlier), key=lambda k: k.position) if earlier else next(iter(named), None)
        )

    def listed_for(self, figure: Figure, step: Step) -> list[Known]:
        """What the operand's symbol stands for in the tables, or in another step."""
        symbol = step.symbols.get(figure)
        found = [known for known in self.table if symbol in known.symbols]
        stated = [known for known in self.available(step) if known.figure]
        for other in self.example.steps if symbol else ():
            namesakes = (
                f for f, its in other.symbols.items() if its == symbol and other is not step
            )
            found += [known for f in namesakes for known in stated if self.copies(known, f)]
        return found

    def translation_with(self, step: Step, value: float) -> Figure | None:
        """The operand of this value in the same step of a translation."""
        index, count = self.example.steps.index(step), len(self.example.steps)
        twins = (other.steps[index] for other in self._translations if len(other.steps) == count)
        return next((f for twin in twins for f in twin.operands if same(f.value, value)), None)

    def slip_like(self, figure: Figure) -> tuple[float, Finding] | None:
        """The reported slip that this figure repeats."""
        repeated = (s for slipped, s in self.mended.items() if same(slipped.value, figure.value))
        return self.mended.get(figure) or next(repeated, None)

    def mend(self, figure: Figure, expected: float, finding: Finding) -> None:
        """From here on, both the printed and the right value have an origin."""
        self.mended[figure] = expected, finding
        for given in [known for known in self.givens if known.figure is figure]:
            right = Printed(expected, figure.number.step)
            self.givens.append(Known("given", right, given.measures, given.symbols, figure))

    def accept_constant(self, figure: Figure, finding: Finding | None) -> None:
        """A constant that was held against its definition needs no other origin."""
        self.constants.append(Known("constant", figure.number))
        if finding and (expected := finding.locations[0].expected):
            self.constants.append(Known("constant", Printed(expected, figure.number.step)))
            self.mend(figure, expected, finding)

    def record(self, step: Step, following: Step | None) -> None:
        """Make what a step yields available to those after it."""
        if result := step.result:
            values = [result.value, *self.mended.get(result, ())[:1]]
            symbols = (step.title.symbol,) if step.title else ()
            self.results += [
                Known(
                    "result", Printed(v, result.number.step), result.unit.measures, symbols, result
                )
                for v in values
            ]
        elif following:
            self._partials[following] = self.partials(step)

    def partials(self, step: Step) -> list[Known]:
        """The operands of a step and what its parts come to, from which it may be restated."""
        values = [evaluate(part) for part in operations(step.left)]
        numbers = [Printed(value.middle) for value in values if value.bounded]
        numbers += [figure.number for figure in step.operands]
        return [Known("partial", number) for number in numbers]

    def _given(self, figure: Figure) -> Known:
        measures = figure.unit.measures
        words = f"{' '.join(figure.before.rpartition(';')[2].split()[-9:])} {figure.after}"
        if not figure.unit.text and self.vocabulary.factors.found_in(words):
            measures = (PURE,)
        symbols = (figure.symbol,) if figure.symbol else ()
        return Known("given", figure.number, measures, symbols, figure)

    def _cells(self, subject: Subject) -> list[Known]:
        knowledge = self.vocabulary.knowledge
        return [
            Known(
                "table",
                Printed(cell.value or 0.0, cell.step),
                (self.units.measure(knowledge.units[cell.unit]),),
                subject.symbols[name],
                cell=cell,
                name=subject.part.part_number,
            )
            for name, cell in subject.cells.items()
        ]

    def _variant_factors(self, step: Step) -> dict[Figure, Known]:
        """`Mt: 317 × 0.6` is the table's rating times the multiplier of the part's material."""
        symbol = step.label or (step.title.symbol if step.title else "")
        if len(self.subjects) != 1 or len(step.operands) != 2 or step.symbols:
            return {}
        multiplied = self.vocabulary.knowledge.families[self.subjects[0].row.family].multiplied
        cells = {known.cell.quantity: known for known in self.table if known.cell}
        rating = next(
            (cells[q] for q in multiplied if q in cells and symbol in cells[q].symbols), None
        )
        if not rating or "multiplier" not in cells or self.subjects[0].part.multiplier == 1:
            return {}
        if [part.sign for part in operations(step.left)] != ["*"]:
            return {}
        first, second = step.operands
        reordered = self.copies(cells["multiplier"], first) or self.copies(rating, second)
        if reordered and not self.copies(rating, first):
            first, second = second, first
        return {first: rating, second: cells["multiplier"]}
