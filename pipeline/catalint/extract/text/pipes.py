"""Markdown tables, and their relatives drawn with rules."""

import re
from html import unescape

from catalint.extract.cells import Row, clean, texts
from catalint.extract.grid import as_table
from catalint.model.records.document import Cell, Passage, Table

PIPE = re.compile(r"(?<!\\)[|│]")
RULE = re.compile(r"[-=+|:\s─-╿]+")
DASHES = re.compile(r"[-=─═]{2}|:-|-:")
ENTITY = re.compile(r"&#?\w{1,8};")
EDGES = ("|", "│")


def pipe_table(lines: list[str], start: int) -> tuple[list[Table | Passage], int] | None:
    first = start + (lines[start].lstrip()[:1] in "+┌" and _is_rule(lines[start]))
    if first + 1 >= len(lines) or not PIPE.search(lines[first]):
        return None
    header, second = lines[first], lines[first + 1]
    ruled = bool(RULE.fullmatch(second) and "-" in second and re.search(r"[|+]", second))
    if not ruled and not (_is_framed(header) and (_is_framed(second) or _is_rule(second))):
        return None
    rows: list[Row] = []
    end = first
    while end < len(lines) and (PIPE.search(lines[end]) or _is_border(lines[end])):
        # Further down, a row of dashes between pipes says "none" in each column.
        if not (_is_border(lines[end]) or (ruled and end == first + 1)):
            rows.append(pipe_row(lines[end], end + 1, _is_framed(header)))
        end += 1
    rows = [row for row in rows if texts(row)]
    return ([as_table(rows)] if rows else []), end


def _is_rule(line: str) -> bool:
    return bool(RULE.fullmatch(line) and DASHES.search(line))


def _is_border(line: str) -> bool:
    return _is_rule(line) and bool(re.search(r"[-=]{3}|[+─═]", line))


def _is_framed(line: str) -> bool:
    line = line.strip()
    return line.startswith(EDGES) and line.endswith(EDGES) and len(PIPE.findall(line)) > 2


def pipe_row(line: str, number: int, framed: bool) -> Row:
    fields = PIPE.split(line.strip())
    # Without a frame, a leading pipe follows an empty first cell.
    if framed and not fields[0]:
        del fields[0]
    unescaped = (ENTITY.sub(lambda m: unescape(m[0]), f.replace("\\|", "|")) for f in fields)
    return [Cell(clean(field), number) for field in unescaped]
