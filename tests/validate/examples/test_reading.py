"""Notations that are read, text that is left alone, and the limits."""

import random
import re

import pytest

from catalint.validate.examples.calculation.steps import MAX_SLIPS
from catalint.validate.examples.reading.example import MAX_STEPS
from catalint.validate.examples.reading.parser import MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_TOKENS
from tests.validate.examples.helpers import check, outcomes

# Each with its result left open, the right result and a wrong one.
NOTATIONS = [
    ("T = 120 x 1.5 = RESULT Nm", "180", "108"),
    ("T = 120x1.5 = RESULT Nm", "180", "108"),
    ("T = 120 * 1.5\n= RESULT Nm", "180", "108"),
    ("T = 120 ×\n1.5 = RESULT", "180", "108"),
    ("T = 120 · 1,5\n\nT = RESULT Nm", "180", "108"),
    ("T = 120 . 1,5 = RESULT Nm", "180", "108"),
    ("Étape 2 : 1 200 × 1,5 = RESULT Nm", "1 800", "1 300"),
    ("F = 360 : 0,04 = RESULT N", "9000", "8000"),
    ("M = √(300² + 400²) = RESULT Nm", "500", "700"),
    (r"$$M = \sqrt{300^{2} + \left(\dfrac{800}{2}\right)^2} = RESULT\,\mathrm{Nm}$$", "500", "700"),
    (r"\(A = \frac{\pi \cdot 2{,}5^2}{4} \approx RESULT\)", "4{,}91", "4{,}19"),
    (r"$$\begin{aligned} F &= 1\frac{1}{2} \times 300 \\ &= RESULT \end{aligned}$$", "450", "540"),
    ("<p>M<sub>d</sub> = 12<sup>2</sup> &times; 2 = <b>RESULT</b> Nm</p>", "288", "828"),
    ('r = 1 1/2" / 2 = RESULT"', "0.75", "0.57"),
    ("σ = 2.1 × 10⁵ × 0.001 = RESULT N/mm²", "210", "120"),
    ("F = 4 screws × 12 kN = RESULT kN", "48", "84"),
    ("T = 5 kN × 0.02 m = RESULT Nm", "100", "160"),
    ("T = 1200 × 15% = RESULT", "180", "108"),
    ("T = 5 - (103.8 - 5) = RESULT Nm", "-93.8", "-39.8"),
    ("The area (12 × 15 = RESULT) is enough.", "180", "108"),
    ("T = 120 × 1.5 = RESULT Nm (see page 4) - acceptable", "180", "108"),
]


@pytest.mark.parametrize(("text", "right", "wrong"), NOTATIONS)
def test_a_notation_is_read_and_its_result_checked(text, right, wrong):
    assert outcomes(text.replace("RESULT", right)) == ["passed"]
    assert outcomes(text.replace("RESULT", wrong)) == ["failed"]


def test_the_items_of_a_list_are_not_subtracted_from_each_other():
    assert outcomes("- 2 × 3 = 6\n- 4 × 5 = 20") == ["passed", "passed"]


@pytest.mark.parametrize(
    "text",
    [
        "Sizes: d x D = 20 x 47, M8 = 8 x 1.25",
        "24/28 = 35 Nm",
        "Ordering example: 3071-200 = 200 mm",
        "Example: 100 × tan 20 = 36.4",
        "Example: 20% of 150 + 5 = 35",
        "Example: T = 144 + 25% = 180",
        r"Example: $\sqrt[3]{27} \times 2 = 6$",
        r"Example: $n = \frac{2 2}{1,3} = 6$",
        "Example: x = 5 / 0 = 7",
    ],
)
def test_what_cannot_be_read_as_a_calculation_is_neither_passed_nor_failed(text):
    assert set(outcomes(text)) <= {"not_checkable"}


def test_a_mark_that_could_be_either_is_read_by_its_context():
    assert outcomes("Ejemplo: 25.500 x 0,01 = 255 Nm") == ["passed"]
    assert outcomes("Example: 25.500 x 0.01 = 0.255") == ["passed"]
    assert outcomes("Ejemplo: 1,5 x 2,5 = 3,75 y 1.846 x 2 = 3.69") == ["passed", "passed"]


@pytest.mark.parametrize(
    ("within", "beyond"),
    [
        [f"{'(' * n}2{')' * n} × 3 = 6" for n in (MAX_EXPRESSION_DEPTH - 1, 5000)],
        [f"{'0 + ' * n}6 = 6" for n in (30, MAX_EXPRESSION_TOKENS)],
    ],
    ids=["depth", "length"],
)
def test_an_expression_beyond_the_limits_is_not_checkable(within, beyond):
    assert outcomes(f"Example: T = {within}") == ["passed"]
    assert outcomes(f"Example: T = {beyond}") == ["not_checkable"]


def test_steps_beyond_the_limit_are_counted_as_not_checkable():
    results = outcomes("Example\n" + "T = 2 × 3 = 6\n" * (MAX_STEPS + 3))
    assert (results.count("passed"), results.count("not_checkable")) == (MAX_STEPS, 3)


def test_an_example_in_which_everything_fails_is_no_flood_of_findings():
    checks, findings = check(
        "Example\n" + "".join(f"T = {n}7 × 3 = {n}91\n" for n in range(11, 50))
    )
    assert len(findings) <= MAX_SLIPS
    assert checks[-1].outcome == "not_checkable"


PIECES = [
    *[
        "0",
        "1",
        "2",
        "0.0",
        "12",
        "1,5",
        "22.500",
        "9550",
        "999999999999999",
        "1e99",
        "1e-99",
        "10^-40",
        '3/8"',
        ".5",
        "½",
        "٣",
    ],
    *[
        "+",
        "-",
        "×",
        "×",
        "/",
        "/",
        "^",
        ":",
        "=",
        "=",
        "=",
        "=",
        "≈",
        "(",
        ")",
        "{",
        "}",
        "[",
        "]",
        "$",
        "$$",
        "√",
        "π",
        "²",
        "⁻¹",
        "%",
        "*",
        "x",
        ".",
        ";",
        "_",
        "&",
        "°",
        "⁾",
        "\n",
        "\n\n",
    ],
    *[
        r"\frac",
        r"\sqrt",
        r"\text{",
        r"\\",
        r"\left(",
        r"\,",
        r"\square",
        r"\times",
        r"<p>",
        r"</p>",
        r"<sub>",
        r"&times;",
        r"&#10;",
        r"Example",
    ],
    *["T", "P", "n", "kW", "rpm", "Nm", "lb", "in", "mm", "K", "psi", "kN"],
]


def test_no_jumble_of_mathematics_breaks_the_reader():
    rng, seen = random.Random(7), set()
    for _ in range(400):
        words = ["Example: P = 7.5 kW, n = 1450 rpm.\nT =", "9550", "×", "7.5", "/", "1450", "="]
        words += ["49.4", "Nm", "\nF =", "√(", "49.4", "^", "2", "+", "12", ")", "=", "49.5"]
        for _ in range(rng.choice([1, 2, 4, 30])):
            at = rng.randrange(len(words))
            words[at : at + rng.randrange(2)] = [rng.choice(PIECES)]
        checks, findings = check(rng.choice([" ", " ", ""]).join(words))
        seen |= {result.outcome for result in checks}
        assert not re.search(r"\b(nan|inf)\b", repr(findings))
    assert seen == {"passed", "failed", "not_checkable"}
