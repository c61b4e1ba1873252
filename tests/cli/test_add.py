import json

import pytest
import yaml

from catalint.model.records.findings import finding_id
from catalint.project import config_file
from tests.releases import HEADER, catalog, command, csv_rows, release, write

CONFIG = """\
# Ours.
sources:
  - file: axion-2025.md  # From the web site.
    manufacturer: Axion
    edition: spring
    tables:
      # Nobody knows why it is headed so.
      - {match: Figure, columns: {5: {quantity: torque, unit: Nm}}}

# The newest first.
precedence: [spring]
"""
ODD_HEADER = (*HEADER[:4], "Figure", HEADER[5])
OLD = catalog(header=ODD_HEADER, AX2800={"torque": 431})
NEW = catalog(header=ODD_HEADER, AX2800={"torque": 431}, AX2400={"torque": 294, "thrust": 24.5})


@pytest.fixture
def project(tmp_path, monkeypatch):
    folder = write(tmp_path / "project/sources", {"catalogs.yaml": CONFIG, "axion-2025.md": OLD})
    write(tmp_path, {"axion-2026.md": NEW, "axion-2025.md": NEW})
    monkeypatch.chdir(folder.parent)
    return folder.parent


def settings(project):
    return yaml.safe_load((project / "sources/catalogs.yaml").read_bytes())


def files(project):
    paths = (p for name in ("sources", "superseded") for p in (project / name).rglob("*"))
    return {path.relative_to(project).as_posix(): path.read_text() for path in paths}


def alarms(project):
    findings = json.loads((project / "reports/findings.json").read_bytes())["findings"]
    return {f["id"]: f["status"] for f in findings if f["severity"] != "info"}


def test_a_new_edition_takes_the_entry_and_the_old_file_is_put_aside(project):
    assert command("add", "../axion-2026.md", "--replaces", "sources/axion-2025.md").exit_code == 0

    renamed = CONFIG.replace("axion-2025", "axion-2026").replace("spring", "axion-2026")
    assert files(project) == {
        "sources/catalogs.yaml": renamed,
        "sources/axion-2026.md": NEW,
        "superseded/axion-2025.md": OLD,
    }


def test_a_file_may_be_replaced_by_one_of_its_name(project):
    assert command("add", "../axion-2025.md", "--replaces", "spring").exit_code == 0

    assert files(project)["sources/axion-2025.md"] == NEW
    assert files(project)["superseded/axion-2025.md"] == OLD


@pytest.mark.parametrize("keep", [[], ["--keep"]])
def test_decisions_hold_and_no_old_finding_is_new(project, keep):
    before = release(project.parent / "before", {"catalogs.yaml": CONFIG, "axion-2025.md": OLD})
    [finding] = alarms(before)
    command("review", finding, "--accept", "--reason", "As the thrust demands", "--data", before)
    command("add", "../axion-2026.md", "--replaces", "axion-2025.md", *keep)
    release(project, {})

    parts = {p["part_number"]: p for p in csv_rows(project, "parts")}
    assert (parts["AX2400"]["torque_nm"], parts["AX2400"]["manufacturer"]) == ("294", "Axion")
    assert (parts["AX2800"]["torque_nm"], parts["AX2800"]["status"]) == ("413", "corrected")
    assert list(alarms(project).values()) == ["accepted"]
    changes = json.loads(command("diff", before, project, "--json").output)
    assert [f["rule"] for f in changes["findings_new"]] == ["revision"] * len(keep)
    assert "\n\n# The newest first.\nprecedence" in files(project)["sources/catalogs.yaml"]


def test_a_decision_on_the_second_print_outlives_the_first_and_can_be_withdrawn(project):
    [first] = alarms(release(project, {}))
    command("add", "../axion-2026.md", "--replaces", "axion-2025.md", "--keep")
    # Version 0.1.0 gave each edition's print a finding, and a stored decision may name the second.
    entry = f"{{finding: {finding_id(first, 1)}, status: reported, reason: Written to}}"
    assert alarms(release(project, {"decisions.yaml": f"decisions: [{entry}]"})) == {
        first: "reported"
    }
    write(project.parent, {"axion-2027.md": NEW})
    command("add", "../axion-2027.md", "--replaces", "axion-2026.md")
    (project / "sources/axion-2025.md").unlink()

    assert alarms(release(project, {}))[first] == "reported"
    assert command("review", first, "--withdraw").exit_code == 0
    assert alarms(release(project, {}))[first] == "open"


def test_translations_are_replaced_one_by_one(project):
    entries = [{"file": f"ax-{code}.md", "edition": "ax"} for code in ("en", "de")]
    write(project / "sources", {"catalogs.yaml": yaml.dump({"sources": entries})})
    write(project / "sources", {"ax-en.md": OLD, "ax-de.md": OLD})
    write(project.parent, {"ax-2026-en.md": NEW, "ax-2026-de.md": NEW})

    command("add", "../ax-2026-en.md", "--replaces", "ax-en.md")
    assert settings(project)["precedence"] == ["ax-2026", "ax"]
    command("add", "../ax-2026-de.md", "--replaces", "ax-de.md")
    assert settings(project)["precedence"] == ["ax-2026"]
    assert [entry["edition"] for entry in settings(project)["sources"]] == ["ax-2026"] * 2


@pytest.mark.parametrize("text", [None, "# Nothing yet.", "sources: []\r\n"])
def test_a_first_catalog_gets_its_maker_whatever_the_name(tmp_path, monkeypatch, text):
    monkeypatch.chdir(write(tmp_path, {"axion.md": OLD, "sources/.keep": ""}))
    if text:
        (tmp_path / "sources/catalogs.yaml").write_bytes(text.encode())

    assert command("add", "axion.md", "--manufacturer", "No").exit_code == 0
    assert settings(tmp_path)["sources"] == [{"file": "axion.md", "manufacturer": "No"}]
    assert ("# Nothing" in files(tmp_path)["sources/catalogs.yaml"]) == ("#" in (text or ""))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["../absent.md"], "absent.md"),
        (["../axion-2025.md"], "is another file of that name"),
        (["../axion-2026.md", "--replaces", "axion.md"], "name axion-2025.md"),
        (["sources/axion-2025.md", "--replaces", "axion-2025.md"], "the very file"),
    ],
)
def test_a_refusal_names_its_cause_and_changes_nothing(project, arguments, cause):
    before = files(project)
    result = command("add", *arguments)

    assert (result.exit_code, cause in result.output) == (2, True)
    assert files(project) == before


@pytest.mark.parametrize("name", ["axion-2025.md", "axion-2026.md"])
def test_a_failed_save_leaves_the_project_as_it_was(project, monkeypatch, name):
    def full_disk(*_, **__):
        raise OSError(28, "No space left on device")

    before = files(project)
    monkeypatch.setattr(config_file, "write_whole", full_disk)

    assert command("add", f"../{name}", "--replaces", "axion-2025.md").exit_code == 2
    assert files(project) == before
