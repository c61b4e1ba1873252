import pytest

from tests.makers import HEADER, ROW, blamed, checked, figures, table
from tests.stages import check_text


def outcomes(result, number):
    row = result.row(number)
    return {check.rule: check.outcome for check in result.validated.checks if check.row == row.id}


def confirmed(result, number):
    ids = {i for check in result.validated.checks for i in check.confirms}
    return {quantity for quantity, cell in result.row(number).cells.items() if cell.id in ids}


def test_a_sound_table_with_real_steps_raises_nothing():
    assert checked().findings == []


# LX055: 1400 × 15 × 37 / 8 = 97125 N, which is 2671 Nm at 27.5 mm and 152 N/mm² in the hub.
@pytest.mark.parametrize(
    ("field", "quantity", "wrong", "right", "slip"),
    [
        ("T", "torque", "2761", 2671, "two digits swapped"),
        ("T", "torque", "267", 2671, "a digit dropped"),
        ("T", "torque", "26671", 2671, "a digit doubled"),
        ("F", "thrust", "9.71", 97.1, "a shifted decimal point"),
        ("T", "torque", "2266", 2671, "copied from the row above"),
        ("pn", "hub_pressure", "182", 152, "one digit wrong"),
        ("ma", "install_torque", "73", 37, "two digits swapped"),
        ("d", "shaft_diameter", "58", 55, "one digit wrong"),
        ("D", "outer_diameter", "58", 85, "two digits swapped"),
        ("l", "contact_length", "26", 20, "one digit wrong"),
        ("n", "screw_count", "18", 15, "one digit wrong"),
    ],
)
def test_the_checks_that_one_slip_breaks_become_one_finding(field, quantity, wrong, right, slip):
    [finding] = checked(LX055={field: wrong}).findings

    assert blamed(finding) == [("LX055", quantity, wrong, pytest.approx(right, rel=0.001))]
    assert (finding.kind, finding.slip) == ("erratum", slip)
    # Only factors that were learnt from the table speak against these.
    assert finding.severity == ("warning" if field in ("pn", "D", "n") else "error")


def test_a_finding_shows_its_calculation_and_its_evidence():
    [finding] = checked(LX055={"T": 2761}).findings
    [working] = [step for step in finding.workings if not step.passed]

    assert working.printed == (97.05, 97.15)
    # 2 × 2761 Nm / 55 mm, within rounding and 0.3%.
    assert working.computed == pytest.approx((100.08, 100.72), abs=0.01)
    evidence = {location.quantity for location in finding.locations if location.role == "evidence"}
    assert evidence == {"thrust", "shaft_diameter"}


def test_even_evidence_lists_the_candidates():
    text = "Locking assemblies\n\nd\tD\tMt (Nm)\tFax (kN)\n20\t47\t280\t28\n30\t55\t525\t37\n"
    [finding] = check_text({"a.txt": text + "40\t65\t980\t49\n"}).alarms

    assert {"torque", "thrust"} <= {suspect.quantity for suspect in finding.suspects}
    assert "the evidence is even" in finding.message


def test_a_trend_alone_is_a_warning_with_a_plot():
    lengths = {p["number"]: {"A": round(10 * p["d"] ** 0.6 + p["n"] % 3)} for p in figures()}
    text = table(f"{HEADER}|A (mm)", f"{ROW}|{{A}}", **lengths | {"LX055": {"A": 181}})
    [finding] = check_text({"lx.txt": text}).findings

    assert (finding.rule, finding.severity) == ("trend", "warning")
    assert [point.label for point in finding.plot.points if point.suspect] == ["LX055"]


def test_an_identity_of_the_table_is_learnt():
    gaps = {part["number"]: part["n"] / 4 for part in figures()}
    changes = {
        p["number"]: {"e": gaps[p["number"]], "H": p["D"] + 2 * gaps[p["number"]]}
        for p in figures()
    }
    changes["LX055"]["H"] = 94.5
    [finding] = checked(f"{HEADER}|e (mm)|X (mm)", f"{ROW}|{{e}}|{{H}}", **changes).findings

    assert blamed(finding) == [("LX055", "dimension_X", "94.5", 92.5)]
    assert (finding.rule, finding.severity) == ("identity", "warning")


def test_a_part_number_that_does_not_spell_its_size_is_the_suspect():
    [finding] = checked(LX055={"number": "LX065"}).findings

    assert blamed(finding) == [("LX065", "part_number", "LX065", None)]


def test_a_number_used_for_two_parts_is_an_error():
    rules = [finding.rule for finding in checked(LX055={"number": "LX020"}).alarms]

    assert rules[0] == "number-used-twice"
    assert "reprint" not in rules


def test_a_fault_through_a_table_is_one_finding_that_hides_no_new_slip():
    high = {part["number"]: {"T": round(part["T"] * 1.1)} for part in figures()}
    [before] = checked(**high).findings
    findings = checked(**high | {"LX055": {"T": 2398}}).findings

    assert len(before.suspects) == 16
    assert [len(finding.suspects) for finding in findings if finding.id == before.id] == [15]
    assert [blamed(f) for f in findings if f.id != before.id] == [
        [("LX055", "torque", "2398", 2938)]
    ]


def test_a_makers_habit_of_rounding_down_is_no_fault():
    low = {part["number"]: {"T": int(part["T"] * 0.992)} for part in figures()}

    assert checked(**low).findings == []


def test_an_id_survives_added_lines_but_not_another_misprint():
    ids = [
        check_text({"lx.txt": lines + table(LX055={"T": wrong})}).findings[0].id
        for lines, wrong in (("", 2761), ("A new foreword.\n\n", 2761), ("", 2176))
    ]

    assert ids[0] == ids[1] != ids[2]


def test_each_rule_leaves_a_result_for_each_row():
    result = checked(LX055={"T": 2761})

    assert (
        outcomes(result, "LX055").items()
        >= {
            "thrust": "failed",
            "friction": "passed",
            "total-torque": "not_checkable",
        }.items()
    )
    assert outcomes(result, "LX060")["thrust"] == "passed"


def test_only_tight_evidence_confirms_a_value():
    sure = confirmed(checked(), "LX055")

    assert {"torque", "thrust", "shaft_diameter", "install_torque"} <= sure
    assert not sure & {"mass", "overall_length"}
