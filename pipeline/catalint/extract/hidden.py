"""What a file holds but does not show: it is left out, and noted."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from catalint.extract.cells import Row, clean_lines, superscript, texts
from catalint.extract.limits import MAX_GAPS_OF_A_CAUSE
from catalint.model.records.document import Gap

STRUCK_OUT = "it is struck out"
HIDDEN = "it is hidden"
# Stands for a cell that is struck out whole, until `settle_struck`. No cleaned text has a zero.
STRUCK = "\0"
MOST_QUOTED = 200


class Run(NamedTuple):
    """A stretch of text in one style."""

    text: str
    raised: bool = False
    struck: bool = False
    hidden: bool = False


def hidden_gap(cause: str, line: int | None, text: str) -> Gap:
    return Gap("hidden", cause, "", line=line, text=text.replace(STRUCK, "").strip()[:MOST_QUOTED])


def first_of_each(gaps: list[Gap]) -> tuple[Gap, ...]:
    """A filter may hide a million rows, which no report should list."""
    counts: Counter[str] = Counter()
    kept = []
    for gap in gaps:
        counts[gap.cause] += 1
        if counts[gap.cause] <= MAX_GAPS_OF_A_CAUSE:
            kept.append(gap)
    return tuple(kept)


def shown_text(runs: Iterable[Run], line: int, gaps: list[Gap]) -> str:
    """The runs that count, uncleaned."""
    shown, struck, hidden = [], [], []
    for run in runs:
        if run.hidden:
            hidden.append(run.text)
        elif run.struck:
            struck.append(run.text)
            # A struck space still keeps its neighbours apart.
            shown.append(" " * (run.text != run.text.strip()))
        else:
            shown.append(superscript(run.text) if run.raised else run.text)
    for cause, pieces in ((STRUCK_OUT, struck), (HIDDEN, hidden)):
        if pieces and (text := clean_lines("".join(pieces))):
            gaps.append(hidden_gap(cause, line, text))
    return "".join(shown)


def cell_text(runs: list[Run], line: int, gaps: list[Gap]) -> str:
    text = clean_lines(shown_text(runs, line, gaps))
    return text or STRUCK * any(run.struck and not run.hidden and run.text.strip() for run in runs)


def settle_struck(rows: list[Row]) -> list[Row]:
    """Empties the rows and columns that are struck out whole, and puts a dash in other such cells.

    An empty cell would be taken to share the value above it.
    """
    if not any(cell.text == STRUCK for row in rows for cell in row):
        return rows
    standing = {
        column
        for row in rows
        if len(texts(row)) > 1
        for column, cell in enumerate(row)
        if cell.text not in ("", STRUCK)
    }
    settled = []
    for row in rows:
        stands = any(text != STRUCK for text in texts(row))
        settled.append(
            [
                cell._replace(text="–" * (stands and column in standing), typed=False)
                if cell.text == STRUCK
                else cell
                for column, cell in enumerate(row)
            ]
        )
    return settled
