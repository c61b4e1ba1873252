"""`catalint tables`: the grids of any source, with no meaning attached."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from catalint.cli.options import jobs_option
from catalint.model.errors import InputError
from catalint.model.language.text import printable
from catalint.model.records.document import Document, Gap, Table
from catalint.model.system.files import write_whole

SCHEMA_VERSION = 1
MOST_PLACES = 20


def one_character(ctx: click.Context, param: click.Parameter, value: str | None) -> str | None:
    if value is not None and len(value) != 1:
        raise click.BadParameter("give one character, such as ';'")
    return value


@click.command()
@click.argument(
    "files", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path)
)
@click.option(
    "--out",
    metavar="DIR",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="Folder for one STEM.json a file.",
)
@jobs_option
@click.option("--encoding", metavar="NAME", help="Of text files, where it cannot be told.")
@click.option(
    "--delimiter",
    metavar="CHAR",
    callback=one_character,
    help="Of CSV files, where it cannot be told.",
)
def tables(
    files: tuple[Path, ...],
    out: Path,
    jobs: int | None,
    encoding: str | None,
    delimiter: str | None,
) -> None:
    """Write the tables of PDF, text or sheet files as JSON.

    \b
    Example:
      catalint tables sources/trantorque-m-en.txt --out tables
    """
    from catalint.extract.discover import find_sources
    from catalint.extract.source import Source
    from catalint.extract.workers import read_all

    paths = find_sources(files)
    refuse_shared_stems(paths)
    sources = [Source(path, encoding, delimiter) for path in paths]
    # Everything is read before anything is written, so bad input leaves DIR as it was.
    documents = list(read_all(sources, jobs=jobs, keep_going=False))
    out.mkdir(parents=True, exist_ok=True)
    for path, document in zip(paths, documents, strict=True):
        write_whole(out / f"{path.stem}.json", render(document))
    for document in documents:
        name, count = printable(document.source), len(document.tables)
        click.echo(f"{name}: {count} table{'s' * (count != 1)}")
        for line in gap_lines(document):
            click.echo(f"{name}: {printable(line)}", err=True)


def gap_lines(document: Document) -> Iterator[str]:
    """One line for each cause. The JSON has every place."""
    alike: dict[tuple[str, str, str], list[Gap]] = {}
    for gap in document.gaps:
        alike.setdefault((gap.scope, gap.cause, gap.remedy), []).append(gap)
    for (scope, cause, remedy), gaps in alike.items():
        pages = {page for gap in gaps for page in gap.pages}
        numbers = sorted(pages or {gap.line for gap in gaps if gap.line})
        shown = ", ".join(map(str, numbers[:MOST_PLACES])) + ", ..." * (len(numbers) > MOST_PLACES)
        place = f"{'page' if pages else 'line'}{'s' * (len(numbers) > 1)} {shown}"
        subject = place if scope == "pages" else "text" + f" on {place}" * bool(numbers)
        fate = "left out" if scope == "hidden" else "not read"
        yield f"{subject} {fate}: {cause}" + f" ({remedy})" * bool(remedy)


def refuse_shared_stems(paths: list[Path]) -> None:
    seen: dict[str, Path] = {}
    for path in paths:
        # Many file systems ignore letter case.
        other = seen.setdefault(path.stem.casefold(), path)
        if other != path:
            raise InputError(
                str(path),
                f"would overwrite the {other.stem}.json of {other}; "
                "rename one, or give each its own --out",
            )


def render(document: Document) -> str:
    content = {
        "schema_version": SCHEMA_VERSION,
        "source": document.source,
        "tables": [describe(table) for table in document.tables],
        "gaps": [gap._asdict() for gap in document.gaps],
    }
    return json.dumps(content, ensure_ascii=False) + "\n"


def describe(table: Table) -> dict[str, Any]:
    details = {
        "sheet": table.sheet,
        "lines": [row[0].line for row in table.rows if row and row[0].line],
        "spans": [
            {"row": r, "column": c, "rows": cell.row_span, "columns": cell.column_span}
            for r, row in enumerate(table.rows)
            for c, cell in enumerate(row)
            if cell.row_span > 1 or cell.column_span > 1
        ],
        "continues": table.continues,
        "ocr": any(cell.ocr for row in table.rows for cell in row),
    }
    return {
        "page": table.page or 1,
        "rows": [[cell.text for cell in row] for row in table.rows],
        **{key: value for key, value in details.items() if value},
    }
