"""The peak memory of `catalint tables` on a long PDF with a full table on every page.

python benchmarks/pdf_memory.py [--pages 1000] [--jobs 1]
"""

import argparse
import json
import random
import tempfile
from pathlib import Path

from reportlab.pdfgen.canvas import Canvas
from speed import CATALINT, measured

ROWS, COLUMNS = 45, 16


def write_catalog(path: Path, pages: int) -> None:
    canvas, numbers = Canvas(str(path)), random.Random(0)
    xs = [30 + 33 * column for column in range(COLUMNS + 1)]
    ys = [800 - 16 * row for row in range(ROWS + 1)]
    for _ in range(pages):
        canvas.setFont("Helvetica", 7)
        canvas.grid(xs, ys)
        for row, y in enumerate(ys[1:]):
            for column, x in enumerate(xs[:-1]):
                text = f"{numbers.uniform(1, 999):.1f}" if row else f"L{chr(65 + column)}"
                canvas.drawString(x + 4, y + 5, text)
        canvas.showPage()
    canvas.save()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--pages", type=int, default=1000)
    parser.add_argument("--jobs", default="1")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "long.pdf")
        write_catalog(path, args.pages)
        cost = measured(CATALINT, "tables", path, "--out", folder, "--jobs", args.jobs)
        tables = json.loads(path.with_suffix(".json").read_bytes())["tables"]
    cells = sum(len(row) for table in tables for row in table["rows"])
    figures = f"{cost.megabytes:.0f} MB at the peak, {cost.wall:.0f} s"
    print(f"{args.pages:,} pages, {cells:,} cells: {figures}")


if __name__ == "__main__":
    main()
