"""HTML tables inside text files."""

import re

from catalint.extract.web.page import read_html
from catalint.model.records.document import Gap, Passage, Table

TABLE_START = re.compile(r"<table\b[^<>]*>\s*(?:<[a-z!]|$)", re.I)
TABLE_TAG = re.compile(r"<(/?)table\b", re.I)
ROW_TAG = re.compile(r"<(?:tr|t[dh]|thead|tbody|caption|col|colgroup)\b", re.I)


def embedded_table(
    lines: list[str], start: int, gaps: list[Gap]
) -> tuple[list[Table | Passage], int] | None:
    opening = TABLE_START.search(lines[start])
    if not opening or not ROW_TAG.search("".join(lines[start : start + 5])):
        return None
    depth, end = 0, start
    while end < len(lines) and (depth > 0 or end == start):
        depth += sum(-1 if closing else 1 for closing in TABLE_TAG.findall(lines[end]))
        end += 1
    return read_html("\n".join(lines[start:end]), gaps, start + 1), end
