from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalint.model.figures.numbers import format_number, parse_number, prevailing_mark

seeded = settings(derandomize=True, max_examples=300, deadline=None, database=None)


@pytest.mark.parametrize(
    ("text", "mark", "value", "step"),
    [
        ("18.8", ",", 18.8, 0.1),
        ("257,8", ".", 257.8, 0.1),
        ("22.500", ",", 22500, 1),
        ("22.500", ".", 22.5, 0.001),
        ("0.500", ",", 0.5, 0.001),
        ("1,080,000", ",", 1080000, 1),
        ("11.228.000", ".", 11228000, 1),
        ("1 250,5", ".", 1250.5, 0.1),
        ("1 3/16", ".", 1.1875, 0),
        ("1-1/4", ".", 1.25, 0),
        ("2¾", ".", 2.75, 0),
        ("−0.002", ".", -0.002, 0.001),
        ("332¹⁾", ".", 332, 1),
    ],
)
def test_a_number_keeps_its_value_and_precision(text, mark, value, step):
    assert parse_number(text, mark) == pytest.approx((value, step))


@pytest.mark.parametrize("text", ["", "-", "M6", "24/28", "1.2.3", "12,34,5", "1/0", "nan", "5 6"])
def test_what_is_not_one_number_is_refused(text):
    assert parse_number(text) is None


def test_only_numbers_that_read_one_way_show_the_decimal_mark():
    assert prevailing_mark(["1.250", "2.500", "3,5"]) == ","
    assert prevailing_mark(["1.250", "2,500"]) is None


@seeded
@given(st.integers(0, 10**9), st.integers(0, 4), st.sampled_from(".,"), st.booleans())
def test_any_decimal_reads_back_in_either_convention(digits, decimals, mark, grouped):
    text = format(digits / 10**decimals, f"{',' if grouped else ''}.{decimals}f")
    if mark == ",":
        text = text.translate(str.maketrans(".,", ",."))

    assert parse_number(text, mark) == pytest.approx((digits / 10**decimals, 10.0**-decimals))


@seeded
@given(st.floats(0, 1e7), st.integers(0, 4))
def test_a_rounded_number_stands_for_what_it_was_rounded_from(value, decimals):
    assert value in parse_number(format_number(value, 10.0**-decimals)).interval


@seeded
@given(st.integers(1, 99), st.integers(1, 63))
def test_inch_fractions_are_exact(whole, sixty_fourths):
    number = parse_number(f"{whole} {Fraction(sixty_fourths, 64)}")

    assert number == (whole + sixty_fourths / 64, 0)


@seeded
@given(st.text("0123456789.,/ -+−e½²*'", max_size=24) | st.text(max_size=12), st.sampled_from(".,"))
def test_any_text_is_a_finite_number_or_none(text, mark):
    number = parse_number(text, mark)

    assert number is None or (number.interval.bounded and number.step >= 0)
