"""How long `catalint run` takes, as ratios measured in one go.

    python benchmarks/speed.py [CATALOGS] [--config FILE] [--rounds 5] [--copies 10]

CATALOGS is a folder of text catalogs, by default ../shared/catalogs. Each run starts with no
outputs and no cache. The commands take turns, so that a busy machine slows all of them alike.
"""

import argparse
import csv
import itertools
import re
import resource
import shutil
import statistics
import string
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil
import yaml

REPOSITORY = Path(__file__).resolve().parent.parent
CATALINT = Path(sys.executable).with_name("catalint")
BASELINE = "import pandera.pandas"


class Timing(NamedTuple):
    wall: float
    cpu: float


def timed(command: list[str | Path]) -> Timing:
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return Timing(wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)


def peak_megabytes(command: list[str | Path]) -> float:
    """Resident memory of the command and its workers together, sampled every 10 ms."""
    peak = 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                family = (process, *process.children(recursive=True))
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.01)
    return peak / 1e6


def part_numbers(out: Path) -> list[str]:
    with (out / "normalized/parts.csv").open(encoding="utf-8", newline="") as file:
        return [row["part_number"] for row in csv.DictReader(file)]


def multiply(catalogs: Path, config: Path, numbers: set[str], copies: int, target: Path) -> None:
    """Copies of the catalogs as if from other makers, each with its own part numbers."""
    settings = yaml.safe_load(config.read_bytes())
    sources, precedence = [], []
    target.mkdir()
    prefixes = ("".join(pair) for pair in itertools.product(string.ascii_uppercase, repeat=2))
    for prefix in itertools.islice(prefixes, copies):
        renamed = {number: prefix + number for number in numbers}
        for entry in settings["sources"]:
            words = re.split(r"(\W+)", (catalogs / entry["file"]).read_text("utf-8"))
            own = {key: f"{prefix}-{entry[key]}" for key in ("file", "manufacturer", "edition")}
            (target / own["file"]).write_text("".join(renamed.get(w, w) for w in words), "utf-8")
            sources.append(entry | own)
        precedence += [f"{prefix}-{edition}" for edition in settings["precedence"]]
    (target / "catalogs.yaml").write_text(yaml.dump({"sources": sources, "precedence": precedence}))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument(
        "catalogs", nargs="?", type=Path, default=REPOSITORY.parent / "shared/catalogs"
    )
    parser.add_argument("--config", type=Path, default=REPOSITORY / "sources/catalogs.yaml")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--copies", type=int, default=10, help="0 leaves the large run out")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        out, many = Path(scratch, "out"), Path(scratch, "many")
        run = [CATALINT, "run", options.catalogs, "--config", options.config, "--out", out]
        commands = {
            BASELINE: [sys.executable, "-c", BASELINE],
            "catalint --help": [CATALINT, "--help"],
            "catalint run": run,
            "catalint run --jobs 1": [*run, "--jobs", "1"],
        }
        memory = {"catalint run": peak_megabytes(run)}
        numbers = set(part_numbers(out))
        if options.copies:
            multiply(options.catalogs, options.config, numbers, options.copies, many)
            large = f"catalint run, {options.copies} times the catalogs"
            commands[large] = [CATALINT, "run", many, "--out", out]
            memory[large] = peak_megabytes(commands[large])
            found = len(set(part_numbers(out)))
            print(f"{len(numbers):,} parts; {found:,} distinct parts in {options.copies} copies\n")

        rounds: dict[str, list[Timing]] = {name: [] for name in commands}
        for _, (name, command) in itertools.product(range(options.rounds), commands.items()):
            shutil.rmtree(out, ignore_errors=True)
            rounds[name].append(timed(command))

    medians = {
        name: Timing(*map(statistics.median, zip(*timings, strict=True)))
        for name, timings in rounds.items()
    }
    print("| Command | Wall, s | CPU, s | Wall / import | Wall / run | Peak, MB |")
    print("|---|---|---|---|---|---|")
    for name, (wall, cpu) in medians.items():
        ratios = (f"{wall / medians[other].wall:.2f}" for other in (BASELINE, "catalint run"))
        peak = f"{memory[name]:.0f}" if name in memory else ""
        print(f"| {name} | {wall:.2f} | {cpu:.2f} | {' | '.join(ratios)} | {peak} |")


if __name__ == "__main__":
    main()
