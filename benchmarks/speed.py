"""What `catalint run` costs, as ratios measured in one go.

    python benchmarks/speed.py [text] [pdfs] [corpus] [--copies 10] [--rounds 3] [--jobs N]

text: the five text catalogs, against importing pandera.
pdfs: five real PDFs on one core, against pdfplumber's extract_tables; then small changes to them.
corpus: the corpus's documents with a text layer; small changes to them; and copies of them all.

Ratios are of CPU time, workers included, which a busy machine disturbs less than the clock.
"""

import argparse
import json
import resource
import shutil
import statistics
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
FIVE_PDFS = ("tollok", "thomas_disc", "falk_gear_couplings_metric", "linkbelt", "pencoflex")
EXTRACT_TABLES = """
import sys, pdfplumber
for path in sys.argv[1:]:
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            page.extract_tables()
            page.close()
"""
SMALL_SHEET = "Part Number,d (mm),D (mm),Torque (Nm),Thrust (kN)\n" + "".join(
    f"ZQ{d}00,{d},{d + 27},{d * d // 2},{d}\n" for d in range(20, 60, 2)
)


class Cost(NamedTuple):
    cpu: float
    wall: float
    # Resident memory of the command and its workers together.
    megabytes: float


def measured(*command: str | Path) -> Cost:
    before, start, peak = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter(), 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                family = (process, *process.children(recursive=True))
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.05)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return Cost(cpu, wall, peak / 1e6)


def tell(name: str, cost: Cost, ratio: str = "", target: str = "") -> Cost:
    figures = f"{cost.cpu:.1f} | {cost.wall:.1f} | {cost.megabytes:,.0f}"
    print(f"| {name} | {figures} | {ratio} | {target} |", flush=True)
    return cost


def project(folder: Path, files: list[Path], copies: int = 1) -> Path:
    """Each copy of a file is of another maker, named by the copy and the file's first word."""
    (folder / "sources").mkdir(parents=True)
    entries = []
    for copy in range(copies):
        for path in files:
            name = f"m{copy}_{path.name}"
            shutil.copyfile(path, folder / "sources" / name)
            entries.append({"file": name, "manufacturer": "-".join(name.split("_")[:2])})
    (folder / "sources/catalogs.yaml").write_text(yaml.dump({"sources": entries}))
    return folder


def run(folder: Path, jobs: int | None) -> Cost:
    options = ["--jobs", str(jobs)] if jobs else []
    return measured(CATALINT, "run", folder / "sources", "--out", folder, *options)


def size(folder: Path) -> str:
    metrics = json.loads((folder / "reports/metrics.json").read_bytes())
    parts, values = metrics["parts"]["total"], metrics["values"]["total"]
    return f"{metrics['sources']} sources, {parts:,} parts, {values:,} values"


def small_changes(folder: Path, cold: Cost, jobs: int | None, target: str) -> None:
    """The decision is on the source with the most numbers among those with an alarm."""

    def again(change: str) -> None:
        cost = run(folder, jobs)
        tell(f"then {change}", cost, f"{cost.cpu / cold.cpu:.0%} of the cold run", target)

    (folder / "sources/small.csv").write_text(SMALL_SHEET)
    again("one more small source")
    findings = json.loads((folder / "reports/findings.json").read_bytes())["findings"]
    metrics = json.loads((folder / "reports/metrics.json").read_bytes())
    numbers = {source["source"]: source["numbers"] for source in metrics["by_source"]}
    alarms = (finding for finding in findings if finding["severity"] != "info")
    finding = max(alarms, key=lambda finding: numbers.get(finding["locations"][0]["source"], 0))
    decision = {"finding": finding["id"], "status": "dismissed", "reason": "As printed"}
    (folder / "sources/decisions.yaml").write_text(yaml.dump({"decisions": [decision]}))
    again("one new decision")


def text(scratch: Path, options: argparse.Namespace) -> None:
    config = REPOSITORY / "sources/catalogs.yaml"
    command = [CATALINT, "run", options.shared / "catalogs", "--config", config, "--jobs", "1"]
    rounds = [
        (
            measured(sys.executable, "-c", "import pandera.pandas"),
            measured(*command, "--out", scratch / str(turn)),
        )
        for turn in range(options.rounds)
    ]
    baseline, cold = (
        Cost(*map(statistics.median, zip(*costs, strict=True)))
        for costs in zip(*rounds, strict=True)
    )
    tell("`import pandera.pandas`", baseline)
    ratio = f"{cold.cpu / baseline.cpu:.1f} times the import"
    tell(f"Text catalogs: {size(scratch / '0')}", cold, ratio, "3")


def pdfs(scratch: Path, options: argparse.Namespace) -> None:
    files = [next((options.shared / "corpus").glob(f"{start}*.pdf")) for start in FIVE_PDFS]
    peer = tell("pdfplumber on five PDFs", measured(sys.executable, "-c", EXTRACT_TABLES, *files))
    cold = run(project(scratch, files), 1)
    tell(f"Five PDFs: {size(scratch)}", cold, f"{peer.cpu / cold.cpu:.1f} times as fast", "3")
    small_changes(scratch, cold, 1, "25%")


def corpus(scratch: Path, options: argparse.Namespace) -> None:
    documents = sorted((options.shared / "corpus").iterdir())
    files = [p for p in documents if p.suffix != ".json" and "no_text" not in p.name]
    once = project(scratch / "once", files)
    cold = run(once, options.jobs)
    tell(f"Corpus: {size(once)}", cold)
    small_changes(once, cold, options.jobs, "10%")
    if options.copies > 1:
        many = project(scratch / "many", files, options.copies)
        cost = run(many, options.jobs)
        ratio = f"{cost.cpu / cold.cpu:.1f} times the corpus"
        tell(f"{options.copies} copies: {size(many)}", cost, ratio, f"{1.1 * options.copies:g}")
        small_changes(many, cost, options.jobs, "10%")


def main() -> None:
    parts = {"text": text, "pdfs": pdfs, "corpus": corpus}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("parts", nargs="*", help="by default all three")
    parser.add_argument("--shared", type=Path, default=REPOSITORY.parent / "shared")
    parser.add_argument("--rounds", type=int, default=3, help="of the text catalogs")
    parser.add_argument("--copies", type=int, default=10, help="1 leaves the large run out")
    parser.add_argument("--jobs", type=int, help="for the corpus and its copies")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")

    print("| Run | CPU, s | Clock, s | Peak, MB | Ratio | Target |\n|---|---|---|---|---|---|")
    for name in options.parts or parts:
        with tempfile.TemporaryDirectory() as scratch:
            parts[name](Path(scratch), options)


if __name__ == "__main__":
    main()
