"""A corrected value is checked like a print, by `review`, `run`, `certify` and `select`."""

import json
import shutil

import pytest

from catalint.model.settings.decisions import Decision, Decisions, correctable_cells, singled_out
from catalint.publish.appraisal.decisions import apply_decisions
from tests.releases import SHAFTS, bushing, catalog, command, csv_rows, example, release
from tests.stages import check_text, extracts


def findings(folder):
    return json.loads((folder / "reports/findings.json").read_bytes())["findings"]


def review(folder, finding, *options):
    decisions = ("--data", folder, "--decisions", folder / "sources/decisions.yaml")
    return command("review", finding, *options, "--reason", "Asked", *decisions)


def part(folder):
    found = next(p for p in csv_rows(folder, "parts") if p["part_number"] == "AX2800")
    return found["status"], found["torque_nm"]


def accepted(result, finding, values):
    """What becomes of these corrections, by quantity, in the finding's first row."""
    cells = list(correctable_cells(finding))
    corrections = [
        {**key._asdict(), "value": values[key.quantity]}
        for key in cells
        if key.quantity in values and key.part_number == cells[0].part_number
    ]
    decision = Decision(finding=finding.id, status="accepted", reason="x", corrections=corrections)
    decisions = Decisions(decisions=[decision])
    return apply_decisions(result.findings, decisions, result.normalized.observations)


@pytest.fixture
def misprinted(tmp_path):
    """The torque of AX2800 is 413 Nm."""
    return release(tmp_path, {"a.md": catalog(AX2800={"torque": 143})})


def test_a_value_that_breaks_a_law_is_told_at_once_stays_disputed_and_fails_the_gate(misprinted):
    said = review(misprinted, findings(misprinted)[0]["id"], "--accept", "--value", "4130").output
    assert "AX2800 torque breaks thrust" in said
    assert "stay disputed" in said

    release(misprinted, {})
    assert part(misprinted) == ("disputed", "143")
    offered = command(
        "select", "--shaft", "28mm", "--torque", "2000Nm", "--json", "--data", misprinted
    )
    assert json.loads(offered.output)["candidates"] == []
    gate = command("certify", misprinted)
    assert (gate.exit_code, "no accepted correction breaks a law" in gate.output) == (1, True)


def test_a_sound_value_is_applied_without_a_warning(misprinted):
    said = review(misprinted, findings(misprinted)[0]["id"], "--accept", "--value", "413").output

    assert "warning" not in said
    assert part(release(misprinted, {})) == ("corrected", "413")


def test_a_reviewer_may_insist(misprinted):
    review(misprinted, findings(misprinted)[0]["id"], "--accept", "--value", "350")
    objection = findings(release(misprinted, {}))[0]
    assert objection["rule"] == "unsound-correction"
    assert review(misprinted, objection["id"], "--accept", "--value", "1=413").exit_code == 2

    review(misprinted, objection["id"], "--dismiss")
    assert part(release(misprinted, {})) == ("corrected", "350")


@pytest.mark.parametrize(
    ("value", "made"), [(86847, True), (868470, False), (86487, False), (0, False)]
)
def test_a_correction_must_agree_with_its_twins(value, made):
    [finding] = extracts().suspecting("fenner-keyless-en.txt", 2595)
    decided = accepted(extracts(), finding, {"torque": value})

    assert bool(decided.corrections) == made
    assert (decided.findings[0].rule != "unsound-correction") == made


@pytest.mark.parametrize(("value", "made"), [(6351, True), (8000, True), (63510, False)])
def test_a_trend_objects_only_to_a_gross_miss(value, made):
    rows = [
        (f"K{chr(65 + n)}", 90 + 4 * n, 130 + 5 * n, 2351 if n == 5 else 3101 + 650 * n, 101 + n)
        for n in range(12)
    ]
    header = ("Part Number", "d (mm)", "D (mm)", "Torque (Nm)", "Hub Pressure (N/mm²)")
    result = check_text({"a.md": catalog(rows, header)})

    assert bool(accepted(result, result.alarms[0], {"torque": value}).corrections) == made


def test_review_names_the_twin_that_a_value_contradicts(tmp_path):
    shutil.copytree(example() / "reports", tmp_path / "reports")
    (tmp_path / "sources").mkdir()
    said = review(tmp_path, "F-c6d16406b9", "--accept", "--value", "868470").output

    assert "HS1853 prints 86847 ft lb" in said


def test_every_suggestion_for_the_catalogs_can_be_accepted():
    decisions = [
        Decision(finding=finding.id, status="accepted", reason="x", corrections=corrections)
        for finding in extracts().alarms
        for cells in [correctable_cells(finding)]
        if (
            corrections := [
                {**key._asdict(), "value": cells[key][0].expected}
                for key in singled_out(cells)
                if cells[key][0].expected is not None
            ]
        )
    ]
    observations = extracts().normalized.observations
    decided = apply_decisions(extracts().findings, Decisions(decisions=decisions), observations)

    assert len(decisions) > 10
    assert [f.message for f in decided.findings if f.rule == "unsound-correction"] == []


@pytest.mark.parametrize(
    ("values", "made"),
    [
        ({"torque": 215, "thrust": 21.5}, 2),
        ({"torque": 215}, 0),
        ({"torque": 430, "thrust": 21.5}, 0),
    ],
)
def test_the_corrections_of_one_row_are_checked_together(values, made):
    rows = [(*sizes, torque * 100, thrust * 100) for *sizes, torque, thrust in map(bushing, SHAFTS)]
    result = check_text({"a.md": catalog(rows)})
    [finding] = result.alarms

    assert len(accepted(result, finding, values).corrections) == made
