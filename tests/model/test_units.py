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


@pytest.mark.parametrize(
    ("spelling", "dimension", "factor"),
    [
        ("10⁻⁶ kg m²", "inertia", 1e-6),
        ("kg·m²x10-4", "inertia", 1e-4),
        ("×1000 Nm", "torque", 1000),
        ("Nm/rad", "torsional_stiffness", 1),
        ("lb/ft", "linear_mass", POUND / (12 * INCH)),
        ("lbs/in", "stiffness", POUND * GRAVITY / INCH),
        ("kg/100 pcs", "mass", 0.01),
        ("mdaN", "torque", 10),
        ("oz-in", "torque", POUND / 16 * GRAVITY * INCH),
        ("kg·mm", "torque", GRAVITY / 1000),
        ("kg/mm²", "pressure", GRAVITY * 1e6),
        ("mNm", "torque", 1e-3),
        ("MNm", "torque", 1e6),
        ("cm4", "second_moment", 1e-8),
        ("l/min", "flow", 1e-3 / 60),
        ("mΩ", "resistance", 1e-3),
    ],
)
def test_tables_compose_units(spelling, dimension, factor):
    unit = UNITS.find(spelling, dimension)

    assert (unit.dimension, unit.factor) == (dimension, pytest.approx(factor, rel=1e-12))
    assert UNITS[unit.name] == unit


@pytest.mark.parametrize("word", ["mass", "max", "Num", "Int", "Type", "MA", "Min A", "l1"])
def test_words_and_symbols_are_no_units(word):
    assert UNITS.read(word) == []
