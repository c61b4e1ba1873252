import json
import os
import shutil
import subprocess
import sys
import time

import psutil
import pytest

from catalint.extract import stage
from tests.releases import catalog, command, contents, csv_rows, release, sound, write
from tests.shared import SOURCES

SLIPPED = catalog(AX2800={"torque": 431})
MAIN = [sys.executable, "-c", "from catalint.cli import main; main()"]


def findings(folder):
    return json.loads((folder / "reports/findings.json").read_bytes())["findings"]


def test_findings_do_not_fail_a_run_unless_asked_and_undecided(tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {"sources/axion.md": SLIPPED}))
    result = command("run")
    assert (result.exit_code, "AX2800 torque is 431" in result.output) == (0, True)
    assert command("run", "--fail-on", "warning").exit_code == 1

    [finding] = findings(tmp_path)
    decision = f"decisions: [{{finding: {finding['id']}, status: reported, reason: Written to}}]"
    write(tmp_path, {"sources/decisions.yaml": decision})
    assert command("run", "--fail-on", "error").exit_code == 0


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("broken.pdf", "not a PDF", "broken.pdf"),
        ("catalogs.yaml", "precedense: []", "catalogs.yaml: precedense: unknown key"),
        ("decisions.yaml", "decisions: [{}]", "decisions.yaml"),
    ],
)
def test_unusable_input_is_named_and_leaves_the_outputs(tmp_path, name, text, cause):
    folder = shutil.copytree(sound(), tmp_path / "project")
    write(folder / "sources", {"axion.md": SLIPPED, name: text})
    result = command("run", folder / "sources", "--out", folder)

    assert (result.exit_code, len(result.output.splitlines())) == (2, 1)
    assert cause in result.output
    assert contents(folder) == contents(sound())


def test_keep_going_publishes_the_readable_sources(tmp_path):
    sources = write(tmp_path / "sources", {"axion.md": catalog(), "broken.pdf": "not a PDF"})

    assert command("run", sources, "--out", tmp_path, "--keep-going").exit_code == 0
    assert len(csv_rows(tmp_path, "parts")) == 6
    assert [f["locations"][0]["source"] for f in findings(tmp_path)] == ["broken.pdf"]


def test_two_configurations_need_a_choice(tmp_path):
    write(tmp_path, {"a/axion.md": catalog(), "a/catalogs.yaml": "", "b/catalogs.yaml": ""})
    result = command("run", tmp_path / "a", tmp_path / "b", "--out", tmp_path)

    assert (result.exit_code, "choose one with --config" in result.output) == (2, True)


def test_only_a_changed_source_is_extracted_again(tmp_path, monkeypatch):
    release(tmp_path, {"axion.md": catalog(), "notes.md": "Nothing yet."})
    read, read_all = [], stage.read_all

    def recording(sources, **options):
        read.extend(source.name for source in sources)
        return read_all(sources, **options)

    monkeypatch.setattr(stage, "read_all", recording)
    release(tmp_path, {"notes.md": "Still nothing."})

    assert read == ["notes.md"]


def test_two_processes_under_the_c_locale_write_the_same_bytes_as_one(tmp_path):
    out = tmp_path / "año 2026"
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    arguments = ["run", sound() / "sources", "--out", out, "--jobs", "2"]
    subprocess.run([*MAIN, *arguments], env=ascii_only, check=True, capture_output=True)

    assert contents(out) == contents(sound())


def test_a_second_process_that_dies_is_reported_and_nothing_is_published(tmp_path):
    arguments = ["run", SOURCES, "--out", tmp_path, "--jobs", "2"]
    with psutil.Popen([*MAIN, *arguments], stderr=subprocess.PIPE, text=True) as run:
        while not (workers := run.children()):
            assert run.poll() is None
            time.sleep(0.01)
        for worker in workers:
            worker.kill()
        message = run.stderr.read()

    assert (run.returncode, len(message.splitlines())) == (2, 1)
    assert "a worker process died" in message
    assert contents(tmp_path) == {}


def test_help_loads_no_data_library():
    result = subprocess.run(
        [sys.executable, "-X", "importtime", *MAIN[1:], "--help"], capture_output=True, text=True
    )
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}

    assert "click" in imported
    assert not imported & {"numpy", "pandas", "pandera", "pyarrow", "pydantic", "pypdfium2"}
