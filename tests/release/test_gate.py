import json
import re
import shutil
import socket

import pandas as pd
import pytest

from catalint.model.errors import InputError
from catalint.release.read import read_package
from catalint.release.suites import published_suites
from tests.releases import SHAFTS, bushing, catalog, command, release, sound
from tests.shared import REPOSITORY

OWN_FAMILY = {
    "catalogs.yaml": "knowledge: [springs.yaml]\n",
    "springs.yaml": """
quantities:
  free_length: {dimension: length}
  spring_force: {dimension: force, rating: true}
languages:
  en:
    headers: {free_length: [free length], spring_force: [spring force]}
families:
  spring:
    requires: [part_number, free_length, spring_force]
    signature: [spring_force]
""",
    "springs.md": catalog(
        [("SP100", 21, 52), ("SP200", 32, 81), ("SP300", 43, 123)],
        ("Part Number", "Free length (mm)", "Spring force (N)"),
    ).replace("Axion keyless bushings", "Springs"),
}


def failures(folder):
    certificate = json.loads((folder / "reports/certification.json").read_bytes())
    failed = [result for result in certificate["results"] if not result["success"]]
    assert certificate["success"] == (not failed)
    return {(result["table"], result["expectation"]): result["examples"] for result in failed}


def test_misprints_a_family_of_ones_own_and_a_withdrawal_pass_the_gate(tmp_path):
    rows = [bushing(20, outer=4.7), *map(bushing, SHAFTS[1:-1])]
    folder = release(tmp_path, {"axion.md": catalog(rows), **OWN_FAMILY})
    result = command("certify", folder, "--previous", sound(), "--withdrawn", "AX4000")

    assert (result.exit_code, failures(folder)) == (0, {})
    parts = pd.read_csv(folder / "normalized/parts.csv")
    assert parts["kind"].value_counts().to_dict() == {"bushing": 5, "spring": 3}


def test_the_gate_names_each_kind_of_damage(tmp_path):
    folder = shutil.copytree(sound(), tmp_path / "release")
    path = folder / "normalized/parts.csv"
    parts = pd.read_csv(path, dtype=str).set_index("part_number")
    parts.loc["AX2000", "torque_nm"] = None
    parts.loc["AX2400", "thrust_kn"] = "-25.5"
    parts.loc["AX2800", "edition"] = "unheard-of"
    parts.loc["AX3200", "outer_diameter_mm"] = "30"
    pd.concat([parts.drop("AX4000"), parts.loc[["AX3600"]]]).to_csv(path)
    (folder / "normalized/checks.csv").write_text("rule\n")
    result = command("certify", folder, "--previous", sound() / "normalized/parts.csv")

    assert result.exit_code == 1
    assert "Not certified" in result.output
    found = failures(folder)
    assert found.pop(("checks", "has its columns and types"))
    assert found == {
        ("parts", "each bushing has torque_nm, unless it is marked incomplete"): ["AX2000"],
        ("parts", "thrust_kn lies between 0.001 and 500,000"): ["AX2400"],
        ("parts", "edition stands in editions"): ["AX2800"],
        ("parts", "outer_diameter_mm exceeds shaft_diameter_mm"): ["AX3200"],
        ("parts", "(part_number, manufacturer) is unique"): ["AX3600"],
        ("edition_parts", "part_number stands in parts"): ["AX4000"],
        ("previous", "each part is still there or was withdrawn"): ["AX4000"],
        ("files", "each file is as datapackage.json describes it"): ["parts.csv", "checks.csv"],
    }


def test_the_gate_runs_the_published_suites_and_opens_no_connection(tmp_path, monkeypatch):
    folder, attempts = shutil.copytree(sound(), tmp_path / "release"), []
    for owner, name in ((socket.socket, "connect"), (socket, "getaddrinfo")):
        monkeypatch.setattr(owner, name, lambda *address, **_: attempts.append(address))
    path = folder / "normalized/expectations.json"
    content = json.loads(path.read_bytes())
    suites = {suite["name"]: suite["expectations"] for suite in content["suites"]}
    suites["parts"].append({"type": "expect_table_row_count_to_equal", "kwargs": {"value": 7}})
    suites["sources"].append({"type": "expect_nonsense", "kwargs": {}})
    path.write_text(json.dumps(content))

    assert command("certify", folder).exit_code == 1
    assert set(failures(folder)) == {
        ("parts", "expect_table_row_count_to_equal"),
        ("sources", "has a suite that can be run"),
    }
    path.unlink()
    assert command("certify", folder).exit_code == 1
    assert set(failures(folder)) == {("files", "expectations.json holds the suites")}
    assert attempts == []


@pytest.mark.parametrize(
    ("suites", "cause"),
    [
        ([], "has no suite for parts"),
        ([{"name": "parts"}], "is damaged"),
        ([{"name": "parts", "expectations": [{"kwargs": {"row_condition": "1"}}]}], "comparison"),
    ],
)
def test_suites_that_are_not_whole_are_refused(tmp_path, suites, cause):
    (tmp_path / "expectations.json").write_text(json.dumps({"schema_version": 1, "suites": suites}))
    with pytest.raises(InputError, match=cause):
        published_suites(tmp_path, read_package(sound() / "normalized"))


def test_consumers_can_run_the_published_suite_as_the_guide_shows(monkeypatch):
    monkeypatch.setenv("GX_ANALYTICS_ENABLED", "false")
    monkeypatch.chdir(sound())
    guide = (REPOSITORY / "docs/consumers.md").read_text("utf-8")
    names = {}
    for code in re.findall(r"```python\n(.*?)```", guide, re.DOTALL):
        exec(code, names)

    assert names["result"].success
    assert len(names["result"].results) > 20
