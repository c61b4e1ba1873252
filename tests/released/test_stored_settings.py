"""What users wrote for version 0.1.0 means what it meant."""

import json
import shlex

import pytest
import yaml

import catalint
from catalint.model.settings.decisions import read_decisions
from catalint.publish.appraisal.decisions import apply_decisions
from tests.released.files import STORED, stored_project
from tests.releases import command, csv_rows
from tests.stages import extracts

NM_IN_A_FT_LB = 1.355818


def test_every_key_of_catalogs_yaml_and_each_decision_takes_effect(tmp_path):
    release = catalint.run(STORED / "project/sources", out=tmp_path)
    parts = {part["part_number"]: part for part in csv_rows(tmp_path, "parts")}
    assert [parts[name]["edition"] for name in ("AX2000", "AX4400")] == ["autumn", "spring"]
    told = ("manufacturer", "series", "kind", "contact_length_mm", "thrust_kn")
    assert [parts["BX20"][name] for name in told] == ["Borex", "BX", "bushing", "19", "30.5"]
    assert float(parts["BX20"]["torque_nm"]) == pytest.approx(225 * NM_IN_A_FT_LB)
    values = [v["value"] for v in csv_rows(tmp_path, "values") if v["part_number"] == "BX20"]
    # The last column, which prints 8, is ignored.
    assert "50" in values
    assert "8" not in values
    assert [t["status"] for t in csv_rows(tmp_path, "tables")].count("ignored") == 1

    assert (parts["AX2800"]["torque_nm"], parts["AX2800"]["status"]) == ("413", "corrected")
    assert {f["id"]: f["status"] for f in release.findings if f["status"] != "open"} == {
        "F-f68e9f4aba": "accepted",
        "F-ed3f40dbd4": "reported",
        "F-cbebed97c1": "dismissed",
    }
    assert [f for f in release.findings if f["status"] == "open" and f["severity"] != "info"] == []


def test_no_decision_on_the_five_catalogs_lapses():
    """The file decides every finding of version 0.1.0, and corrects each cell it singled out."""
    decisions, run = read_decisions(STORED / "five-catalogs-decisions.yaml"), extracts()
    decided = apply_decisions(run.findings, decisions, run.normalized.observations)
    statuses = {finding.id: finding.status for finding in decided.findings}
    lapsed = [
        (d.finding, d.reason) for d in decisions.decisions if statuses.get(d.finding) != d.status
    ]
    assert lapsed == []


def test_a_family_of_the_users_own_reads_and_checks_its_table(tmp_path):
    findings = catalint.run(STORED / "jaw", out=tmp_path).findings
    parts = csv_rows(tmp_path, "parts")
    assert [(p["part_number"], p["kind"], p["torque_nm"]) for p in parts] == [
        (f"Spider-JC92-{size}", "jaw_coupling", str(torque))
        for size, torque in ((14, 8), (19, 11), (24, 36), (28, 97), (38, 185), (42, 270))
    ]
    [error] = [finding for finding in findings if finding["severity"] != "info"]
    suspect = error["locations"][0]
    assert error["id"] == "F-e7b4377fdb"
    assert (suspect["quantity"], suspect["raw"], suspect["expected"]) == ("peak_torque", "149", 194)


def test_each_stage_of_the_pipeline_that_init_wrote_leaves_its_outputs(tmp_path, monkeypatch):
    project = stored_project(tmp_path / "project")
    monkeypatch.chdir(project)
    for stage in yaml.safe_load((STORED / "init-pipeline.yaml").read_bytes())["stages"].values():
        assert [name for name in stage["deps"] if not (project / name).exists()] == []
        assert command(*shlex.split(stage["cmd"])[1:]).exit_code == 0
        outputs = [name for entry in stage["outs"] + stage.get("metrics", []) for name in entry]
        assert [name for name in outputs if not (project / name).exists()] == []
    assert json.loads((project / "reports/metrics.json").read_bytes())["parts"]["total"] == 13
