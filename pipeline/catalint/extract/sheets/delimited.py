"""CSV and TSV files, as spreadsheets and people save them."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from statistics import mode

from catalint.extract.cells import Row, clean_lines, is_data, texts
from catalint.extract.sheets.layout import sheet_blocks
from catalint.extract.strays.net import is_line_of_numbers
from catalint.extract.text.lines import read_text
from catalint.extract.text.tabbed import tabbed_rows
from catalint.extract.unreadable import UnreadableError, limit_cells
from catalint.model.records.document import Cell, Gap, Passage, Table

SETTING = "set `delimiter` for it in catalogs.yaml (--delimiter for `catalint tables`)"
# Excel's own first line, and its way to keep leading zeros.
DECLARATION = re.compile(r'"?sep=(.)"?[;,\t ]*', re.I)
TEXT_FORMULA = re.compile(r'="([^"]*)"')
QUOTED = re.compile(r'(?<![^,;|\t\n ])"(?:[^"]|""){0,500}+"(?![^,;|\t\n ])')
RULED = re.compile(r"\s*(?:\||[-: ]+[|+][-:|+ ]+$)")
SAMPLE_CHARACTERS = 100_000


def read_delimited(text: str, delimiter: str | None, gaps: list[Gap]) -> list[Table | Passage]:
    lines = text.split("\n")
    if declared := DECLARATION.fullmatch(lines[0]):
        delimiter, lines[0] = delimiter or declared[1], ""
    chosen = delimiter or _detect(text[:SAMPLE_CHARACTERS])
    if chosen is None:
        blocks = read_text(text, gaps)
        if blocks and not any(isinstance(block, Table) for block in blocks):
            raise UnreadableError(f"no tab, semicolon, comma or | separates its cells; {SETTING}")
        return blocks
    if chosen in '"\n\r\0':
        raise UnreadableError(f"{chosen!r} cannot separate cells")
    limit_cells(text.count(chosen), "the sheet")
    rows = list(tabbed_rows(lines) if chosen == "\t" else _quoted_rows(lines, chosen))
    if chosen == "," and not delimiter:
        _refuse_split_numbers(rows)
    return sheet_blocks(rows, gaps)


def is_delimited(text: str) -> bool:
    """Whether a text is a header and rows of figures with the same separators, and little else."""
    lines = [line for line in text[:SAMPLE_CHARACTERS].split("\n") if line.strip()]
    if lines and DECLARATION.fullmatch(lines[0]):
        return True
    mark = _detect(text[:SAMPLE_CHARACTERS])
    # Tabs, and pipes with a frame or a rule, are notations of any text.
    if not mark or mark == "\t" or any(RULED.match(line) for line in lines):
        return False
    bare = (QUOTED.sub(lambda field: re.sub(r'[",;|]', "", field[0]), line) for line in lines)
    rows = [[Cell(field.strip()) for field in line.split(mark)] for line in bare]
    width = mode([len(row) for row in rows if len(row) > 1] or [0])
    data = [
        len(row) == width and is_data(row) and not _is_spaced(line, mark)
        for row, line in zip(rows, lines, strict=True)
    ]
    headed = any(len(row) == width and not is_data(row) for row in rows)
    return (
        (mark != "," or (headed and width > 2)) and sum(data) >= 2 and sum(data) * 3 >= len(lines)
    )


def _is_spaced(line: str, mark: str) -> bool:
    """Where tabs or spaces part the cells, a comma is a decimal mark."""
    return "\t" in line or (f"{mark} " not in line and is_line_of_numbers(line.replace(mark, ".")))


def _detect(sample: str) -> str | None:
    """Commas also stand in numbers and sentences, so they need the better evidence."""
    lines = QUOTED.sub("", sample).split("\n")

    def reach(mark: str) -> tuple[int, int]:
        return sum(mark in line for line in lines), sum(line.count(mark) for line in lines)

    other = max(";\t|", key=reach)
    commas = Counter(line.count(",") for line in lines if "," in line)
    if max(commas.values(), default=0) > reach(other)[0]:
        return ","
    return other if reach(other)[0] else None


def _quoted_rows(lines: list[str], delimiter: str) -> Iterator[Row]:
    usual = mode([line.count(delimiter) for line in lines if delimiter in line] or [1])
    # The line added at the end shows up a quote that the last row leaves open.
    reader = csv.reader(
        (f"{line}\n" for line in [*lines, ""]), delimiter=delimiter, skipinitialspace=True
    )
    start = 0
    while start < len(lines):
        unclosed = f"line {start + 1} opens a quote that its cell does not close"
        try:
            fields = next(reader)
        except csv.Error as error:
            raise UnreadableError(f"{unclosed}, or has a cell that is too long") from error
        taken = lines[start : reader.line_num]
        swallows_rows = len(taken) > 1 and all(line.count(delimiter) >= usual for line in taken)
        if reader.line_num > len(lines) or (
            swallows_rows and _holds_rows(fields, delimiter, usual)
        ):
            raise UnreadableError(unclosed)
        yield [Cell(_text(field), start + 1) for field in fields]
        start = reader.line_num


def _holds_rows(fields: list[str], delimiter: str, usual: int) -> bool:
    return any("\n" in field and field.count(delimiter) >= usual for field in fields)


def _text(field: str) -> str:
    formula = TEXT_FORMULA.fullmatch(field)
    return clean_lines(formula[1] if formula else field)


def _refuse_split_numbers(rows: list[Row]) -> None:
    """An unquoted 2,5 or 1,200 would shift every cell after it into the wrong column."""
    header_width = 0
    for row in rows:
        if len(texts(row)) < 2:
            continue
        if not is_data(row):
            header_width = max(header_width, len(row))
        elif header_width and texts(row[header_width:]):
            raise UnreadableError(
                f"line {row[0].line} has {len(row)} cells under a header of {header_width}, so "
                "commas may stand inside its numbers; quote them or save the file with "
                f"semicolons, or if every comma separates cells, {SETTING}"
            )
