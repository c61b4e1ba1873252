"""How many labelled values of the corpus stand alone in a cell on their part's row or column.

    python benchmarks/corpus_cells.py [NAME...] [--corpus FOLDER] [--skip NAME]

FOLDER holds the documents and truth.json, by default ../shared/corpus. Only the labelled pages of
its PDF files are read. A spanning cell counts on every row and column that it covers.
"""

import argparse
import json
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from speed import REPOSITORY

from catalint.extract.pdf import read_pages
from catalint.model.records.document import Table

# A footnote's mark, or a unit that is printed with its number.
AFTER_A_VALUE = re.compile(r"[^\d.,]*")


def plain(text: str) -> str:
    return re.sub("[−–]", "-", "".join(unicodedata.normalize("NFKC", text).split()))


def tokens(text: str) -> set[str]:
    return set(re.findall(r"[a-z]+|\d+", text.casefold())) - {"x"}


def spread(table: Table) -> list[list[str]]:
    """The texts, with each one at every position that its cell covers."""
    rows = [[""] * len(row) for row in table.rows]
    for r, row in enumerate(table.rows):
        for c, cell in enumerate(row):
            for covered in rows[r : r + cell.row_span] if cell.text else ():
                covered[c : c + cell.column_span] = [cell.text] * cell.column_span
    return rows


def places(table: Table, label: str) -> Iterator[list[str]]:
    """The cells of each row and column that a cell names, with the series left aside."""
    rows = spread(table)
    wanted = tokens(label)
    for r, row in enumerate(table.rows):
        for c, cell in enumerate(row):
            named = tokens(cell.text)
            shared = wanted & named
            if any(map(str.isdigit, shared)) and wanted in (shared, wanted | named):
                yield [text for line in rows[r : r + cell.row_span] for text in line]
                yield [text for line in rows for text in line[c : c + cell.column_span]]


def stands_alone(printed: str, cells: list[str]) -> bool:
    value = plain(printed)
    return any(
        text.startswith(value) and AFTER_A_VALUE.fullmatch(text[len(value) :])
        for text in (plain(cell).lstrip(":") for cell in cells)
    )


def missing(part: dict[str, Any], tables: list[Table], is_sheet: bool) -> list[str]:
    """The values that are not on the part's best row or column of any table."""
    values = [value["printed"] for value in part["values"]]
    found: set[str] = set()
    for table in tables:
        # A data sheet has one part, so all its cells are that part's.
        whole = [[cell.text for row in table.rows for cell in row]]
        candidates = whole if is_sheet else places(table, part["label"])
        found |= max(
            ({value for value in values if stands_alone(value, cells)} for cells in candidates),
            key=len,
            default=set(),
        )
    return [value for value in values if value not in found]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", metavar="NAME", help="only files with this in the name")
    parser.add_argument("--corpus", type=Path, default=REPOSITORY.parent / "shared/corpus")
    parser.add_argument("--skip", action="append", default=[], metavar="NAME")
    args = parser.parse_args()
    if not (args.corpus / "truth.json").is_file():
        parser.error(f"needs the documents and truth.json in {args.corpus}")

    total = lost = 0
    for document in json.loads((args.corpus / "truth.json").read_bytes()):
        name = document["file"]
        chosen = any(part in name for part in args.names or [""])
        if not name.endswith(".pdf") or not chosen or any(part in name for part in args.skip):
            continue
        for page in document["pages"]:
            (content,) = read_pages(args.corpus / name, range(page["page"] - 1, page["page"]))
            count = sum(len(part["values"]) for part in page["parts"])
            absent = [
                f"{part['label']}: {value}"
                for part in page["parts"]
                for value in missing(part, content.tables, is_sheet=page["at_least"] == 1)
            ]
            total, lost = total + count, lost + len(absent)
            score = f"{count - len(absent):3} of {count:<3}"
            print(f"{name:<46} page {page['page']:<3} {score} {'; '.join(absent)}")
    print(f"{total - lost} of {total} values stand alone: {1 - lost / max(total, 1):.1%}")


if __name__ == "__main__":
    main()
