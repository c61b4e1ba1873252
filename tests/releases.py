"""Small catalogs of our own making, and releases for tests to read."""

import atexit
import csv
import shutil
import tempfile
from functools import cache
from pathlib import Path

from click.testing import CliRunner

import catalint
from catalint.cli import main
from tests.shared import SOURCES

HEADER = ("Part Number", "d (mm)", "D (mm)", "L (mm)", "Torque (Nm)", "Thrust (kN)")
SHAFTS = (20, 24, 28, 32, 36, 40)


def bushing(shaft, **changes):
    """Its thrust is 2 × torque / shaft, as friction demands."""
    thrust = shaft + 1.5
    cells = {
        "number": f"AX{shaft}00",
        "shaft": shaft,
        "outer": shaft + 27,
        "length": shaft // 4 + 12,
        "torque": round(thrust * shaft / 2),
        "thrust": thrust,
    }
    return tuple((cells | changes).values())


def catalog(rows=None, header=HEADER, **changes):
    """A text catalog; `AX2400={"torque": 1}` changes a cell. Its first part is on line 5."""
    if rows is None:
        rows = [bushing(shaft, **changes.get(f"AX{shaft}00", {})) for shaft in SHAFTS]
    lines = [
        "| " + " | ".join(map(str, row)) + " |" for row in (header, ["---"] * len(header), *rows)
    ]
    return "\n".join(["# Axion keyless bushings", "", *lines, ""])


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def release(folder, files):
    """Runs on these sources, and returns the folder with sources/ and the release."""
    return catalint.run(write(folder / "sources", files), out=folder).folder


def command(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def contents(folder):
    """All that a reader can open in the two folders of a release."""
    paths = (path for name in ("normalized", "reports") for path in (folder / name).rglob("*"))
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in paths if p.is_file()}


def csv_rows(folder, table):
    with (folder / "normalized" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def example():
    """The folder of a run on sources/. Copy it before changing it."""
    return catalint.run(SOURCES, out=_scratch()).folder


@cache
def sound():
    """The folder of a run on one faultless catalog. Copy it before changing it."""
    return release(_scratch(), {"axion.md": catalog()})


def _scratch():
    folder = Path(tempfile.mkdtemp(prefix="catalint-"))
    atexit.register(shutil.rmtree, folder)
    return folder
