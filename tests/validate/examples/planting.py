"""Slips planted in the figures of worked examples, and what the checks make of them.

`.venv/bin/python -m tests.validate.examples.planting [SEED...]` prints the counts.
"""

import random
import re
import sys
from collections import Counter
from functools import cache
from typing import NamedTuple

from catalint.knowledge import load_knowledge
from catalint.model.records.document import Passage
from catalint.validate.context import Context
from catalint.validate.examples import check_examples
from tests.stages import complete

MENDS = {
    "22500 x": "25500 x",
    "22.500 x": "25.500 x",
    "185 x 1.25 = 231.25": "144 x 1.25 = 180",
    "185 x 1,25 = 231,25": "144 x 1,25 = 180",
    "9950": "9550",
    "0268": "0377",
    "255 K": "255 Nm",
    "lbs-in²": "lbs/in²",
    "6410400": "6410100",
}
# The first and last line of each example.
EXAMPLES = {
    "trantorque-m-en.txt": [(151, 157)],
    "trantorque-m-de.txt": [(149, 223)],
    "trantorque-m-es.txt": [(151, 157)],
    "sew-torqloc-en.txt": [(35, 49), (69, 80)],
    "fenner-keyless-en.txt": [
        (796, 834),
        *((first, first + 8) for first in (946, 1042, 1104, 1172, 1242, 1306)),
    ],
}
NUMBER = re.compile(r"(?<![\w.,/_])\d+(?:[.,]\d+)?(?![\d/]|a?\.\s|a\b)")
# What makes a number a reference, a grade or the power of a unit.
NO_QUANTITY = re.compile(r"(page|Table|Figure|grade|[Nn]umber|\}\^) ?$")
SIDE = re.compile(r"(?:(?!\\\\|: |</?p>)[^=$])+")
MARKUP_AND_UNITS = re.compile(r"\\(?:text|end)\{[^}]*\}|\\[a-z]+|\bx\b|N[mM]\b|N/mm²")
OPERATOR = re.compile(r" [x/] |\\times|\d\}\{\d(?!\}'')")
# These results stand on a line or in a paragraph of their own.
RESULT = re.compile(r"(?:M_?\{?tt|D_?\{?min|H_?p)\}? &?= $")


class Slip(NamedTuple):
    source: str
    line: int
    right: str
    wrong: str
    role: str
    outcome: str
    context: str


def rewritten(document, rewrite, lines=None):
    """With `rewrite(text, line, column)` applied to every passage and cell, or those of `lines`."""

    def changed(content, column=None):
        return content._replace(text=rewrite(content.text, content.line, column))

    def block_of(block):
        if isinstance(block, Passage):
            return changed(block)
        if lines and not any(row[0].line in lines for row in block.rows):
            return block
        return block._replace(rows=[[changed(c, n) for n, c in enumerate(r)] for r in block.rows])

    return document._replace(blocks=list(map(block_of, document.blocks)))


def mend(text, *_):
    for wrong, right in MENDS.items():
        text = text.replace(wrong, right)
    return text


@cache
def mended():
    return {document.source: rewritten(document, mend) for document in complete().documents}


@cache
def _context():
    stages = complete()
    return Context([], stages.normalized, stages.reconciled, load_knowledge())


def findings_in(documents):
    _context().documents = list(documents)
    return check_examples(_context())[1]


def mistyped(text, rng):
    """A digit swapped, replaced, dropped or doubled: at least 3% and two last digits off."""
    places = [index for index, character in enumerate(text) if character.isdigit()]
    mark = re.search(r"[.,](?!\d{3}$)|^\d([.,])", text)

    def value(digits):
        return float(digits.replace(",", ".") if mark else re.sub("[.,]", "", digits))

    step = 10.0 ** (mark.end() - len(text)) if mark else 1
    while True:
        at = rng.choice(places)
        head, digit, tail = text[:at], text[at], text[at + 1 :]
        wrong = rng.choice(
            [
                head + tail[:1] + digit + tail[1:] if tail[:1].isdigit() else text,
                head + str(rng.randrange(10)) + tail,
                head + tail,
                head + digit + digit + tail,
            ]
        )
        pattern = r"(?:0|[1-9]\d*)(?:[.,]\d+)?" if mark else r"[1-9]\d*|[1-9]\d{0,2}[.,]\d{3}"
        if re.fullmatch(pattern, wrong) and value(wrong):
            off = abs(value(wrong) - value(text))
            if off >= max(0.03 * value(text), 1.99 * step):
                return wrong


def numbers(source):
    """Every number in the source's examples: its line and column, and its match."""
    found = []

    def collect(text, line, column):
        if any(first <= line <= last for first, last in EXAMPLES[source]):
            for match in NUMBER.finditer(text):
                if not NO_QUANTITY.search(text[: match.start()]):
                    found.append((line, column, match))
        return text

    rewritten(mended()[source], collect)
    return found


def in_step(number):
    """Whether it is an operand or a result, told without the product's reader."""
    text, follows = number.string.replace(r"\\ &=", "    ="), False
    for side in SIDE.finditer(text):
        numeric = not re.search(r"[^\W\d]", MARKUP_AND_UNITS.sub("", side[0]))
        is_sum = numeric and bool(OPERATOR.search(side[0]))
        after_equals = text[: side.start()].endswith("=")
        if side.start() <= number.start() < side.end():
            goes_on = after_equals or text[side.end() :].startswith("=")
            own_line = RESULT.search(text[: number.start()])
            return numeric and bool((is_sum and goes_on) or (follows and after_equals) or own_line)
        follows = is_sum
    return False


def plant(source, seed, every=1):
    """One slip at a time, in the source alone, so that no translation helps."""
    rng = random.Random(f"{source}{seed}")
    for line, column, match in numbers(source)[::every]:
        text, wrong = match.string, mistyped(match[0], rng)
        before, after = text[: match.start()], text[match.end() :]
        changes = {(line, column): before + wrong + after}
        document = rewritten(
            mended()[source], lambda old, *at, new=changes: new.get(at, old), {line}
        )
        findings = findings_in([document])
        # A slip in one part of `1 1/2` is named by the whole number.
        suspects = [
            (s.line, wrong if wrong in re.split("[ /]", s.raw) else s.raw)
            for finding in findings
            for s in finding.suspects
        ]
        if not findings:
            outcome = "missed"
        elif suspects == [(line, wrong)]:
            outcome = "named"
        else:
            outcome = "listed" if len(findings) == 1 and (line, wrong) in suspects else "misplaced"
        role = "step" if in_step(match) else "text"
        yield Slip(source, line, match[0], wrong, role, outcome, before[-25:] + wrong + after[:20])


if __name__ == "__main__":
    slips = [s for seed in sys.argv[1:] or "1" for source in EXAMPLES for s in plant(source, seed)]
    for slip in slips:
        if slip.outcome != "named":
            print(*slip, sep="\t")
    for key, count in sorted(Counter((slip.role, slip.outcome) for slip in slips).items()):
        print(*key, count)
