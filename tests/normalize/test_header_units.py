"""A unit of the right dimension and the wrong size, in columns that no exact law reaches."""

import pytest

from tests.makers import HEADER, ROW, checked, printed_values, table
from tests.stages import check_text

DIMENSIONS = "Part Number|d (mm)|D (mm)|L (mm)|L1 (mm)|Qty|Screw|Install Torque (Nm)"
PERFORMANCE = "d (mm)|Torque (Nm)|Thrust (kN)|Hub Pressure (N/mm²)"
DISCS = "Shrink discs\n\nd (mm)|dw (mm)|dw (mm)|Mt (Nm)|Mt ({unit})|D (mm)|Qty|Screw|MA (Nm)\n"


def alarms(result):
    return [(f.rule, f.severity, f.suspects[0].raw) for f in result.alarms]


def joined(dimensions=DIMENSIONS, performance=PERFORMANCE):
    first = table(dimensions, "{number}|{d}|{D}|{l}|{L}|{n}|M{m}|{ma}")
    return check_text({"lx.txt": first + "\n" + table(performance, "{d}|{T}|{F}|{pn}", "Ratings")})


def test_a_pressure_answers_to_the_lengths_in_the_dimension_table():
    result = joined(performance=PERFORMANCE.replace("N/mm²", "psi"))

    assert alarms(result) == [("header-unit", "error", "Hub Pressure (psi)")]
    assert printed_values(result.row("LX020"))["hub_pressure"] == (93, "N/mm²")


def test_the_shaft_of_a_dimension_table_answers_to_its_performance_table():
    result = joined(dimensions=DIMENSIONS.replace("d (mm)", "d (inch)"))

    assert alarms(result) == [("header-unit", "error", "d (inch)")]
    assert printed_values(result.row("LX020"))["shaft_diameter"] == (20, "mm")


def test_a_length_out_of_all_proportion_is_read_in_the_unit_of_its_table():
    result = checked(HEADER + "|B (inch)", ROW + "|{L}")

    assert alarms(result) == [("header-unit", "error", "B (inch)")]
    assert printed_values(result.row("LX020"))["dimension_B"] == (20, "mm")


def test_a_stray_unit_that_nothing_settles_is_kept_and_doubted():
    result = checked(HEADER.replace("(kg)", "(lb)"))

    assert alarms(result) == [("header-unit", "warning", "Weight (lb)")]
    assert printed_values(result.row("LX020"))["mass"][1] == "lb"


def test_a_stray_unit_in_every_table_is_a_habit():
    header = HEADER.replace("(kg)", "(lb)")
    second = table(header, ROW.replace("{number}", "{number}B"), "Locking assemblies LX 300")

    assert check_text({"lx.txt": table(header) + "\n" + second}).alarms == []


@pytest.mark.parametrize(("unit", "expected"), [("inch", []), ("mm", ["header-unit"])])
def test_fractions_are_inches(unit, expected):
    result = checked(HEADER + f"|B ({unit})", ROW + "|1 1/2")

    assert [finding.rule for finding in result.alarms] == expected
    assert printed_values(result.row("LX020"))["dimension_B"] == (1.5, "in")


def test_a_second_print_settles_its_own_unit():
    # The column holds newtons, a thousand times the kilonewtons beside it.
    result = checked(HEADER + "|Thrust (lbf)", ROW + "|{N}")

    assert alarms(result) == [("header-unit", "error", "Thrust (lbf)")]


def test_the_ends_of_a_range_are_not_one_value_in_two_units():
    rows = []
    for bore, screws in ((50, 8), (62, 10), (75, 12), (90, 14), (110, 16)):
        small, large = round(bore * 0.72), round(bore * 0.8)
        torque = round(2.2 * screws * 30 / 8 * small**2 / bore)
        largest = round(torque * (large / small) ** 2.5)
        rows.append(f"{bore}|{small}|{large}|{torque}|{largest}|{bore * 2}|{screws}|M8|30\n")
    text = (DISCS.format(unit="kNm") + "".join(rows)).replace("|", "\t")

    result = check_text({"discs.txt": text})

    assert alarms(result) == [("header-unit", "error", "Mt (kNm)")]
    assert printed_values(result.normalized.rows[-1])["torque_max"] == (largest, "Nm")
