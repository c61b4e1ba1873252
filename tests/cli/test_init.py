import subprocess
import sys

import yaml

from catalint.project import software
from catalint.project.scaffold import quoted
from tests.releases import command, write
from tests.shared import REPOSITORY


def test_a_new_project_has_the_stages_but_none_of_our_code(tmp_path):
    assert command("init", tmp_path).exit_code == 0

    stages = yaml.safe_load((tmp_path / "dvc.yaml").read_bytes())["stages"]
    outputs = {name for stage in stages.values() for out in stage["outs"] for name in out}
    inputs = {name for stage in stages.values() for name in stage.get("deps", ())} - outputs
    assert inputs == {"sources", "sources/decisions.yaml"}
    assert {p.name for p in (tmp_path / "sources").iterdir()} == {"catalogs.yaml", "decisions.yaml"}


def test_files_that_are_there_stay_as_they_are(tmp_path):
    write(tmp_path, {"sources/catalogs.yaml": "# Mine"})

    assert "Kept" in command("init", tmp_path, "--example").output
    assert (tmp_path / "sources/catalogs.yaml").read_text() == "# Mine"
    assert len(list(tmp_path.glob("sources/*.txt"))) == 5
    assert command("init", tmp_path).exit_code == 2


def test_a_project_is_in_git_wherever_git_is_installed(tmp_path, monkeypatch):
    for name in ("new", "new/inner"):
        command("init", tmp_path / name)
        assert "no_scm" not in (tmp_path / name / ".dvc/config").read_text()
    assert list(tmp_path.rglob(".git")) == [tmp_path / "new/.git"]

    monkeypatch.setenv("PATH", "")
    assert "dvc config --unset core.no_scm" in command("init", tmp_path / "loose").output
    assert "no_scm = true" in (tmp_path / "loose/.dvc/config").read_text()


def test_dvc_sends_no_analytics_from_a_project(tmp_path, monkeypatch):
    from dvc import analytics

    monkeypatch.delenv("DVC_NO_ANALYTICS", raising=False)
    command("init", tmp_path)
    for folder in (tmp_path, REPOSITORY):
        monkeypatch.chdir(folder)
        assert not analytics.is_enabled()


def test_commands_are_quoted_so_that_both_cmd_and_sh_read_them(monkeypatch):
    pipeline = yaml.safe_load((REPOSITORY / "dvc.yaml").read_bytes())
    assert pipeline["vars"] == [{"catalint": '"bin/catalint"'}]
    assert (REPOSITORY / "bin/catalint.cmd").is_file()

    awkward = '/opt/it\'s "$HOME" `x`\\/catalint'
    echoed = subprocess.run(f"printf %s {quoted(awkward)}", shell=True, capture_output=True)
    assert echoed.stdout.decode() == awkward

    monkeypatch.setattr(sys, "platform", "win32")
    assert quoted(r"C:\My tools\catalint.exe") == r'"C:\My tools\catalint.exe"'


def test_every_stage_sees_an_upgrade_and_the_ocr_extra(tmp_path, monkeypatch):
    command("init", tmp_path)
    monkeypatch.chdir(tmp_path)
    stages = yaml.safe_load((tmp_path / "dvc.yaml").read_bytes())["stages"]
    assert stages.pop("software")["always_changed"]
    assert all(stage["deps"].count("build/software.json") == 1 for stage in stages.values())

    def recorded(**versions):
        monkeypatch.setattr(software.metadata, "version", lambda name: versions.get(name, "1"))
        command("stage", "software")
        return (tmp_path / "build/software.json").read_bytes()

    monkeypatch.setattr(software, "_PACKAGE", write(tmp_path / "package", {"units.yaml": "a"}))
    before = recorded()
    assert before == recorded() != recorded(rapidocr="2")
    write(tmp_path / "package", {"units.yaml": "b"})
    assert recorded() != before
