import dataclasses
import json
import subprocess

import pandas as pd
import pytest
from markdown_it import MarkdownIt

import catalint
from catalint.release import comparable
from catalint.release.changes import compare
from catalint.report.changes import as_markdown
from tests.releases import HEADER, SHAFTS, bushing, catalog, command, release, sound

TWO_EDITIONS = """
sources:
  - {file: axion.md, edition: axion}
  - {file: next.md, edition: next, manufacturer: Axion}
precedence: [next, axion]
"""


def changes(old, new):
    found = json.loads(command("diff", old, new, "--json").output)
    return {
        name: entries for name, entries in found.items() if entries and name != "schema_version"
    }


def test_a_release_does_not_differ_from_itself():
    assert command("diff", sound(), sound() / "normalized").output == "No changes.\n"


def test_reductions_come_first_and_rounding_is_no_change(tmp_path):
    rows = [
        bushing(20, torque=225, thrust=22.5),
        bushing(24, torque=306.4),
        bushing(28, length=20),
        bushing(32, torque=504, thrust=31.5),
        bushing(36, torque=674),
        bushing(44),
    ]
    new = release(tmp_path, {"axion.md": catalog(rows)})
    found = changes(sound(), new)

    assert [
        (c["part_number"], c["quantity"], c["old"], c["new"]) for c in found["ratings_changed"]
    ] == [
        ("AX3200", "torque", 536, 504),
        ("AX3200", "thrust", 33.5, 31.5),
        ("AX3600", "torque", 675, 674),
        ("AX2000", "torque", 215, 225),
        ("AX2000", "thrust", 21.5, 22.5),
    ]
    assert [(c["part_number"], c["new"]) for c in found["other_values_changed"]] == [("AX2800", 20)]
    assert [part["part_number"] for part in found["parts_added"]] == ["AX4400"]
    assert [part["part_number"] for part in found["parts_withdrawn"]] == ["AX4000"]
    assert command("diff", sound(), new).output.splitlines()[:2] == [
        "Ratings changed, reductions first (5)",
        "  AX3200 torque: 536 Nm -> 504 Nm (-6.0%)",
    ]


def test_findings_are_new_one_way_and_resolved_the_other(tmp_path):
    slipped = release(tmp_path, {"axion.md": catalog(AX2800={"torque": 431})})

    [finding] = changes(sound(), slipped)["findings_new"]
    assert "AX2800 torque is 431" in finding["message"]
    assert changes(slipped, sound())["findings_resolved"] == [finding]


def test_a_part_that_only_the_earlier_edition_lists_is_pointed_out(tmp_path):
    shorter = catalog(list(map(bushing, SHAFTS[:-1])))
    new = release(
        tmp_path, {"axion.md": catalog(), "next.md": shorter, "catalogs.yaml": TWO_EDITIONS}
    )
    found = changes(sound(), new)

    assert [part["part_number"] for part in found.pop("parts_left_behind")] == ["AX4000"]
    assert {(c["old"], c["new"]) for c in found.pop("makers_changed")} == {(None, "Axion")}
    assert set(found) <= {"findings_new"}


def test_a_folder_without_a_release_is_refused(tmp_path):
    result = command("diff", sound(), tmp_path)

    assert (result.exit_code, "holds no normalized/datapackage.json" in result.output) == (2, True)


def test_a_changed_maker_or_status_is_told_and_withdraws_no_part(tmp_path):
    config = "sources: [{{file: axion.md, manufacturer: {}}}]"
    old = release(
        tmp_path / "old", {"axion.md": catalog(), "catalogs.yaml": config.format("Axion")}
    )
    files = {"axion.md": catalog(AX2800={"torque": 431}), "catalogs.yaml": config.format("Borex")}
    found = changes(old, release(tmp_path / "new", files))

    assert [(c["old"], c["new"]) for c in found["makers_changed"]] == [("Axion", "Borex")] * 6
    assert [(c["part_number"], c["old"], c["new"]) for c in found["statuses_changed"]] == [
        ("AX2800", "verified", "disputed")
    ]
    assert not found.keys() & {"parts_added", "parts_withdrawn"}


