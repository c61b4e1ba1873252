"""A section read as a worked example: what it states, and what it calculates."""

from dataclasses import dataclass, field
from itertools import pairwise

from catalint.model.figures.numbers import DecimalMark, Printed
from catalint.model.records.findings import Place
from catalint.validate.examples.reading.parser import Chain, Parser
from catalint.validate.examples.reading.sections import Section
from catalint.validate.examples.reading.sentences import describe_figures
from catalint.validate.examples.reading.tokens import Lexer
from catalint.validate.examples.tree import Figure, Name, Node, Operation, figures, names
from catalint.validate.examples.vocabulary import Vocabulary

# Tracing compares every operand with everything before it, so an example's size is capped.
MAX_STEPS = 100
# Within how many passages a calculation may go on under its symbol.
_NEXT_LINES = 4

# For each operand, what stands in its place in the step's formula.
Alignment = dict[Figure, Name | Figure]


@dataclass(eq=False)
class Step:
    """`left = right`, both in numbers. The right side is most often the result alone."""

    left: Node
    right: Node
    place: Place
    position: int
    # What it calculates, or the word that introduces it.
    title: Name | None
    label: str
    approximate: bool
    alignment: Alignment
    # The left side is a formula, into which the values of its symbols were put.
    substituted: bool = False

    def __post_init__(self) -> None:
        self.operands = list(dict.fromkeys(figures(self.left)))
        self.symbols = {f: s.symbol for f, s in self.alignment.items() if isinstance(s, Name)}
        self.literals = {f: s for f, s in self.alignment.items() if isinstance(s, Figure)}
        self.result = self.right if isinstance(self.right, Figure) else None


@dataclass
class Example:
    section: Section
    text: str
    chains: list[Chain] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    # The figures that are no part of any step.
    givens: list[Figure] = field(default_factory=list)
    # Calculations that could not be read, and why.
    unread: list[tuple[Place, str]] = field(default_factory=list)

    def figures(self) -> list[Figure]:
        return self.givens + [f for step in self.steps for f in step.operands + figures(step.right)]


def read_example(section: Section, decimal: DecimalMark, vocabulary: Vocabulary) -> Example:
    example = Example(section, section.notation())
    tokens = Lexer(example.text, section.places, decimal, vocabulary).tokens()
    if not tokens:
        return example
    example.chains = _joined(list(Parser(tokens, vocabulary.operators).chains()))
    stated = describe_figures(tokens)
    formulas: dict[str, list[Node]] = {}
    values: dict[str, list[Figure]] = {}
    labelled = [figure for figure in reversed(stated) if figure.symbol]
    for chain in example.chains:
        while labelled and labelled[-1].position < chain.position:
            values.setdefault(labelled[-1].symbol, []).append(labelled.pop())
        _read_chain(chain, example, formulas, values)
    calculated = {
        figure
        for chain in example.chains
        for side in chain.sides
        if isinstance(side, Operation)
        for figure in figures(side)
    }
    calculated |= {step.result for step in example.steps if step.result}
    example.givens = [figure for figure in stated if figure not in calculated]
    return example


def _is_calculation(side: Node | None) -> bool:
    return isinstance(side, Operation) and not names(side)


def _joined(chains: list[Chain]) -> list[Chain]:
    """`H = 82.5 × 1.2` and then `H = 99` are one calculation."""
    joined: list[Chain] = []
    for chain in chains:
        sides = list(map(_signed, chain.sides))
        earlier = joined[-1].sides if joined else [None]
        first, again = earlier[0], sides[0]
        same = isinstance(first, Name) and isinstance(again, Name) and first.symbol == again.symbol
        if same and _carries_on(earlier[-1], sides[1]) and _adjoin(joined[-1].place, chain.place):
            earlier += sides[1:]
        else:
            joined.append(chain._replace(sides=sides))
    return joined


def _carries_on(calculation: Node | None, following: Node | None) -> bool:
    """Each line of a calculation is shorter than the last; otherwise it is another case."""
    if calculation is None or following is None or not _is_calculation(calculation):
        return False
    return not names(following) and len(figures(following)) < len(figures(calculation))


def _adjoin(first: Place, second: Place) -> bool:
    return first.content.page == second.content.page and second.block - first.block <= _NEXT_LINES


def _signed(side: Node | None) -> Node | None:
    """A negative number alone is a value, and no calculation."""
    match side:
        case Operation("-", (Figure() as figure,)):
            figure.raw = f"-{figure.raw}"
            figure.number = Printed(-figure.value, figure.number.step)
            return figure
    return side


def _read_chain(
    chain: Chain, example: Example, formulas: dict[str, list[Node]], values: dict[str, list[Figure]]
) -> None:
    title = chain.sides[0] if isinstance(chain.sides[0], Name) else None
    forms = formulas.setdefault(title.symbol, []) if title else []
    forms += [side for side in chain.sides if isinstance(side, Operation) and names(side)]
    del forms[:-4]
    for left, right in pairwise(chain.sides):
        if not isinstance(right, Figure) and not _is_calculation(right):
            if _is_calculation(left) and right is None:
                example.unread.append((chain.place, "its result could not be read"))
            continue
        if left is None and isinstance(right, Figure) and example.section.introduced:
            example.unread.append((chain.place, "its arithmetic could not be read"))
        if not isinstance(left, Operation) or right is None:
            continue
        numbers = _substituted(left, values) if isinstance(right, Figure) else left
        if names(numbers):
            if isinstance(right, Figure) and example.section.introduced:
                example.unread.append((chain.place, "a symbol in it has no single value"))
        elif len(example.steps) >= MAX_STEPS:
            example.unread.append((chain.place, f"the example has over {MAX_STEPS} steps"))
        else:
            alignment = {} if names(left) else _best_alignment(forms, left)
            position = min((f.position for f in figures(left) + figures(right)), default=0)
            details = (title, chain.label, chain.approximate, alignment, bool(names(left)))
            example.steps.append(Step(numbers, right, chain.place, position, *details))
    results = [side for side in chain.sides if isinstance(side, Figure)]
    for name in (side for side in chain.sides if isinstance(side, Name) and results):
        results[0].symbol = results[0].symbol or name.symbol
        values.setdefault(name.symbol, []).append(results[0])


def _substituted(node: Node, values: dict[str, list[Figure]]) -> Node:
    if isinstance(node, Operation):
        return Operation(node.sign, tuple(_substituted(part, values) for part in node.operands))
    stated = values.get(node.symbol, []) if isinstance(node, Name) else []
    return stated[-1] if len({figure.value for figure in stated[-8:]}) == 1 else node


def _aligned(form: Node, numbers: Node) -> Alignment | None:
    """None unless the formula and the numbers have the same shape."""
    if not isinstance(form, Operation):
        if isinstance(numbers, Figure):
            return {numbers: form}
        return {} if isinstance(form, Name) else None
    if not isinstance(numbers, Operation):
        return {} if isinstance(numbers, Figure) else None
    if form.sign != numbers.sign or len(form.operands) != len(numbers.operands):
        return None
    parts = list(map(_aligned, form.operands, numbers.operands))
    return None if None in parts else {f: s for part in parts for f, s in (part or {}).items()}


def _best_alignment(forms: list[Node], numbers: Node) -> Alignment:
    """Of the formulas for one symbol, the latest of those that fit best."""

    def misfit(alignment: Alignment) -> tuple[int, int]:
        changed = sum(isinstance(s, Figure) and s.value != f.value for f, s in alignment.items())
        return -len(alignment), changed

    fitting = filter(None, (_aligned(form, numbers) for form in reversed(forms)))
    return min(fitting, key=misfit, default={})
