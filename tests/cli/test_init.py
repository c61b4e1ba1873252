import yaml

from tests.releases import command, write


def test_a_new_project_has_the_stages_but_none_of_our_code(tmp_path):
    assert command("init", tmp_path).exit_code == 0

    stages = yaml.safe_load((tmp_path / "dvc.yaml").read_bytes())["stages"]
    outputs = {name for stage in stages.values() for out in stage["outs"] for name in out}
    inputs = {name for stage in stages.values() for name in stage["deps"]} - outputs
    assert inputs == {"sources", "sources/decisions.yaml"}
    assert {p.name for p in (tmp_path / "sources").iterdir()} == {"catalogs.yaml", "decisions.yaml"}


def test_files_that_are_there_stay_as_they_are(tmp_path):
    write(tmp_path, {"sources/catalogs.yaml": "# Mine"})

    assert "Kept" in command("init", tmp_path, "--example").output
    assert (tmp_path / "sources/catalogs.yaml").read_text() == "# Mine"
    assert len(list(tmp_path.glob("sources/*.txt"))) == 5
    assert command("init", tmp_path).exit_code == 2


def test_dvc_is_told_whether_there_is_git(tmp_path):
    (tmp_path / "tracked/.git").mkdir(parents=True)
    for name in ("tracked/data", "loose"):
        command("init", tmp_path / name)

    assert "no_scm" not in (tmp_path / "tracked/data/.dvc/config").read_text()
    assert "no_scm = true" in (tmp_path / "loose/.dvc/config").read_text()