def in_foot_pounds(first=159, pressure=200):
    header = (*HEADER[:4], "Torque (ft lb)", HEADER[5], "Shaft Pressure (N/mm²)")
    rows = [(*bushing(s, torque=round(bushing(s)[4] / 1.355818)), 200) for s in SHAFTS]
    return catalog([(*bushing(20, torque=first), pressure), *rows[1:]], header)


def commit(folder, *paths):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
    for arguments in (["init"], ["add", "--force", *paths], [*identity, "commit", "-m", "Release"]):
        subprocess.run(["git", *arguments], cwd=folder, check=True, capture_output=True)


@pytest.mark.parametrize(
    "committed",
    [("sources", "normalized/parts.csv", "reports/findings.json"), ("normalized", "reports")],
)
def test_a_git_revision_compares_as_its_release_does(tmp_path, committed):
    old = release(tmp_path / "old", {"axion.md": in_foot_pounds()})
    project = release(tmp_path / "repository/project", {"axion.md": in_foot_pounds()})
    commit(project.parent, *(f"project/{path}" for path in committed))
    release(project, {"axion.md": in_foot_pounds(first=150, pressure=190)})
    found = changes("HEAD", project)

    assert found == changes(old, project)
    assert [
        (c["quantity"], c["old_printed"], c["new_printed"]) for c in found["ratings_changed"]
    ] == [
        ("torque", "159 ft lb", "150 ft lb"),
        ("shaft_pressure", "200 N/mm²", "190 N/mm²"),
    ]
    assert "printed 159 ft lb -> 150 ft lb" in command("diff", "HEAD", project).output


@pytest.mark.parametrize("sources", [["sources"], []])
def test_the_committed_parts_count_even_if_the_sources_now_read_otherwise(tmp_path, sources):
    release(tmp_path, {"axion.md": catalog()})
    parts = tmp_path / "normalized/parts.csv"
    parts.write_text(parts.read_text().replace(",306,", ",3060,"))
    commit(tmp_path, "normalized/parts.csv", *sources)
    release(tmp_path, {})
    result = command("diff", "HEAD", tmp_path)

    assert result.stdout.splitlines()[1:] == ["  AX2400 torque: 3060 Nm -> 306 Nm (-90.0%)"]
    assert ("Only the columns of parts.csv" in result.stderr) == (not sources)
    refusal = command("diff", "--", "--no-such", tmp_path)
    assert (refusal.exit_code, "neither a folder nor a Git revision" in refusal.output) == (2, True)


def test_markdown_keeps_catalog_text_as_text_and_fits_a_comment(tmp_path):
    new = release(tmp_path, {"axion.md": catalog(AX2400={"torque": 294, "thrust": 24.5})})
    text = command("diff", sound(), new, "--markdown").output
    assert "| AX2400 | torque | 306 Nm | 294 Nm | -3.9% |  | verified | axion.md:6 |" in text

    found = json.loads(command("diff", sound(), new, "--json").output)
    found["ratings_changed"] = [found["ratings_changed"][0] | {"part_number": "<b>|@all"}] * 5000
    text = as_markdown(found)
    assert len(text) < 65_536
    assert text.endswith(" more.")
    assert "<td>&lt;b&gt;|@all</td>" in MarkdownIt().enable("table").render(text)


def test_a_rating_at_a_later_operating_point_is_compared_and_a_further_shaft_once(monkeypatch):
    tables = catalint.load(sound())
    torque = tables.values.query("part_number == 'AX2000' and quantity == 'torque'")
    elsewhere = tables.values.query("part_number == 'AX2400' and quantity == 'torque'")

    def side(value):
        printed = torque.assign(observation=elsewhere["observation"].item(), condition="92 Shore A")
        points = pd.concat([printed, torque.assign(condition="shaft 22 mm")])
        points = points.assign(point=[2, 3], value=value)
        monkeypatch.setattr(
            comparable, "load", lambda _: dataclasses.replace(tables, points=points)
        )
        return comparable.read_side(sound())

    [change] = compare(side(100.0), side(90.0))["ratings_changed"]
    assert (change["condition"], change["old"], change["new"]) == ("92 Shore A", 100, 90)
