"""A library is taken in batches, and neither the cache nor the processes show in the outputs."""

import json
import os
import pickle
import shutil
import sqlite3
from contextlib import closing
from hashlib import sha256

import pytest

import catalint
from catalint.batches import steps
from catalint.batches.grouping import Outline, related
from catalint.batches.store import Stored
from catalint.model.records.catalog import Source
from catalint.model.settings.config import Config
from catalint.model.system import progress
from tests.releases import catalog, command, contents, csv_rows, write

MAKERS = """\
sources:
  - {file: a.md, manufacturer: Axion}
  - {file: b.md, manufacturer: Borel}
  - {file: c.md, manufacturer: Axion}
"""
SOURCES = {
    "catalogs.yaml": MAKERS,
    "a.md": catalog(AX2800={"torque": 431}),
    "b.md": catalog(AX2400={"torque": 360}).replace("AX", "BO"),
    "c.md": catalog().replace("AX", "CX"),
}


def run_findings(folder):
    return json.loads((folder / "reports/findings.json").read_bytes())["findings"]


def run(folder, changes, jobs=1):
    catalint.run(write(folder / "sources", changes), out=folder, jobs=jobs)
    return folder


@pytest.fixture(scope="module")
def cold(tmp_path_factory):
    return run(tmp_path_factory.mktemp("library"), SOURCES)


@pytest.fixture
def warm(cold, tmp_path):
    return shutil.copytree(cold, tmp_path / "warm")


@pytest.fixture
def work(monkeypatch):
    """The sources that each step is given."""
    done = {"normalize_source": [], "check_batch": [], "publish_batch": []}

    def record(name, step):
        def recording(first, *others):
            done[name] += first.names if isinstance(first, steps.Batch) else [first.source.name]
            return step(first, *others)

        monkeypatch.setattr(steps, name, recording)

    for name in done:
        record(name, getattr(steps, name))
    return done


def test_a_changed_source_costs_its_own_batch_and_gives_the_bytes_of_a_cold_run(
    warm, work, tmp_path
):
    change = {"a.md": catalog().replace("AX2000", "AX2001") + "\n\n" + catalog().replace("AX", "A")}
    run(warm, change)

    assert list(work.values()) == [["a.md"], ["a.md", "c.md"], ["a.md", "c.md"]]
    assert contents(warm) == contents(run(tmp_path, SOURCES | change))


def test_a_decision_publishes_its_own_batch_again_and_checks_nothing(warm, work, monkeypatch):
    monkeypatch.chdir(warm)
    [finding] = (f for f in run_findings(warm) if f["locations"][0]["source"] == "b.md")
    assert command("review", finding["id"], "--accept", "--reason", "As the thrust").exit_code == 0
    run(warm, {})

    assert list(work.values()) == [[], [], ["b.md"]]
    torques = {part["part_number"]: part["torque_nm"] for part in csv_rows(warm, "parts")}
    assert (torques["BO2400"], torques["AX2400"], torques["AX2800"]) == ("306", "306", "431")


def test_a_changed_setting_or_knowledge_file_is_not_served_from_the_cache(warm, work):
    run(warm, {"catalogs.yaml": MAKERS.replace("Borel", "Borel, language: de")})
    assert work["normalize_source"] == ["b.md"]

    for text in ("quantities: {}", "families: {}"):
        work["normalize_source"].clear()
        run(warm, {"catalogs.yaml": f"{MAKERS}knowledge: [own.yaml]", "own.yaml": text})
        assert work["normalize_source"] == ["a.md", "b.md", "c.md"]


def test_a_damaged_cache_and_two_processes_change_no_byte(cold, warm):
    for entry in (warm / ".catalint/cache").iterdir():
        entry.write_bytes(entry.read_bytes()[:-9])
    shutil.rmtree(warm / "normalized")

    assert contents(run(warm, {}, jobs=2)) == contents(cold)


def test_the_stages_of_dvc_write_the_bytes_of_a_run_even_without_their_cache(
    cold, tmp_path, monkeypatch
):
    write(tmp_path / "sources", SOURCES)
    monkeypatch.chdir(tmp_path)
    for stage in ("extract", "normalize", "reconcile", "validate", "publish", "report", "release"):
        if stage == "publish":
            shutil.rmtree(".catalint")
        assert command("stage", stage).exit_code == 0

    assert contents(tmp_path) == contents(cold)


def test_every_batch_refers_to_its_own_observations(cold):
    observed = {row["observation"]: row for row in csv_rows(cold, "observations")}
    cited = [
        (row, observed[number])
        for table, column in (("values", "witnesses"), ("checks", "observations"))
        for row in csv_rows(cold, table)
        for number in row[column].split()
    ]
    cited += [(row, observed[row["observation"]]) for row in csv_rows(cold, "locations")]

    assert list(observed) == list(map(str, range(len(observed))))
    assert {row["source"] for row, _ in cited} == {"a.md", "b.md", "c.md"}
    assert all(row["source"] == seen["source"] for row, seen in cited)
    assert all(row.get("raw", seen["raw"]) == seen["raw"] for row, seen in cited)
    with closing(sqlite3.connect(cold / "normalized/catalog.sqlite")) as database:
        query = 'SELECT count(*) FROM "values" JOIN observations USING (observation, source, raw)'
        assert database.execute(query).fetchone() == (len(csv_rows(cold, "values")),)


def test_unrelated_sources_of_one_stem_are_two_editions(tmp_path):
    run(tmp_path, {"x.md": catalog(), "x.txt": catalog().replace("AX", "BO")})

    assert len({row["edition"] for row in csv_rows(tmp_path, "editions")}) == 2


def test_sources_belong_together_by_maker_by_edition_or_by_an_unowned_part():
    listed = {
        "a": ("Axion", "1"),
        "b": ("axion drives", "2"),
        "c": ("Borel", "1"),
        "d": ("Corvin", "3"),
        "e": ("", "3"),
        "f": ("", "4"),
        "g": ("", "5"),
    }
    outlines = [
        Outline(Source(n, maker, "", "."), (part,), 1) for n, (maker, part) in listed.items()
    ]
    config = Config(sources=[{"file": name, "edition": "one"} for name in "fg"])

    assert related(outlines, config) == [["a", "b"], ["c"], ["d", "e"], ["f", "g"]]


def test_an_entry_that_names_a_function_is_not_loaded(tmp_path):
    stored = Stored(tmp_path, "key", lambda: ("made", "made"))
    body = pickle.dumps([pickle.dumps(os.getcwd)] * 2)
    stored.path.write_bytes(sha256(body).digest() + body)

    assert stored.summary() == "made"


def test_long_work_is_told_in_a_log(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(progress, "SECONDS_BETWEEN_LINES", 0)
    run(tmp_path, {"a.md": catalog()})

    assert "Checking: batch 1 of 1\n" in capsys.readouterr().err
