"""What only looks like a wrong calculation."""

import pytest

from tests.validate.examples.helpers import blamed, check


@pytest.mark.parametrize(
    "text",
    [
        "f(x) = 480 − 31x\n\nf(x) = 0.21 + 0.14x",
        "n = 480 − 31τ\n\nn = 0.21 + 0.14τ",
        'Example\nW = .310" + .000", –.008" machined.\nW = .375" + .000", –.010" machined.',
        "Bore tolerance = –.0004 –.0018 = –.010 –.046",
        "Example: Torque = 120 HP × 63,000 = 4,320 lb-in 1,750",
        "Example\n21 + 2(50 × 12) = 821 pitches\n1.5",
        r"Example: $E = \frac{70 - (.41 x 19) - (.59 x 38) x 1.5}{1.92} = 31.086$",
    ],
    ids=["curves", "symbols", "tolerances", "two units", "denominator", "term", "bracket"],
)
def test_labels_tolerances_and_broken_fractions_on_a_page_accuse_nobody(text):
    assert check(text, page=1)[1] == []


@pytest.mark.parametrize(
    ("text", "raw", "expected"),
    [
        ("Example: T = 120 × 1.5 = 108 Nm", "108", 180),
        ("Example: L = 23 + 2 × 354 = 371", "371", 731),
    ],
)
def test_a_slip_on_a_page_is_still_found(text, raw, expected):
    assert blamed(check(text, page=1)[1]) == [[(1, raw, expected)]]


def test_one_last_digit_of_a_constant_is_only_a_note():
    assert [finding.severity for finding in check("1 kg = 2.2047 lb")[1]] == ["info"]
