import math
import operator

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from catalint.model.figures.formula import Formula
from catalint.model.figures.interval import Interval

seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)
numbers = st.integers(-(10**6), 10**6).map(lambda n: n / 100)
positive = st.integers(100, 10**6).map(lambda n: n / 100)


@st.composite
def members(draw):
    low, inside, high = sorted(draw(st.lists(numbers, min_size=3, max_size=3)))
    return inside, Interval(low, high)


@seeded
@given(
    members(),
    members(),
    st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv]),
)
def test_arithmetic_holds_the_result_for_any_members(first, second, operation):
    assume(second[0])

    assert operation(first[0], second[0]) in operation(first[1], second[1])


@seeded
@given(members(), st.integers(1, 4))
def test_powers_hold_the_power_of_any_member(member, exponent):
    assert member[0] ** exponent in member[1] ** exponent


@seeded
@given(members(), members())
def test_intervals_overlap_exactly_when_they_share_a_point(first, second):
    (_, one), (_, other) = first, second
    shared = one.intersection(other)

    assert one.overlaps(other) == (max(one.low, other.low) <= min(one.high, other.high))
    assert shared is None or (shared.middle in one and shared.middle in other)


def test_a_tie_counts_on_both_sides():
    assert Interval(13.45, 13.55).overlaps(Interval(12.5, 13.5))
    assert not Interval(13.55, 13.65).overlaps(Interval(12.5, 13.5))


@seeded
@given(
    st.sampled_from(["2 * a / b", "a + 2 * b", "b / a ^ 3", "sqrt(a ^ 2 + b ^ 2)", "a * b + a"]),
    positive,
    positive,
)
def test_solving_a_formula_finds_the_operand_again(text, a, b):
    formula = Formula(text)
    result = formula.evaluate({"a": Interval.exact(a), "b": Interval.exact(b)}).widened(1e-9)

    assert a in formula.solve("a", result, {"a": Interval.exact(3 * a), "b": Interval.exact(b)})


@pytest.mark.parametrize(
    "text", ["open('x')", "a.b", "a ^ b", "a if b else c", "", "(" * 300, "-" * 60 + "a", "a" * 501]
)
def test_a_formula_is_only_arithmetic(text):
    with pytest.raises(ValueError, match="formula"):
        Formula(text)


@seeded
@given(
    st.sampled_from(["sin", "cos", "tan", "atan", "ln", "log10", "exp", "asin", "acos"]), members()
)
def test_a_function_of_an_interval_holds_that_of_each_member(name, member):
    inside, interval = member[0] / 2000, member[1].scaled(1 / 2000)
    assume(inside > 0 or name not in ("ln", "log10"))
    assume(abs(inside) <= 1 or name not in ("asin", "acos"))
    result = Formula(f"{name}(a)").evaluate({"a": interval})

    assert (
        result.low - 1e-9
        <= getattr(math, {"ln": "log"}.get(name, name))(inside)
        <= result.high + 1e-9
    )


def test_a_sprockets_teeth_follow_from_its_pitch_diameter():
    values = {"pitch": Interval.exact(12.7), "teeth": Interval.exact(71)}
    teeth = Formula("pitch / sin(pi / teeth)").solve("teeth", Interval(69.11, 69.13), values)

    assert 16.99 < teeth.low <= 17 <= teeth.high < 17.01
