"""A release that version 0.1.0 wrote still opens, and today's has all that it had."""

import json

import pytest

import catalint
from tests.released.files import STORED, lost_keys, stored_json, stored_project, stored_release
from tests.releases import command, csv_rows


@pytest.fixture
def old(tmp_path):
    return stored_release(tmp_path / "old")


@pytest.fixture(scope="module")
def new(tmp_path_factory):
    return catalint.run(STORED / "project/sources", out=tmp_path_factory.mktemp("new")).folder


def test_load_opens_it_whole(old):
    tables = catalint.load(old)
    assert len(tables.parts) == 13
    assert tables.parts.set_index("part_number").loc["AX2800", "torque_nm"] == 413
    assert len(tables.values) == len(csv_rows(old, "values"))
    assert "hub_diameters" in tables.lookups
    assert (len(tables.findings) > 0, len(tables.points["condition"]), tables.kinds) == (
        True,
        0,
        {},
    )


def test_show_traces_a_part(old):
    output = command("show", "AX2800", "--data", old).output
    assert "torque: 413 Nm" in output
    assert "axion-new.md:7 prints “143” Nm" in output


def test_select_chooses_from_it(old):
    arguments = ("--shaft", "28mm", "--torque", "300Nm", "--json", "--data", old)
    chosen = json.loads(command("select", *arguments).output)
    assert {part["part_number"] for part in chosen["candidates"]} == {"AX2800", "BX28"}
    assert lost_keys(stored_json("select.json"), chosen) == []


def test_certify_passes_it_and_its_successor(old, new):
    assert command("certify", old).exit_code == 0
    assert command("certify", new, "--previous", old).exit_code == 0


def test_review_decides_one_of_its_findings(old, tmp_path):
    decisions = stored_project(tmp_path / "project") / "sources/decisions.yaml"
    arguments = ("--accept", "--reason", "Confirmed", "--data", old, "--decisions", decisions)
    assert command("review", "F-ed3f40dbd4", *arguments).exit_code == 0
    assert "value: 675" in decisions.read_text()


def test_diff_finds_the_same_parts_values_and_findings_today(old, new):
    changes = json.loads(command("diff", old, new, "--json").output)
    assert lost_keys(stored_json("diff.json"), changes) == []
    for name in ("parts_added", "parts_withdrawn", "ratings_changed", "findings_resolved"):
        assert changes[name] == []
    assert [change for change in changes["other_values_changed"] if change["old"]] == []


def test_every_table_column_and_key_is_still_published(old, new):
    def columns(folder):
        package = json.loads((folder / "normalized/datapackage.json").read_bytes())
        return {
            (resource["path"], field["name"], field["type"], field.get("unit"))
            for resource in package["resources"]
            for field in resource["schema"]["fields"]
        }

    assert columns(old) - columns(new) == set()
    for name in ("reports/findings.json", "reports/metrics.json"):
        before, after = (json.loads((folder / name).read_bytes()) for folder in (old, new))
        assert lost_keys(before, after) == []


def test_a_run_replaces_it(old):
    catalint.run(STORED / "project/sources", out=old)
    assert len(catalint.load(old).parts) == 13


def test_tables_writes_the_same_json(tmp_path):
    command("tables", STORED / "project/sources/axion-new.md", "--out", tmp_path)
    before, after = (
        stored_json("tables.json"),
        json.loads((tmp_path / "axion-new.json").read_bytes()),
    )
    assert lost_keys(before, after) == []
    for table, again in zip(before["tables"], after["tables"], strict=True):
        assert {key: again[key] for key in table} == table
