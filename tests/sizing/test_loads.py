import dataclasses
import math

import pytest
from pytest import approx

from catalint import CatalintError
from tests.sizing.choosing import FOOT_POUND, choose, tables, with_value


@pytest.mark.parametrize(
    ("power", "speed", "torque"),
    [("7.5kW", "500rpm", 9550 * 7.5 / 500), ("10hp", "175rpm", 5252 * 10 / 175 * FOOT_POUND)],
)
def test_power_and_speed_give_the_torque_without_the_misprinted_constant(power, speed, torque):
    assert choose(torque=None, power=power, speed=speed).design_torque_nm == approx(torque, 1e-4)


def test_torque_thrust_and_bending_combine_before_the_service_factor():
    selection = choose(thrust="5kN", bending="30Nm", service_factor=1.5)
    assert selection.design_torque_nm == approx(1.5 * math.hypot(135, 5000 * 0.01, 2 * 30))


def test_without_a_service_factor_the_user_is_told_that_there_is_no_reserve():
    assert choose().design_torque_nm == 135
    assert "no reserve" in choose().warnings[0]
    assert choose(service_factor=1).warnings == ()


@pytest.mark.parametrize(
    ("prime_mover", "machine", "factor"),
    [
        ("turbine", "generator", 1.0),
        ("Elektromotor", "Betonmischer", 1.25),
        ("motor eléctrico", "hormigonera", 1.25),
        ("motor electrico", "bomba de piston", 1.75),
        ("multi-cylinder engine", "bucket conveyor", 1.5),
        ("Einzylindermotor", "Hammermühle", 2.25),
        ("single cylinder", "punch press", 2.25),
        ("electric", "heavy", 1.75),
    ],
)
def test_the_service_factor_is_looked_up_in_any_language(prime_mover, machine, factor):
    selection = choose(prime_mover=prime_mover, machine=machine)
    assert (selection.service_factor, selection.warnings) == (factor, ())


@pytest.mark.parametrize(
    "machine", ["piston compressor", "Kolbenkompressor", "compresor de pistón", "pump", "Pumpe"]
)
def test_a_machine_in_two_classes_takes_the_harsher_with_a_note(machine):
    selection = choose(prime_mover="electric motor", machine=machine)
    assert selection.service_factor == 1.75
    assert "the harsher class is taken" in selection.warnings[0]


def test_a_listed_machine_keeps_its_class_but_harsher_relatives_are_named():
    selection = choose(prime_mover="electric motor", machine="mixer")
    assert selection.service_factor == 1
    assert "'Concrete Mixers'" in selection.warnings[0]


def test_a_disputed_service_factor_counts_at_the_larger():
    key = "Trantorque M/electric motor/moderate"
    data = with_value(key, "service_factor", status="disputed", suggestion=1.5)
    assert choose(data=data, prime_mover="electric", machine="moderate").service_factor == 1.5


def test_a_dataset_without_service_factors_asks_for_the_number():
    with pytest.raises(CatalintError, match="give the factor"):
        choose(data=dataclasses.replace(tables(), lookups={}), prime_mover="a", machine="b")


@pytest.mark.parametrize(
    ("load", "message"),
    [
        ({"torque": None}, "there is no load"),
        ({"torque": "0Nm"}, "there is no load"),
        ({"power": "1kW", "speed": "10rpm"}, "not both"),
        ({"torque": None, "power": "1kW"}, "give both"),
        ({"thrust": "-5kN"}, "must not be negative"),
        ({"service_factor": 0.8}, "from 1 to"),
        ({"service_factor": math.nan}, "from 1 to"),
        ({"service_factor": 2, "prime_mover": "turbine", "machine": "mixer"}, "not both"),
        ({"machine": "mixer"}, "needs both"),
        ({"prime_mover": "engine", "machine": "mixer"}, "ambiguous prime mover"),
        ({"prime_mover": "horse", "machine": "mixer"}, "unknown prime mover"),
        ({"prime_mover": "turbine", "machine": "concreet mixer"}, "near: 'Concrete Mixers'"),
        ({"prime_mover": "turbine", "machine": "rock mixer"}, "unknown machine"),
    ],
)
def test_an_unusable_load_is_refused(load, message):
    with pytest.raises(CatalintError, match=message):
        choose(**load)
