"""Whether texts that stand under each other in a column are the lines of one cell."""

import re
from collections.abc import Callable
from itertools import pairwise

from catalint.extract.pdf.tables.cells.pieces import Piece

_QUANTITY = re.compile(r"\W*\d[\d.,]* ?[^\d\s,]{1,6}")


def runs_of(stack: list[Piece], together: Callable[[Piece, Piece], bool]) -> list[list[Piece]]:
    runs = [[stack[0]]]
    for above, piece in pairwise(stack):
        if not together(above, piece):
            runs.append([])
        runs[-1].append(piece)
    return runs


def reads_on(stack: list[Piece]) -> bool:
    """Whether the lines are the words of one sentence."""
    return (
        all(are_one_text(a, b, 1.8) for a, b in pairwise(stack))
        and stack[0].phrases[0].text[0].isupper()
        and all(len(p.phrases[0].words) > 1 for p in stack[1:])
        and all(p.phrases[0].text[0].islower() or p.phrases[0].text[0] == "(" for p in stack[1:])
    )


def are_one_text(a: Piece, b: Piece, leading: float) -> bool:
    upper = max(a.phrases, key=lambda phrase: phrase.middle)
    lower = min(b.phrases, key=lambda phrase: phrase.middle)
    return (
        (a.first, a.last) == (b.first, b.last)
        and not (upper.is_value and lower.is_value)
        and not (_QUANTITY.fullmatch(upper.text) and _QUANTITY.fullmatch(lower.text))
        and lower.top - upper.bottom < (leading - 0.95) * lower.size
    )


def is_wrapped_text(stack: list[Piece]) -> bool:
    """Text in every row is one cell only if it reads on, or is set closer than the rows."""
    return all(
        are_one_text(a, b, 1.8) and (len(stack) <= 3 or b.phrases[0].text[0].islower())
        for a, b in pairwise(stack)
    )


def is_unit_of(a: Piece, b: Piece) -> bool:
    """Whether `b` is words in brackets in the row under the label `a`."""
    lower = b.phrases[0]
    bracketed = lower.text[0] in "([" and not lower.is_value and not a.phrases[0].is_value
    return bracketed and b.row == a.row + 1 and (a.first, a.last) == (b.first, b.last)
