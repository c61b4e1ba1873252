"""The status of values and parts, from evidence that each test supplies itself."""

import io
from functools import cache
from pathlib import Path

import pyarrow.parquet as pq
import pytest

from catalint.model.records.findings import Check, Finding, locate
from catalint.model.records.stages import Validated
from catalint.model.settings.config import Config
from catalint.model.settings.decisions import Decision
from tests import publishing
from tests.releases import HEADER, SHAFTS, bushing, catalog
from tests.stages import check_text, extracts

ONE_EDITION = Config(sources=[{"file": name, "edition": "axion"} for name in ("a.md", "b.md")])


@cache
def plain():
    return check_text({"a.md": catalog()})


@cache
def conflicting():
    return check_text({"a.md": catalog(), "b.md": catalog(AX2800={"torque": 431})}, ONE_EDITION)


def published(result, checks=(), findings=(), decisions=()):
    """The tables by name, each a list of rows; and the metrics."""
    validated = Validated(list(checks), list(findings))
    release = publishing.published(result.normalized, result.reconciled, validated, decisions)
    tables = {
        Path(name).stem: pq.read_table(io.BytesIO(content)).to_pylist()
        for name, content in release.files().items()
        if name.endswith(".parquet")
    }
    return tables | {"metrics": release.digest.metrics}


def part(tables, number="AX2800"):
    return next(row for row in tables["parts"] if row["part_number"] == number)


def value(tables, quantity="torque", number="AX2800"):
    rows = tables["values"]
    return next(row for row in rows if (row["part_number"], row["quantity"]) == (number, quantity))


def confirming(cell, outcome="passed"):
    return Check("rule", cell.source, outcome, observations=(cell.id,), confirms=(cell.id,))


def suspecting(cell, expected=None, severity="error"):
    return Finding(
        "F-1", "rule", "erratum", severity, "Wrong.", (locate(cell, "suspect", expected),)
    )


def deciding(status, cell=None, number=None):
    correction = cell and {
        "part_number": cell.part_number,
        "quantity": cell.quantity,
        "printed": cell.raw,
        "value": number,
    }
    corrections = [correction] if cell else []
    return [Decision(finding="F-1", status=status, reason="Asked", corrections=corrections)]


@pytest.mark.parametrize(
    ("quantity", "outcome", "value_status", "part_status"),
    [
        ("torque", "passed", "verified", "verified"),
        ("thrust", "passed", "verified", "unchecked"),
        ("torque", "failed", "unchecked", "unchecked"),
        ("torque", "not_checkable", "unchecked", "unchecked"),
    ],
)
def test_only_a_passed_check_of_its_torque_verifies_a_part(
    quantity, outcome, value_status, part_status
):
    tables = published(plain(), [confirming(plain().row("AX2800").cells[quantity], outcome)])

    assert value(tables, quantity)["status"] == value_status
    assert part(tables)["status"] == part_status
    assert part(tables, "AX2000")["status"] == "unchecked"


def test_a_suspect_keeps_its_printed_value_and_carries_the_suggestion():
    cells = plain().row("AX2800").cells
    tables = published(plain(), [confirming(cells["torque"])], [suspecting(cells["thrust"], 25.9)])

    thrust = value(tables, "thrust")
    assert (thrust["status"], thrust["value"], thrust["suggestion"]) == ("disputed", 29.5, 25.9)
    assert (thrust["low"], thrust["high"], thrust["finding"]) == (29.45, 29.55, "F-1")
    assert part(tables)["status"] == "disputed"


@pytest.mark.parametrize(
    ("severity", "decision", "status"),
    [
        ("warning", None, "disputed"),
        ("info", None, "unchecked"),
        ("error", "reported", "disputed"),
        ("error", "accepted", "disputed"),
        ("error", "dismissed", "unchecked"),
    ],
)
def test_which_findings_dispute_a_value(severity, decision, status):
    finding = suspecting(plain().row("AX2800").cells["torque"], severity=severity)
    tables = published(plain(), [], [finding], deciding(decision) if decision else ())

    assert value(tables)["status"] == status


def test_a_correction_stands_beside_the_printed_value():
    cell = plain().row("AX2800").cells["torque"]
    tables = published(plain(), [], [suspecting(cell, 431)], deciding("accepted", cell, 431))

    torque = value(tables)
    assert (torque["status"], torque["value"], torque["printed"]) == ("corrected", 431, 413)
    assert (torque["raw"], torque["suggestion"]) == ("413", None)
    assert (part(tables)["status"], part(tables)["torque_nm"]) == ("corrected", 431)


def test_a_correction_clears_the_other_candidates_of_its_row_alone():
    cells, other = plain().row("AX2800").cells, plain().row("AX2000").cells["torque"]
    suspects = tuple(
        locate(cell, "suspect", 1) for cell in (cells["torque"], cells["thrust"], other)
    )
    finding = suspecting(other)._replace(locations=suspects)
    tables = published(plain(), [], [finding], deciding("accepted", cells["torque"], 431))

    assert [part(tables, n)["status"] for n in ("AX2800", "AX2000")] == ["corrected", "disputed"]


