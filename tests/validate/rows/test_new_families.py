"""The declared laws of motors, couplings, bearings, sprockets and springs, on short tables."""

import pytest

from tests.stages import check_text

# By rule: a title, a table with one figure left open, and that figure with a slip of it.
TABLES = {
    "power": (
        "Electric motors",
        "Type|Rated power (kW)|Rated speed (rpm)|Rated torque (Nm)",
        "EM80|0.75|1420|5.04 EM90|1.5|1435|9.98 EM100|3.0|1445|{}",
        ("19.8", "29.8"),
    ),
    "gear-ratio": (
        "Gearmotors",
        "Type|Input speed (rpm)|Gear ratio|Output speed (rpm)|Rated torque (Nm)",
        "GM10|1400|10|140|45 GM20|1400|25|{}|104 GM30|1400|40|35|160",
        ("56", "65"),
    ),
    "peak-torque": (
        "Flexible jaw couplings",
        "Size|Rated torque (Nm)|Peak torque (Nm)|Weight (kg)",
        "J19|10|20|0.1 J24|35|70|0.3 J28|{}|190|0.6",
        ("95", "950"),
    ),
    "bore-code": (
        "Deep groove ball bearings",
        "Designation|d (mm)|D (mm)|Dynamic load rating (kN)|Static load rating (kN)",
        "6200|10|30|5.4|2.4 6201|12|32|7.3|3.1 6202|15|35|8.1|3.8 6203|17|40|10|4.8 "
        "6204|20|47|13.5|6.6 6205|{}|52|14.8|7.8 6206|30|62|20.3|11.2",
        ("25", "28"),
    ),
    "pitch-diameter": (
        "Sprockets",
        "Type|Number of teeth|Pitch (mm)|Pitch diameter (mm)",
        "S12|12|12.7|49.07 S17|17|12.7|{} S25|25|12.7|101.33",
        ("69.12", "96.12"),
    ),
    "coil-diameters": (
        "Compression springs",
        "Part Number|Wire diameter (mm)|Outer diameter (mm)|Inner diameter (mm)|Spring rate (N/mm)",
        "F101|1.0|11.0|9.0|1.2 F102|1.6|{}|14.4|1.9 F103|2.5|27.5|22.5|3.0",
        ("17.6", "16.7"),
    ),
}


@pytest.mark.parametrize("rule", TABLES)
def test_a_sound_table_passes_and_a_slip_fails_its_law(rule):
    title, header, rows, figures = TABLES[rule]
    text = "\n".join([title, "", header, *rows.split()]).replace("|", "\t")
    sound, slipped = (check_text({"a.txt": text.format(figure)}) for figure in figures)

    assert (rule, "passed") in {(check.rule, check.outcome) for check in sound.validated.checks}
    assert sound.alarms == []
    assert [finding.rule for finding in slipped.alarms] == [rule]
