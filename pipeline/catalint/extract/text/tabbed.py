"""Tables whose cells are separated by tabs."""

import re
from collections.abc import Iterator

from catalint.extract.cells import WORD, Row, clean_lines, is_data, is_phrase, texts
from catalint.extract.grid import as_passages, as_table, has_columns, sections
from catalint.model.records.document import Cell, Passage, Table

# A spreadsheet quotes a cell that holds a quote, tab or line break. Other quotes are inch marks.
FIELD = re.compile(r'(?: *+"(?!\s*\t)((?:[^"]|"")*+)" *+|([^\t]*+))\t')
OPENS = re.compile(r'(?:^|\t)"(?:[^"\t]|"")++$')
CLOSES = re.compile(r'(?:[^"\t]|"")*+"(?:\t|$)')
MAX_LINES_IN_A_CELL = 12
LIST_MARK = re.compile(r"[-–*•◆▪·]|\(?\w{1,2}[.)]")


def tabbed_tables(lines: list[str], start: int) -> tuple[list[Table | Passage], int] | None:
    rows: list[Row] = []
    end = start
    while end < len(lines):
        index = _after_blank_lines(lines, end)
        record, following = _record(lines, index)
        if "\t" not in record:
            break
        row = _row(record, index + 1)
        if index > end:
            if not _resumes(rows, row):
                break
            rows.append([])
        rows.append(row)
        end = following
    if not rows:
        return None
    return [block for section in sections(rows) for block in _blocks(section)], end


def tabbed_rows(lines: list[str]) -> Iterator[Row]:
    index = 0
    while index < len(lines):
        record, following = _record(lines, index)
        yield _row(record, index + 1)
        index = following


def _after_blank_lines(lines: list[str], index: int) -> int:
    while index < len(lines) - 1 and "\t" not in lines[index] and not lines[index].strip():
        index += 1
    return index


def _resumes(rows: list[Row], row: Row) -> bool:
    """Whether a row after blank lines carries on the table: more figures, or more of a header."""
    in_header = len(rows) < 6 and not any(rows[-2:-1]) and not any(map(is_data, rows))
    return len(row) == len(rows[-1]) and (is_data(row) or in_header)


def _record(lines: list[str], start: int) -> tuple[str, int]:
    """One row's text, which runs over several lines where a quoted cell does."""
    end = start + 1
    while '"' in lines[end - 1] and OPENS.search(lines[end - 1]):
        ahead = range(end, min(end + MAX_LINES_IN_A_CELL, len(lines)))
        last = next((i for i in ahead if '"' in lines[i].replace('""', "") or "\t" in lines[i]), 0)
        if not last or not CLOSES.match(lines[last]):
            break
        end = last + 1
    return "\n".join(lines[start:end]), end


def _row(record: str, line: int) -> Row:
    if '"' in record:
        fields = [
            bare or quoted.replace('""', '"') for quoted, bare in FIELD.findall(f"{record}\t")
        ]
    else:
        fields = record.split("\t")
    return [Cell(clean_lines(field), line) for field in fields]


def _blocks(rows: list[Row]) -> list[Table | Passage]:
    if not has_columns(rows) or all(_is_item(row, alone=len(rows) == 1) for row in rows):
        return [*as_passages(rows)]
    width = min(len(row) for row in rows if len(texts(row)) > 1)
    inside = [i for i, row in enumerate(rows) if not _is_stray_prose(row, width)]
    first, last = inside[0], inside[-1] + 1
    return [*as_passages(rows[:first]), as_table(rows[first:last]), *as_passages(rows[last:])]


def _is_item(row: Row, alone: bool) -> bool:
    """Word processors put a tab after a list's mark, and after a label such as "Note:"."""
    match texts(row):
        case [text]:
            return is_phrase(text)
        case [mark, text]:
            listed = LIST_MARK.fullmatch(mark) and WORD.search(text)
            return bool(listed) or (alone and mark.endswith(":"))
    return False


def _is_stray_prose(row: Row, width: int) -> bool:
    """A title row has the table's tabs; prose that touches the table has just one or two."""
    filled = texts(row)
    if len(filled) != 1 or not is_phrase(filled[0]):
        return False
    return len(row) < width or (len(row) == 2 and filled[0].endswith("."))
