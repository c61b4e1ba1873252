import dataclasses
import math

import pytest
from pytest import approx

from catalint.sizing import Hub
from tests.sizing.choosing import INCH, PSI, failed, tables, tried, with_value


def thick_wall(bore, pressure, strength):
    return bore * math.sqrt((strength + pressure) / (strength - pressure))


@pytest.mark.parametrize(
    ("part", "shaft", "width", "factor"),
    [
        ("TTQM2035", "20mm", "24mm", 1),
        ("TTQM2035", "20mm", "35.9mm", 1),
        ("TTQM2035", "20mm", "36mm", 0.8),
        ("TTQM2035", "20mm", "48mm", 0.6),
        ("B122104", "1-1/4in", "2.165in", 0.8),
        ("B122104", "1-1/4in", "2.6in", 0.6),
    ],
)
def test_the_stress_factor_follows_the_series_and_the_hubs_width(part, shaft, width, factor):
    hub = Hub(yield_strength="250MPa", width=width)
    assert tried(part, shaft, hub=hub).hub.stress_factor == factor


def test_a_material_variant_presses_with_its_own_pressure():
    part = tried("6410100EN", "1in", hub=Hub(yield_strength="55000psi"))
    assert part.hub.min_diameter_mm == approx(thick_wall(1.5 * INCH, 18_746 * 0.6, 55_000))
    assert part.hub.pressure_mpa == approx(18_746 * 0.6 * PSI)


def test_the_stresses_are_those_of_a_thick_walled_cylinder():
    stresses = tried("TTQM2035", hub=Hub(yield_strength="250MPa", diameter="70mm")).hub.stresses
    q = (35 / 70) ** 2
    tangential = 138 * (1 + q) / (1 - q)
    shear = 135_000 * 17.5 / (math.pi / 32 * (70**4 - 35**4))
    equivalent = math.sqrt(tangential**2 + 138**2 + tangential * 138 + 3 * shear**2)
    expected = (70, tangential, 2 * 138 * q / (1 - q), -138, equivalent)
    assert dataclasses.astuple(stresses) == approx(expected)


def test_the_method_follows_what_the_edition_prints_and_not_its_name():
    lookups = {name: table for name, table in tables().lookups.items() if name != "hub_diameters"}
    data = dataclasses.replace(tables(), lookups=lookups)
    hub = Hub(yield_strength="250MPa", width="100mm")
    size = tried("TTQM2035", edition="trantorque-m", hub=hub, data=data).hub
    assert (size.method, size.stress_factor) == ("thick wall", 1)
    assert size.min_diameter_mm == approx(thick_wall(35, 82.5, 250))


def test_a_thin_wall_estimate_that_the_cylinder_contradicts_gets_a_warning():
    def warnings(diameter):
        hub = Hub(yield_strength="250MPa", diameter=diameter)
        return " ".join(tried("TTQM2035", edition="trantorque-m", hub=hub).warnings)

    # Dmin is 48.83 mm, the thick-walled cylinder needs 49.31 mm.
    assert "above the yield strength" in warnings("49mm")
    assert "above the yield strength" not in warnings("49.4mm")


@pytest.mark.parametrize("edition", [None, "trantorque-m"])
def test_no_hub_is_large_enough_when_the_pressure_exceeds_its_strength(edition):
    part = tried("TTQM2035", edition=edition, hub=Hub(yield_strength="80MPa"))
    assert (failed(part), part.hub.min_diameter_mm) == (["hub"], None)


def test_a_disputed_pressure_counts_at_the_higher_for_the_hub():
    data = with_value("TTQM2035", "hub_pressure", status="disputed", suggestion=183.0)
    assert tried("TTQM2035", hub=Hub(yield_strength="250MPa"), data=data).hub.pressure_mpa == 183


@pytest.mark.parametrize(
    ("part", "shaft", "hub", "holds"),
    [
        ("TTQM2035", "20mm", Hub(yield_strength="400MPa", width="23mm"), False),
        ("TTQM2035", "20mm", Hub(yield_strength="400MPa", diameter="30mm"), False),
        ("B171180", "180mm", Hub(yield_strength="400MPa", width="60mm"), False),
        ("B0301", "20mm", Hub(yield_strength="45ksi", diameter="30mm"), True),
        ("B0301", "20mm", Hub(yield_strength="250MPa"), False),
        ("B0301", "20mm", Hub(yield_strength="400MPa", diameter="29mm"), False),
        ("B0301", "20mm", Hub(yield_strength="400MPa", width="15mm"), False),
        ("HWK0152010", "5/8in", Hub(yield_strength="400MPa"), False),
    ],
)
def test_a_hub_must_suit_the_part(part, shaft, hub, holds):
    assert failed(tried(part, shaft, hub=hub)) == ([] if holds else ["hub"])
