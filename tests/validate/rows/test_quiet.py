"""Kinds of difference that are no fault of a catalog, beside the faults that resemble them."""

import pytest

from tests.makers import HEADER, checked, figures, table
from tests.stages import check_text

LBF, FT_LB, INCH, PSI = 4.448222, 1.355818, 25.4, 145.0377


def converted(**wrong):
    """Thrusts in whole kilonewtons and torques in whole newton-metres, printed in inch units."""
    lines = ["Locking assemblies", "", "Part Number\td (in)\tD (in)\tTorque (ft lb)\tThrust (lbf)"]
    for part in figures():
        thrust = wrong.get(part["number"]) or round(round(part["N"] / 1000) * 1000 / LBF)
        sizes = f"{part['d'] / INCH:.3f}\t{part['D'] / INCH:.3f}"
        lines.append(f"{part['number']}\t{sizes}\t{round(part['T'] / FT_LB)}\t{thrust}")
    return check_text({"lx.txt": "\n".join(lines)})


def test_a_converted_figure_is_only_as_precise_as_its_original():
    # LX025 carries 31.5 kN, printed as 32 kN in pounds: 1.6% off.
    assert converted().findings == []
    assert [s.raw for f in converted(LX055=28106).alarms for s in f.suspects] == ["28106"]


def test_a_steady_offset_is_the_makers_method_and_hides_no_slip():
    low = {part["number"]: {"T": round(part["T"] / 1.04)} for part in figures()}
    [note] = checked(**low).findings
    [slip] = checked(**low | {"LX055": {"T": 2865}}).alarms

    assert (note.severity, note.suspects) == ("info", [])
    assert [suspect.raw for suspect in slip.suspects] == ["2865"]


def test_an_empirical_rule_does_not_blame_the_torque_that_all_like_screws_have():
    stronger = {"T": round(2671 * 1.1), "F": f"{97.125 * 1.1:.1f}", "pn": round(152 * 1.1)}
    findings = checked(LX055=stronger).findings

    assert {finding.severity for finding in findings} == {"warning"}
    assert "install_torque" not in {s.quantity for finding in findings for s in finding.suspects}


def test_a_copied_figure_is_the_one_said_to_be_copied():
    [finding] = checked(LX055={"T": 2266}).alarms

    assert "is 2266 Nm as in the row above, probably 267" in finding.message


@pytest.mark.parametrize("wrong", ["0.001", "99999999999"])
def test_a_figure_that_no_slip_leads_to_gets_no_suggestion(wrong):
    suspects = [s for finding in checked(LX055={"F": wrong}).alarms for s in finding.suspects]

    assert [(s.raw, s.expected) for s in suspects] == [(wrong, None)]


def test_a_slip_that_a_later_edition_repeats_is_one_finding():
    old = table(LX055={"T": 2761})
    new = table(LX055={"T": 2761}, **{f"LX0{d}": None for d in (20, 22, 25, 28, 30, 35, 38)})
    [finding] = check_text({"lx-2019.txt": old, "lx-2024.txt": new}).alarms

    assert {suspect.source for suspect in finding.suspects} == {"lx-2019.txt", "lx-2024.txt"}


def test_a_slip_in_a_short_tables_second_unit_is_found():
    header = "Part Number\tLength\t\tWeight (kg)\n\tft\tm\t\n"
    text = "".join(
        f"Guide rails G{n}\n\n{header}GR{n}1\t10\t{metres}\t2\nGR{n}2\t20\t6.10\t4\n\n"
        for n, metres in enumerate(("3.05", "3.05", "3.50"))
    )
    [finding] = check_text({"rails.txt": text}).alarms

    assert "3.50" in [suspect.raw for suspect in finding.suspects]


def test_numbers_that_two_tables_share_are_one_doubt_about_the_reading():
    lighter = {
        p["number"]: {"T": round(p["T"] / 2), "F": f"{p['N'] / 2000:.1f}"} for p in figures()
    }
    findings = check_text({"lx.txt": table() + "\n\n" + table(**lighter)}).alarms

    twice = [(f.kind, f.severity) for f in findings if f.rule == "number-used-twice"]
    assert twice == [("extraction", "warning")]


def couplings(sizes):
    """L is A + 12, unless a size gives both. Each part has two operating points."""
    lines = ["Flexible couplings", "", "Part Number\tA (mm)\tL (mm)\tTorque (Nm)\t"]
    lines.append("\t\t\t92 ShA\t98 ShA")
    for number, size in enumerate(sizes, start=10):
        inner, whole = size if isinstance(size, tuple) else (size, size + 12)
        lines.append(f"FX{number}\t{inner:.2f}\t{whole:.2f}\t{2 * number**2}\t{3 * number**2}")
    return check_text({"fx.txt": "\n".join(lines)})


def lengths(count):
    return [round(20 + 3.37 * n + 0.11 * n * n, 2) for n in range(count)]


def test_operating_points_do_not_make_one_departure_from_a_pattern_two():
    sizes = lengths(14)
    sizes[6] = (sizes[6], sizes[6] + 13.37)
    result = couplings(sizes)

    assert [(finding.rule, finding.severity) for finding in result.findings] == [
        ("sum-law", "info")
    ]


def test_sizes_that_leave_a_long_pattern_with_the_same_figures_are_another_design():
    sizes, other = lengths(45), (111.40, 126.40)
    alone = couplings([*sizes[:17], other, *sizes[18:]])
    repeated = couplings([*sizes[:17], other, other, *sizes[18:]])

    assert [finding.rule for finding in alone.alarms] == ["sum-law"]
    assert repeated.alarms == []


def test_an_empirical_rule_only_notes_a_figure_that_is_round_in_another_unit():
    def suspects(pressure):
        in_psi = {part["number"]: {"pn": round(part["pn"] * PSI)} for part in figures()}
        text = table(HEADER.replace("N/mm²", "psi"), **in_psi | {"LX055": {"pn": pressure}})
        return [s.raw for finding in check_text({"lx.txt": text}).alarms for s in finding.suspects]

    # LX055 has 152 N/mm², which is 22046 psi.
    assert suspects(round(165 * PSI)) == []
    assert suspects(24046) == ["24046"]


def test_a_conversion_beside_its_original_is_as_precise_as_it_is_printed():
    def suspects(printed):
        lines = ["Extension springs", "", "Part Number\tRate (N/mm)\tLoad (lbf)\tLoad (N)"]
        for n, load in enumerate((2, 3, 5, 6, 8, 9, 4, 7, 1, 12, 15, 11, 18, 14)):
            pounds = printed if load == 6 else load
            lines.append(f"EX-{n}0\t{1.3 + n * n % 7}\t{pounds:.3f}\t{load * LBF:.3f}")
        alarms = check_text({"ex.txt": "\n".join(lines)}).alarms
        return [suspect.raw for finding in alarms for suspect in finding.suspects]

    assert suspects(6) == []
    assert "6.300" in suspects(6.3)


def test_no_design_leaves_a_pattern_by_a_large_factor():
    sizes = [lengths(14)[5 * n % 14] for n in range(14)]
    sizes[6] = (sizes[6], 417.33)

    assert [finding.rule for finding in couplings(sizes).alarms] == ["sum-law"]
