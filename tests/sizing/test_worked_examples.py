"""The catalogs' own examples, done right."""

import pytest
from pytest import approx

from catalint.knowledge import load_knowledge
from catalint.sizing import Grip, Hub, Key
from tests.sizing.choosing import INCH, INCH_POUND, choose, failed, numbers, tried

MIXER = {"thrust": "5kN", "prime_mover": "electric motor", "machine": "concrete mixer"}


def test_the_concrete_mixer_takes_a_ttqm2035():
    selection = choose(**MIXER, edition="trantorque-m")
    assert selection.resultant_torque_nm == approx(144, abs=0.05)
    assert selection.service_factor == 1.25
    assert selection.design_torque_nm == approx(180, abs=0.05)
    assert numbers(selection.candidates) == ["TTQM2035"]
    assert selection.candidates[0].torque_nm == 257.8
    # Beside a thrust, the catalog counts on 25,500 N × 0.01 m.
    assert selection.candidates[0].margin == approx(255 / 180, abs=0.001)


@pytest.mark.parametrize(("width", "pressure", "least"), [(None, 82.5, 48.83), ("20mm", 99, 52.28)])
def test_the_mixers_hub_passes_by_its_own_edition(width, pressure, least):
    hub = Hub(yield_strength="250N/mm²", diameter="55mm", width=width)
    part = tried("TTQM2035", **MIXER, edition="trantorque-m", hub=hub)
    assert (part.hub.method, part.hub.pressure_mpa) == ("thin wall", pressure)
    assert part.hub.min_diameter_mm == approx(least, abs=0.005)
    assert failed(part) == []


def test_the_same_hub_fails_by_the_larger_catalog():
    part = tried("TTQM2035", **MIXER, hub=Hub(yield_strength="250N/mm²", diameter="55mm"))
    assert (part.edition, part.hub.method) == ("fenner-keyless", "thick wall")
    assert (part.hub.pressure_mpa, part.hub.stress_factor) == (138, 1)
    assert part.hub.min_diameter_mm == approx(65.1, abs=0.05)
    assert failed(part) == ["hub"]


def test_a_wide_hub_earns_a_lower_stress_factor():
    part = tried("6410100", "1in", "100ftlb", hub=Hub(yield_strength="55,000psi", width="2in"))
    assert part.hub.stress_factor == 0.6
    assert part.hub.min_diameter_mm / INCH == approx(1.846, abs=0.0005)


def test_a_key_and_a_friction_grip_compare_as_in_the_gear_makers_note():
    selection = choose(
        "2in",
        "13300inlb",
        key=Key(width="0.5in", length="2.625in", shear_strength="45000psi"),
        grip=Grip(pressure="28410psi", length="1.732in", friction=0.15),
    )
    assert selection.key.torque_nm / INCH_POUND == approx(59_062, abs=1)
    assert round(selection.key.safety_factor, 1) == 4.4
    assert round(selection.grip.safety_factor, 1) == 3.5
    # The note rounds the area of 10.8825 in² to 10.88 before it goes on.
    assert selection.grip.torque_nm / INCH_POUND * 10.88 / 10.8825 == approx(46_365, abs=1)
    force = load_knowledge().formula("friction_load")
    assert round(force.at(shaft_pressure=28_410, area=10.88, friction=0.15)) == 46_365
