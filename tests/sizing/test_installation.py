import pytest
from pytest import approx

from catalint import CatalintError
from catalint.sizing import Hub
from tests.sizing.choosing import FOOT_POUND, choose, failed, tried, with_value


def steps(part, label):
    return [step.text for step in part.working if step.label == label]


@pytest.mark.parametrize("asked", ["120Nm", "80%"])
def test_capacity_and_pressure_follow_a_changed_install_torque(asked):
    part = tried("TTQM2035", install_torque=asked, hub=Hub(yield_strength="250MPa"))
    assert failed(part) == []
    assert part.install_torque_nm == 120
    assert part.torque_nm == approx(303 * 0.8)
    assert part.hub.pressure_mpa == approx(138 * 0.8)


@pytest.mark.parametrize(
    ("part", "shaft", "asked", "allowed"),
    [
        ("TTQM2035", "20mm", "79%", False),
        ("TTQM2035", "20mm", "101%", False),
        ("B401020", "20mm", "120%", True),
        ("B401020", "20mm", "121%", False),
        ("B122104", "1-1/4in", "60%", True),
        ("B122104", "1-1/4in", "59%", False),
        ("B0301", "20mm", "95%", False),
        ("B0301", "20mm", "100%", True),
    ],
)
def test_the_install_torque_changes_only_within_the_limits_of_the_series(
    part, shaft, asked, allowed
):
    expected = [] if allowed else ["install torque"]
    assert failed(tried(part, shaft, install_torque=asked)) == expected


@pytest.mark.parametrize("asked", ["-20%", "+20%", "much%", "0.8"])
def test_an_unclear_install_torque_is_refused(asked):
    with pytest.raises(CatalintError, match="install torque"):
        choose(install_torque=asked)


def test_a_disputed_install_torque_is_the_lower_and_derates_the_part():
    data = with_value(
        "TTQM2035", "install_torque", status="disputed", value=105.0, suggestion=150.0
    )
    part = tried("TTQM2035", data=data, hub=Hub(yield_strength="250MPa"))
    assert part.install_torque_nm == 105
    assert part.torque_nm == approx(303 * 105 / 150)
    assert part.hub.pressure_mpa == 138


def test_a_nut_gets_the_makers_wrenches_for_turning_and_holding():
    part = tried("6202240UP", "1in")
    assert part.install_torque_nm == approx(125 * FOOT_POUND)
    assert (part.wrench, part.counter_wrench) == ("6202990024", "6202990028U")


def test_a_nut_without_a_listed_wrench_gets_its_size():
    for edition in (None, "trantorque-m"):
        part = tried("TTQM2035", edition=edition)
        assert (part.wrench, steps(part, "Wrench")) == (None, ["32 mm across flats"])


def test_each_set_of_screws_gets_its_torque():
    expected = ["8 screws M20 to 678 Nm each", "8 screws M16 to 348 Nm each"]
    assert steps(tried("B171180", "180mm"), "Tighten") == expected
