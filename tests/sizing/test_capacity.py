import math

import pytest
from pytest import approx

from tests.sizing.choosing import choose, failed, numbers, tried, with_value


def test_a_printed_thrust_below_the_friction_force_limits_the_combination():
    # The catalog prints 257.8 Nm, but 25.5 kN × 10 mm is 255 Nm.
    assert failed(tried("TTQM2035", "20mm", "256Nm", edition="trantorque-m")) == []
    both = tried("TTQM2035", "20mm", "256Nm", thrust="1kN", edition="trantorque-m")
    assert failed(both) == ["torque"]


def test_thrust_is_held_against_its_own_rating():
    assert failed(tried("TTQM2035", torque=None, thrust="30kN")) == []
    assert failed(tried("TTQM2035", torque=None, thrust="30.2kN")) == ["thrust"]


@pytest.mark.parametrize(
    ("part", "limit"), [("TTQM2035", 0.28 * 303), ("B401020", 0.22 * 335), ("B0301", 0.25 * 293.7)]
)
def test_bending_stays_within_the_limit_of_the_series(part, limit):
    def with_bending(share):
        return tried(part, "20mm", "10Nm", bending=f"{limit * share / 2:.2f}Nm", service_factor=2)

    assert failed(with_bending(0.99)) == []
    assert failed(with_bending(1.01)) == ["bending"]


def test_radial_load_is_held_against_the_pressure_on_the_shaft():
    capacity = 20 * 24 * (138 * 35 / 20)
    assert tried("TTQM2035", "20mm", "1Nm", radial="58kN").margin == approx(capacity / 58_000)
    assert failed(tried("TTQM2035", radial="116kN")) == ["radial load"]


def test_a_load_that_the_edition_does_not_rate_rules_the_part_out():
    part = tried("TTQM2035", bending="1Nm", radial="1kN", edition="trantorque-m")
    assert failed(part) == ["bending", "radial load"]
    other = with_value("Trantorque OE", "radial_load_formula", text="d × L × Ps / 2")
    assert failed(tried("TTQM2035", radial="1kN", data=other)) == ["radial load"]


def test_a_sleeve_admits_bushings_up_to_a_wall_of_a_tenth_of_the_shaft():
    assert choose("18.5mm", series="B103").candidates == ()
    found = choose("18.5mm", series="B103", sleeve=True).candidates
    # 19 mm and 3/4 in leave too thin a wall; 7/8 in is past 18.5 × 1.2.
    assert [(c.sleeve_diameter_mm, c.torque_nm) for c in found] == [(22, 400), (20, 364)]


def test_parts_without_a_sleeve_come_first():
    assert numbers(choose(series="B103", sleeve=True).candidates)[:2] == ["T301020", "T301024"]


def test_thrust_acts_at_the_outside_of_a_sleeve():
    part = tried("T301022", "18.5mm", "200Nm", thrust="20kN", sleeve=True)
    assert part.margin == approx(400 / math.hypot(200, 20_000 * 0.011))


def test_the_face_of_a_sleeve_that_slips_first_sets_its_capacity():
    data = with_value("B103", "sleeve_torque_factor", value=1.0)
    part = tried("T301022", "18.5mm", "200Nm", sleeve=True, data=data)
    assert part.margin == approx(400 * 18.5 / 22 / 200)
