"""The F1 of `catalint tables` on ICDAR 2013, and its speed on one core against pdfplumber.

    python benchmarks/icdar.py [FOLDER] [--scorer FILE] [--rounds 3]

FOLDER holds NAME.pdf and NAME-str.xml, by default ../shared/icdar2013. Both readers start as new
processes and take turns, so that a busy machine slows them alike.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from speed import CATALINT, REPOSITORY, measured

SHARED = REPOSITORY.parent / "shared"
PDFPLUMBER = """
import json, pathlib, sys, pdfplumber
for path in map(pathlib.Path, sys.argv[2:]):
    tables = []
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            tables += [{"page": page.page_number, "rows": rows} for rows in page.extract_tables()]
            page.close()
    pathlib.Path(sys.argv[1], path.stem + ".json").write_text(json.dumps({"tables": tables}))
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", nargs="?", type=Path, default=SHARED / "icdar2013")
    parser.add_argument("--scorer", type=Path, default=SHARED / "score_tables.py")
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()
    files = sorted(args.folder.glob("*.pdf"))
    if not files or not args.scorer.is_file():
        parser.error(f"needs the documents in {args.folder} and the scorer {args.scorer}")

    with tempfile.TemporaryDirectory() as ours, tempfile.TemporaryDirectory() as theirs:
        readers = {
            "catalint": (ours, [CATALINT, "tables", *files, "--out", ours, "--jobs", "1"]),
            "pdfplumber": (theirs, [sys.executable, "-c", PDFPLUMBER, theirs, *files]),
        }
        seconds: dict[str, list[float]] = {name: [] for name in readers}
        for _ in range(args.rounds):
            for name, (_, command) in readers.items():
                seconds[name].append(measured(*command).cpu)
        medians = {name: statistics.median(times) for name, times in seconds.items()}
        for name, (out, _) in readers.items():
            scoring = [sys.executable, args.scorer, args.folder, out]
            score = subprocess.run(scoring, check=True, capture_output=True, text=True).stdout
            print(f"{name:<10} {medians[name]:5.2f} s of CPU  {score.strip()}")
    print(f"catalint is {medians['pdfplumber'] / medians['catalint']:.1f} times as fast")


if __name__ == "__main__":
    main()
