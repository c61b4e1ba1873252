"""Figures that no part can have, however well they agree with one another."""

import json

import pytest

from catalint.knowledge import load_knowledge
from catalint.model.errors import InputError
from tests.makers import checked, figures
from tests.records import Records
from tests.releases import SHAFTS, bushing, catalog, command, csv_rows, release


def scaled(times, shafts=SHAFTS):
    rows = map(bushing, shafts)
    return [
        (*sizes, round(torque * times, 4), round(thrust * times, 5))
        for *sizes, torque, thrust in rows
    ]


def findings(folder):
    return json.loads((folder / "reports/findings.json").read_bytes())["findings"]


def alarms(folder):
    return [(f["rule"], f["severity"]) for f in findings(folder) if f["severity"] != "info"]


def select(folder, *options):
    return command("select", "--shaft", "20mm", "--torque", "200Nm", "--data", folder, *options)


def test_a_table_that_is_a_hundred_times_too_high_is_one_finding_and_is_not_offered(tmp_path):
    folder = release(tmp_path, {"a.md": catalog(scaled(100))})

    assert alarms(folder) == [("physical-bounds", "error")]
    parts = {(p["status"], p["disputed_quantities"]) for p in csv_rows(folder, "parts")}
    assert parts == {("disputed", "thrust torque")}
    ratings = [v for v in csv_rows(folder, "values") if v["quantity"] in ("torque", "thrust")]
    assert {value["evidence"] for value in ratings} == {""}
    answer = select(folder, "--part", "AX2000").output
    assert "impossible" in answer
    assert "holds" not in answer
    assert json.loads(select(folder, "--json").output)["candidates"] == []

    decisions = ("--decisions", folder / "sources/decisions.yaml", "--data", folder)
    command("review", findings(folder)[0]["id"], "--dismiss", "--reason", "Tested", *decisions)
    assert "holds" in select(release(tmp_path, {}), "--part", "AX2000").output


def test_rows_within_the_bound_share_the_doubt_of_their_column(tmp_path):
    # 3,900 N/mm² in the smallest shaft, and 500 in the largest.
    shafts = (5, 6, 7, 20, 24, 28, 32)
    rows = [(name, d, outer, 60, *rest) for name, d, outer, _, *rest in scaled(6, shafts)]
    folder = release(tmp_path, {"a.md": catalog(rows)})

    assert {part["status"] for part in csv_rows(folder, "parts")} == {"disputed"}
    assert any("all 7 rows in doubt" in finding["message"] for finding in findings(folder))


def test_ratings_a_thousand_times_too_low_are_impossible_too():
    lower = {p["number"]: {"T": p["T"] / 1000, "F": p["N"] / 1e6} for p in figures()}
    rules = {finding.rule for finding in checked(**lower).alarms}

    assert "physical-bounds" in rules


def test_a_slip_that_breaks_a_bound_is_still_one_finding_with_its_suggestion():
    right = next(part["T"] for part in figures() if part["number"] == "LX030")
    [finding] = checked(LX030={"T": right * 100}).alarms

    assert (finding.severity, finding.suspects[0].expected) == ("error", pytest.approx(right, 0.01))
    assert "shaft-shear" in {working.rule for working in finding.workings}


@pytest.mark.parametrize("family", ["bushing", "other"])
@pytest.mark.parametrize(
    ("quantity", "figure"), [("torque", (0, "Nm")), ("torque", (-40, "Nm")), ("mass", (0, "kg"))]
)
def test_no_torque_or_mass_is_zero_or_negative(tmp_path, family, quantity, figure):
    sound = {"shaft_diameter": (20, "mm"), "outer_diameter": (47, "mm")}
    sound |= {"torque": (300, "Nm"), "mass": (0.2, "kg")}
    records = Records().add("A1", sound | {quantity: figure}, family).add("A2", sound, family, "B")
    parts = csv_rows(records.release(tmp_path), "parts")

    assert [part["disputed_quantities"] for part in parts] == [quantity, ""]


@pytest.mark.parametrize(
    ("bound", "cause"),
    [
        ("quantity: torgue, positive: true", "torgue"),
        ("quantity: torque, at_most: 5, unit: furlong", "furlong"),
        ("quantity: torque, at_most: 5, families: [gears]", "gears"),
        ("quantity: torque, at_most: 5, per: 'mass +'", "cannot read the formula"),
        ("quantity: torque", "either positive"),
    ],
)
def test_a_faulty_bound_is_refused_with_its_cause(tmp_path, bound, cause):
    (tmp_path / "own.yaml").write_text(f"bounds: {{own: {{{bound}, why: Ours.}}}}")

    with pytest.raises(InputError, match=cause):
        load_knowledge([tmp_path / "own.yaml"])