def test_conflicting_prints_are_disputed_and_all_published():
    torque = value(published(conflicting()))

    assert (torque["status"], torque["candidates"]) == ("disputed", "413 431")
    assert len(torque["witnesses"].split()) == 2


@pytest.mark.parametrize(
    ("corrected_to", "status", "number"), [(413, "unchecked", 413), (420, "corrected", 420)]
)
def test_correcting_the_losing_print_settles_a_conflict(corrected_to, status, number):
    loser = conflicting().row("AX2800", "b.md").cells["torque"]
    decisions = deciding("accepted", loser, corrected_to)
    torque = value(published(conflicting(), [], [suspecting(loser)], decisions))

    assert (torque["status"], torque["value"]) == (status, number)


def test_values_and_suggestions_are_converted_to_the_units_of_the_dataset():
    header = ("Part Number", "d (in)", "D (in)", "L (in)", "Torque (ft lb)", "Thrust (lbs)")
    rows = [
        ("AX1", "1 1/4", "2.36", "0.79", 301, 5779),
        ("AX2", "1 1/2", "2.56", "0.79", 362, 5792),
    ]
    result = check_text({"a.md": catalog(rows, header)})
    tables = published(result, [], [suspecting(result.row("AX1").cells["torque"], 310)])

    assert part(tables, "AX1")["shaft_diameter_mm"] == 31.75
    assert part(tables, "AX1")["thrust_kn"] == pytest.approx(5779 * 0.45359237 * 9.80665 / 1000)
    assert value(tables, number="AX1")["suggestion"] == pytest.approx(310 * 1.355818)


def test_a_material_takes_its_multiplier_on_ratings_alone():
    tables = published(extracts())
    steel, stainless = part(tables, "6202120UP"), part(tables, "6990120")

    assert stainless["material"] == "stainless steel"
    assert stainless["torque_nm"] == pytest.approx(0.3 * steel["torque_nm"])
    assert stainless["install_torque_nm"] == steel["install_torque_nm"]


def test_damage_makes_a_part_incomplete_and_a_revision_keeps_both_editions():
    tables = published(extracts())

    assert part(tables, "B802004")["status"] == "incomplete"
    assert value(tables, number="B802004")["status"] == "missing"
    assert part(tables, "TTQM2035")["torque_nm"] == 303
    listed = {p["edition"]: p for p in tables["edition_parts"] if p["part_number"] == "TTQM2035"}
    assert listed["trantorque-m"]["torque_nm"] == 257.8


def test_a_corrected_multiplier_corrects_the_ratings_that_rest_on_it():
    result = extracts()
    variant = next(p for p in result.normalized.parts if p.part_number == "6990120")
    cell = result.normalized.observations[variant.multiplier_observation]
    tables = published(result, [], [suspecting(cell, 0.4)], deciding("accepted", cell, 0.4))

    steel, torque = part(tables, "6202120UP")["torque_nm"], value(tables, number="6990120")
    assert (torque["status"], torque["multiplier"]) == ("corrected", 0.4)
    assert (torque["value"], torque["printed"]) == pytest.approx((0.4 * steel, 0.3 * steel))


def test_a_material_without_a_multiplier_has_no_ratings():
    normalized = plain().normalized
    parts = [p._replace(multiplier=None) for p in normalized.parts]
    found = part(published(plain()._replace(normalized=normalized._replace(parts=parts))))

    assert (found["status"], found["torque_nm"], found["shaft_diameter_mm"]) == (
        "incomplete",
        None,
        28,
    )


@pytest.mark.parametrize(
    ("makers", "editions"),
    [
        (("Axion", "Axion"), ["first"]),
        (("Axion", None), ["first"]),
        (("Axion", "Borex"), ["first", "second"]),
    ],
)
def test_editions_share_a_part_unless_their_makers_differ(makers, editions):
    names = ("first", "second")
    config = Config(
        sources=[
            {"file": f"{name}.md", "edition": name, "manufacturer": maker}
            for name, maker in zip(names, makers, strict=True)
        ],
        precedence=names,
    )
    longer = catalog(list(map(bushing, (*SHAFTS, 44))), HEADER)
    parts = published(check_text({"first.md": catalog(), "second.md": longer}, config))["parts"]

    assert [p["edition"] for p in parts if p["part_number"] == "AX2800"] == editions
    assert [p["edition"] for p in parts if p["part_number"] == "AX4400"] == ["second"]


def test_coverage_counts_confirmed_numbers_by_table_and_quantity():
    cells = [plain().row(number).cells["torque"] for number in ("AX2000", "AX2400", "AX2800")]
    metrics = published(plain(), map(confirming, cells), [suspecting(cells[2])])["metrics"]

    assert metrics["coverage"] == {
        "values": 30,
        "confirmed": 2,
        "share": 0.0667,
        "by_law": 2,
        "by_twin": 0,
    }
    assert [(t["source"], t["values"], t["confirmed"]) for t in metrics["coverage_by_table"]] == [
        ("a.md", 30, 2)
    ]
    by_quantity = {q["quantity"]: q["share"] for q in metrics["coverage_by_quantity"]}
    assert (by_quantity["torque"], by_quantity["thrust"]) == (0.3333, 0)
    assert (metrics["parts"]["verified"], metrics["parts"]["disputed"]) == (2, 1)
