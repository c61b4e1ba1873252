"""Whatever happens to a writer, readers find one whole release."""

import errno
import itertools
import json
import multiprocessing
import os
import signal
import sys
from pathlib import Path

import pytest

from catalint import CatalintError
from catalint.release import write as writing
from catalint.release.write import locked, write_release
from tests.releases import contents, write

TABLES = [
    "parts",
    "edition_parts",
    "values",
    "observations",
    "checks",
    "tables",
    "editions",
    "sources",
]
DISK_EVENTS = {"open", "os.link", "os.mkdir", "os.remove", "os.rename", "os.rmdir", "os.symlink"}
USERS = {"normalized/notes.txt": "mine", "reports/letters/to-maker.md": "also mine"}
REFUSED = 2


def files(lookup):
    """A release in which every file differs from those of other releases."""
    resources = [
        {
            "name": name,
            "schema": {"fields": []},
            "path": f"{name}.csv",
            "parquet": {"path": f"{name}.parquet"},
        }
        for name in (*TABLES, lookup)
    ]
    return {
        "normalized/datapackage.json": json.dumps(
            {"schema_version": 1, "kinds": {}, "ratings": [], "resources": resources}
        ).encode(),
        "normalized/parts.csv": f"parts {lookup}".encode(),
        f"normalized/{lookup}.csv": lookup.encode(),
        "reports/findings.json": f"findings {lookup}".encode(),
    }


OLD, NEW = files("old"), files("new")


def with_users(release):
    return release | {name: text.encode() for name, text in USERS.items()}


def old_release(folder):
    write_release(write(folder, USERS), OLD)
    return folder


def started(task):
    def child():
        try:
            task()
        except CatalintError as error:
            os._exit(REFUSED if "previous outputs are untouched" in str(error) else 1)

    process = multiprocessing.get_context("fork").Process(target=child)
    process.start()
    return process


def ended(process):
    process.join()
    return process.exitcode


def write_with_fault(folder, step, fault):
    """Calls `fault` before the writer's `step`th use of the disk, and before each later one."""
    steps = itertools.count()

    def task():
        def hook(event, _):
            if event in DISK_EVENTS and next(steps) >= step:
                fault()

        sys.addaudithook(hook)
        write_release(folder, NEW)
        os._exit(0)

    return ended(started(task))


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def fill_disk():
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def test_a_release_replaces_the_last_one_and_keeps_the_files_of_users(tmp_path):
    write(old_release(tmp_path), {"reports/certification.json": "for the old dataset"})
    (tmp_path / "normalized/parts.csv").chmod(0o640)
    write_release(tmp_path, NEW)

    assert contents(tmp_path) == with_users(NEW)
    assert (tmp_path / "normalized/parts.csv").stat().st_mode & 0o777 == 0o640
    assert not any(path.is_symlink() for path in tmp_path.rglob("*"))


def test_an_unchanged_dataset_keeps_its_certificate(tmp_path):
    write(old_release(tmp_path), {"reports/certification.json": "still true"})
    write_release(tmp_path, OLD)

    assert (tmp_path / "reports/certification.json").read_text() == "still true"


def test_a_kill_at_any_step_leaves_one_whole_release_and_the_next_run_tidies_up(tmp_path):
    seen = []
    for step in itertools.count():
        folder = old_release(tmp_path / str(step))
        if write_with_fault(folder, step, kill) == 0:
            break
        found = {name: text for name, text in contents(folder).items() if "/." not in name}
        seen.append([with_users(OLD), with_users(NEW)].index(found))

        write_release(folder, NEW)
        assert contents(folder) == with_users(NEW)
        assert not any(path.is_symlink() for path in folder.rglob("*"))
    assert seen == sorted(seen)
    assert set(seen) == {0, 1}


def test_a_disk_that_fills_at_any_step_is_reported_and_leaves_the_old_release(tmp_path):
    for step in itertools.count():
        folder = old_release(tmp_path / str(step))
        status = write_with_fault(folder, step, fill_disk)
        found = {name: text for name, text in contents(folder).items() if "/." not in name}
        if status == 0:
            break
        assert (status, found) == (REFUSED, with_users(OLD))
    assert step > 10
    assert found == with_users(NEW)


@pytest.mark.parametrize("closed", [".catalint", "normalized", "reports"])
def test_a_read_only_folder_is_reported_and_leaves_the_old_release(tmp_path, closed):
    for path in (old_release(tmp_path), *tmp_path.rglob("*")):
        path.chmod(0o777)
    (tmp_path / closed).chmod(0o555)

    def task():
        os.chdir(tmp_path)
        # Permissions do not bind root.
        if os.geteuid() == 0:
            os.setuid(65534)
        write_release(Path(), NEW)

    assert ended(started(task)) == REFUSED
    assert contents(tmp_path) == with_users(OLD)


def test_two_writers_at_once_take_turns(tmp_path):
    old_release(tmp_path)

    def alternate(first):
        for turn in range(10):
            write_release(tmp_path, files(f"{first}{turn}"))

    writers = [started(lambda name=name: alternate(name)) for name in "ab"]

    assert list(map(ended, writers)) == [0, 0]
    assert contents(tmp_path) in (with_users(files("a9")), with_users(files("b9")))


def test_a_writer_does_not_wait_for_ever(tmp_path, monkeypatch):
    monkeypatch.setattr(writing, "LOCK_SECONDS", 0.05)

    with locked(tmp_path), pytest.raises(CatalintError, match="another catalint is writing"):
        write_release(tmp_path, NEW)


def test_a_file_system_without_links_still_gets_the_release(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.EPERM, os.strerror(errno.EPERM))

    monkeypatch.setattr(Path, "symlink_to", refuse)
    monkeypatch.setattr(Path, "hardlink_to", refuse)
    write_release(old_release(tmp_path), NEW)

    assert contents(tmp_path) == with_users(NEW)


def test_a_descriptor_cannot_have_files_outside_the_dataset_removed(tmp_path):
    package = old_release(tmp_path) / "normalized/datapackage.json"
    package.write_text(package.read_text().replace("old.csv", "../reports/letters/to-maker.md"))
    write_release(tmp_path, NEW)

    assert (tmp_path / "reports/letters/to-maker.md").read_text() == "also mine"
