"""How well catalogs of other makers become parts, with no configuration.

    python benchmarks/corpus.py [NAME...] [--shared FOLDER] [--out FOLDER] [--draw COUNT] [--seed N]

FOLDER holds corpus/ and cases/ with their scorers, by default ../shared. Each catalog is run alone.
`--out` keeps the releases, and reuses those that are there. `--draw` then lists parts drawn at
random from pages without labels, to be compared with the page by eye.
"""

import argparse
import csv
import json
import os
import random
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from speed import REPOSITORY


def score(script: Path, *arguments: object) -> None:
    catalint = Path(sys.executable).with_name("catalint")
    command = [sys.executable, str(script), *map(str, arguments)]
    subprocess.run(command, env={"CATALINT": str(catalint), **os.environ}, check=False)


def unlabelled_parts(corpus: Path, out: Path) -> list[list[dict[str, str]]]:
    """The values of each part that has none on a labelled page."""
    found = []
    for truth in json.loads((corpus / "truth.json").read_bytes()):
        path = out / truth["file"] / "normalized/values.csv"
        if not path.exists():
            continue
        labelled = {str(page["page"] or "") for page in truth["pages"]}
        parts: dict[str, list[dict[str, str]]] = defaultdict(list)
        with path.open(encoding="utf-8-sig", newline="") as file:
            for row in csv.DictReader(file):
                parts[row["part_number"]].append(row)
        parts.pop("", None)
        found += [rows for rows in parts.values() if labelled.isdisjoint(r["page"] for r in rows)]
    return found


def show(values: list[dict[str, str]]) -> None:
    first, pages = values[0], " ".join(sorted({value["page"] for value in values}))
    print(f"{first['source']} p. {pages}: {first['part_number']} ({first['kind']})")
    for value in values:
        print(f"    {value['label']}: {value['raw']} = {value['value']} {value['unit']}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("names", nargs="*")
    parser.add_argument("--shared", type=Path, default=REPOSITORY.parent / "shared")
    parser.add_argument("--out", type=Path)
    parser.add_argument("--draw", type=int, default=0)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    corpus = options.shared / "corpus"
    if not corpus.is_dir():
        sys.exit(f"{corpus}: no such folder")
    with tempfile.TemporaryDirectory() as scratch:
        out = options.out or Path(scratch)
        score(options.shared / "score_corpus.py", corpus, out, *options.names)
        if not options.names:
            score(options.shared / "score_cases.py", options.shared / "cases")
        parts = unlabelled_parts(corpus, out) if options.draw else []
        drawn = random.Random(options.seed).sample(parts, min(options.draw, len(parts)))
        for values in sorted(drawn, key=lambda rows: (rows[0]["source"], rows[0]["page"])):
            show(values)


if __name__ == "__main__":
    main()
