"""Dates on a sheet. Among figures, a date is a size such as 1/2 that a spreadsheet converted."""

import datetime
import re
from collections.abc import Iterator

from catalint.model.records.document import Gap, Table

MONTH = (
    r"(?:jan|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[yig]|ju[nli]|a[uo][gû]|ago|se[pt]|o[ckt]t|nov"
    r"|d[eéi][cz]|ene|gen|giu|lug)[a-zé]?\.?"
)
# What a spreadsheet makes of 3/4, and no table means as a date: it has no year.
DAY = re.compile(rf"\d\d?[-. ]{{1,2}}{MONTH}|\d\d?月\d\d?日", re.I)
DATE = re.compile(
    rf"{DAY.pattern}|{MONTH}[- ]\d\d|\d{{4}}-\d\d-\d\d|\d\d?([./])\d\d?\1\d{{4}}|\d+:\d\d:\d\d",
    re.I,
)
SIZE = re.compile(r'[\d.,/: -]*\d"?')
# Not the system's names, which follow its language.
MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()  # noqa: SIM905


def date_text(moment: datetime.datetime, shape: str) -> str:
    """With the parts that a format of this shape shows."""
    if "y" in shape and "d" in shape:
        return moment.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    if "d" in shape:
        return f"{moment.day}-{MONTHS[moment.month - 1]}"
    if "y" in shape:
        return f"{MONTHS[moment.month - 1]}-{moment:%y}"
    return f"{moment:%H:%M:%S}"


def converted_sizes(table: Table) -> Iterator[Gap]:
    for column in zip(*table.rows, strict=True):
        dates = [cell for cell in column if len(cell.text) < 11 and DATE.fullmatch(cell.text)]
        if not dates:
            continue
        sizes = any(SIZE.fullmatch(c.text) and not DATE.fullmatch(c.text) for c in column)
        if sizes or any(DAY.fullmatch(cell.text) for cell in dates):
            for cell in dates:
                yield Gap(
                    "spot",
                    "a spreadsheet program has turned a size, such as 1/2, into a date",
                    "format the column as text and enter the size again",
                    line=cell.line,
                    text=cell.text,
                )
