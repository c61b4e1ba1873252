"""The shapes that a law can have. Each is a weighted sum that stays constant, on some scale."""

from collections.abc import Callable
from functools import cache
from itertools import permutations, product
from typing import Literal, NamedTuple

import numpy as np

from catalint.validate.rows.discovery.table import Floats, Indices, NumberTable, Scale

Form = Literal["product", "sum", "line", "mixed"]

# The sizes of the powers in a product, and of the multiples in a sum, by the number of columns.
_SIZES: dict[Form, dict[int, list[tuple[int, ...]]]] = {
    "product": {
        2: [(1, 1), (1, 2), (1, 3), (1, 4)],
        3: [(1, 1, 1), (1, 1, 2), (1, 1, 3), (1, 2, 2), (1, 1, 4), (1, 3, 4)],
        4: [(1, 1, 1, 1), (1, 1, 1, 2), (1, 1, 1, 3), (1, 1, 2, 2), (1, 1, 3, 4)],
    },
    "sum": {
        2: [(1, 1), (1, 2)],
        3: [(1, 1, 1), (1, 1, 2), (1, 2, 2)],
        4: [(1, 1, 1, 1), (1, 1, 1, 2), (1, 1, 2, 2)],
    },
}


class Term(NamedTuple):
    """A factor of a mixed law, made of a larger and a smaller column of one dimension."""

    text: str
    value: Callable[[Floats, Floats], Floats]
    # The power of the larger column that it comes to where the smaller is negligible.
    power: int = 1


TERMS = (
    Term("({a} - {b})", lambda a, b: a - b),
    Term("({a} + {b})", lambda a, b: a + b),
    # The section of a tube, by its diameters or by its wall, and its second moment.
    Term("({a}^2 - {b}^2)", lambda a, b: a * a - b * b, 2),
    Term("(({a} - {b}) * {b})", lambda a, b: (a - b) * b),
    Term("({a}^4 - {b}^4)", lambda a, b: (a * a - b * b) * (a * a + b * b), 4),
    # The stiffness of one coil, by its outer or inner diameter and its wire.
    Term("({b}^4 / ({a} - {b})^3)", lambda a, b: b**4 / (a - b) ** 3, -3),
    Term("({b}^4 / ({a} + {b})^3)", lambda a, b: b**4 / (a + b) ** 3, -3),
)


class Relation(NamedTuple):
    """The columns times their weights add up to a constant: in logarithms, for a product.

    A mixed law has a `term` of its last two columns, which takes the last weight.
    """

    form: Form
    columns: tuple[int, ...]
    weights: tuple[float, ...]
    term: int = 0

    @property
    def multiplies(self) -> bool:
        return self.form in ("product", "mixed")

    def parts(self, table: NumberTable) -> Scale:
        """One column for each weight, not yet weighted."""
        scale = table.logarithmic if self.multiplies else table.linear
        plain = list(self.columns[:-2] if self.form == "mixed" else self.columns)
        parts = [part[:, plain] for part in scale]
        if self.form == "mixed":
            larger, smaller = np.array(self.columns[-2:])[:, None]
            term = term_scale(TERMS[self.term], table.linear, larger, smaller)
            parts = [np.hstack(pair) for pair in zip(parts, term, strict=True)]
        return Scale(*parts)


def term_scale(term: Term, linear: Scale, larger: Indices, smaller: Indices) -> Scale:
    """The logarithm of a term, for each pair of columns."""
    a, b = linear.middle[:, larger], linear.middle[:, smaller]
    value = term.value(a, b)
    value = np.where((value > 0) & (b > 0), value, np.nan)

    def spread(by: Floats) -> Floats:
        first, second = term.value(a + by[:, larger], b), term.value(a, b - by[:, smaller])
        return np.asarray((np.abs(first - value) + np.abs(second - value)) / value)

    return Scale(np.log(value), spread(linear.half), spread(linear.grain))


@cache
def patterns(form: Form, count: int) -> Floats:
    """Every order and sign of the weights, but for the sign of the whole."""
    found = [
        [size * sign for size, sign in zip(sizes, (1, *signs), strict=True)]
        for multiset in _SIZES[form][count]
        for sizes in sorted(set(permutations(multiset)))
        for signs in product((-1, 1), repeat=count - 1)
        # Sizes do not add up to a constant.
        if form == "product" or -1 in signs
    ]
    return np.array(found, dtype=np.float64)
