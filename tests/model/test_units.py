import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalint.knowledge import load_knowledge

UNITS = load_knowledge().units
INCH, POUND, GRAVITY = 0.0254, 0.45359237, 9.80665


@pytest.mark.parametrize(
    ("spelling", "dimension", "factor"),
    [
        ("ft-lbs", "torque", 12 * INCH * POUND * GRAVITY),
        ("lb.in", "torque", INCH * POUND * GRAVITY),
        ("N·m", "torque", 1),
        ("lbs", "force", POUND * GRAVITY),
        ("lbs", "mass", POUND),
        ("psi", "pressure", POUND * GRAVITY / INCH**2),
        ("N/mm ²", "pressure", 1e6),
        ("hp", "power", 550 * 12 * INCH * POUND * GRAVITY),
    ],
)
def test_factors_follow_from_the_definitions(spelling, dimension, factor):
    assert UNITS.find(spelling, dimension).factor == pytest.approx(factor, rel=1e-12)


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.sampled_from(UNITS.all()), st.sampled_from([str.upper, str.lower, " ".join]), st.data())
def test_case_and_spacing_never_change_a_unit(unit, restyle, data):
    spelling = data.draw(st.sampled_from((unit.name, *unit.spellings)))

    assert UNITS.find(f" {restyle(spelling).replace('- ', '-')} ", unit.dimension) == unit
