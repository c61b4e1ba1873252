import pytest

from catalint import CatalintError
from catalint.sizing.amounts import Amounts


@pytest.mark.parametrize(
    ("text", "dimension", "si"),
    [
        ("20mm", "length", 0.02),
        (" 20\xa0MM ", "length", 0.02),
        ("1-1/4in", "length", 0.03175),
        ('1 1/4"', "length", 0.03175),
        ("1¼ in", "length", 0.03175),
        (".75in", "length", 0.01905),
        ("100ftlb", "torque", 135.5818),
        ("100 lb-ft", "torque", 135.5818),
        ("13,300in-lb", "torque", 1502.698),
        ("1.250kNm", "torque", 1250),
        ("135 N·m", "torque", 135),
        ("100lb", "force", 444.8222),
        ("7.5kW", "power", 7500),
        ("7,5kW", "power", 7500),
        ("250N/mm2", "pressure", 250e6),
        ("60 1/min", "speed", 6.283185),
    ],
)
def test_an_amount_is_read_as_engineers_type_it(text, dimension, si):
    assert Amounts().read("it", text, dimension) == pytest.approx(si)


@pytest.mark.parametrize(
    ("text", "dimension", "cause"),
    [
        ("20", "length", "has no unit; write it like 20mm"),
        (20, "length", "has no unit"),
        ("20 cubits", "length", "has an unknown unit"),
        ("5kN", "torque", "is in a unit of force, not of torque"),
        ("500kg", "force", "is in a unit of mass, not of force"),
        ("1,250Nm", "torque", "can be read two ways; write 1250 or 1.250"),
        ("1451/min", "speed", "is not a number"),
        ("20-25mm", "length", "is not a number"),
        ("nanNm", "torque", "is not a number"),
        ("", "length", "is not a number"),
        ("-5kN", "force", "must be greater than zero"),
        ("0rpm", "speed", "must be greater than zero"),
    ],
)
def test_a_missing_or_wrong_unit_gets_a_clear_error(text, dimension, cause):
    with pytest.raises(CatalintError, match=f"it '{text}' {cause}"):
        Amounts().read("it", text, dimension)


def test_results_are_shown_in_the_units_that_were_typed():
    amounts = Amounts()
    amounts.read("shaft", "1in", "length")
    amounts.read("torque", "90kNm", "torque")
    assert amounts.show(0.0381, "length") == "1.5 in"
    assert amounts.show(68_947_573, "pressure") == "10,000 psi"
    assert [amounts.show(torque, "torque") for torque in (93_070, 83)] == ["93.07 kNm", "83 Nm"]
