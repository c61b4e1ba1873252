"""What counts as evidence for a value, from the source to the published files."""

import json

import pytest

from tests.releases import bushing, catalog, csv_rows, release
from tests.shared import shared

HEADER = ("Part Number", "d (mm)", "D (mm)", "L (mm)", "Torque (Nm)", "Hub Pressure (N/mm²)")
# No law reaches these torques: they follow from no one coefficient of friction.
ROWS = [
    ("KA", 20, 47, 17, 281, 97),
    ("KB", 24, 50, 18, 412, 101),
    ("KC", 28, 55, 19, 633, 104),
    ("KD", 32, 62, 21, 987, 106),
    ("KE", 36, 65, 23, 1493, 109),
    ("KF", 40, 75, 26, 2291, 113),
]


def evidence(folder, quantity=None):
    rows = csv_rows(folder, "values")
    return {row["evidence"] for row in rows if quantity in (None, row["quantity"])}


def verified(parts):
    return [part["part_number"] for part in parts if part["status"] == "verified"]


def test_a_formula_is_a_law_and_outranks_the_name_that_spells_a_size(tmp_path):
    folder = release(tmp_path, {"axion.md": catalog()})

    assert evidence(folder, "torque") == evidence(folder, "shaft_diameter") == {"law"}
    assert evidence(folder, "outer_diameter") == {""}, "six rows are too few to show D = d + 27"
    assert {part["status"] for part in csv_rows(folder, "parts")} == {"verified"}
    coverage = json.loads((folder / "reports/metrics.json").read_text())["coverage"]
    assert (coverage["by_law"], coverage["by_twin"], coverage["confirmed"]) == (18, 0, 18)


def test_a_law_that_the_table_shows_is_evidence_too(tmp_path):
    folder = release(tmp_path, {"axion.md": catalog([bushing(d) for d in range(20, 68, 4)])})

    assert evidence(folder, "outer_diameter") == {"law"}


@pytest.mark.parametrize("prefix", ["", "X"], ids=["as it is", "under other names"])
def test_a_pasted_copy_confirms_nothing(tmp_path, prefix):
    copy = [(prefix + name, *figures) for name, *figures in ROWS]
    folder = release(tmp_path, {"a.md": catalog([*ROWS, *copy], HEADER)})

    assert evidence(folder) == {""}
    assert not verified(csv_rows(folder, "parts"))


def test_another_part_of_the_same_body_is_a_twin(tmp_path):
    bored = [(f"{name}B", shaft + 1, *rest) for name, shaft, *rest in ROWS]
    folder = release(tmp_path, {"a.md": catalog(sorted([*ROWS, *bored]), HEADER)})

    assert evidence(folder, "hub_pressure") == {"twin"}


def test_pasting_a_real_table_twice_verifies_no_more_of_it(tmp_path):
    text = shared("vendors/tas_shrink_disc_3part_3071.csv").read_text(encoding="utf-8-sig")
    once, twice = (
        csv_rows(release(tmp_path / str(times), {"3071.csv": text * times}), "parts")
        for times in (1, 2)
    )

    assert len(once) == 63
    assert verified(twice) == verified(once)


def test_a_part_lists_what_is_in_doubt_and_a_disputed_value_has_no_evidence(tmp_path):
    folder = release(tmp_path, {"axion.md": catalog(AX2800={"torque": 4130})})

    doubts = {p["part_number"]: p["disputed_quantities"] for p in csv_rows(folder, "parts")}
    assert (doubts["AX2800"], doubts["AX2400"]) == ("torque", "")
    disputed = [row for row in csv_rows(folder, "values") if row["status"] == "disputed"]
    assert [row["evidence"] for row in disputed] == [""]
