"""One leaf of a document, with what was made of its tables, cells and passages."""

from collections.abc import Iterator
from itertools import groupby

from catalint.extract.pdf.geometry import union
from catalint.model.figures.numbers import parse_number
from catalint.model.records.dataset import Json
from catalint.model.records.document import Box, Document, Passage, Table
from catalint.report.marking import readable
from catalint.report.readings import Position
from catalint.serve.leaves import Leaf, Piece, leaf_with
from catalint.serve.marks import Marks, Spot

# A passage of so many numbers, and few words, may be part of a table that was missed.
_FEWEST_LOOSE_NUMBERS = 2


def overlay(document: Document, leaves: list[Leaf], number: int, marks: Marks) -> Json:
    leaf = leaves[number - 1]
    return {
        "number": number,
        "leaves": list(_summaries(document, leaves, marks)),
        "blocks": [_block(document, piece, number, marks) for piece in leaf],
        "gaps": [
            gap._asdict()
            for gap in document.gaps
            if number in gap.pages or (not gap.pages and _holds(leaves, number, gap.line))
        ],
    }


def _holds(leaves: list[Leaf], number: int, line: int | None) -> bool:
    return leaf_with(leaves, None, None, line) == number


def _summaries(document: Document, leaves: list[Leaf], marks: Marks) -> Iterator[Json]:
    """The worst status of each leaf's tables, for the strip that leads to them."""
    lost = {page for gap in document.gaps if gap.scope != "hidden" for page in gap.pages}
    for number, leaf in enumerate(leaves, 1):
        readings = (marks.readings.tables.get((document.source, piece.block)) for piece in leaf)
        found = {reading.status for reading in readings if reading}
        worst = next((s for s in ("unmapped", "mapped", "ignored") if s in found), "")
        yield {
            "status": "unmapped" if number in lost else worst,
            "line": leaf[0].line if leaf else None,
        }


def _block(document: Document, piece: Piece, page: int, marks: Marks) -> Json:
    block = document.blocks[piece.block]
    if isinstance(block, Table):
        return _table(document.source, block, piece, page, marks)
    status = marks.status(Spot(document.source, piece.block))
    return {
        "block": piece.block,
        "line": block.line,
        "box": block.box,
        "text": readable(block.text),
        "mark": status or ("unread" if _is_figures(block) else ""),
    }


def _is_figures(passage: Passage) -> bool:
    words = passage.text.split()
    numbers = sum(parse_number(word) is not None for word in words)
    return numbers >= max(_FEWEST_LOOSE_NUMBERS, len(words) / 2)


def _table(source: str, table: Table, piece: Piece, page: int, marks: Marks) -> Json:
    reading = marks.readings.tables[source, piece.block]
    unread = marks.readings.unread(reading)
    left = "ignored" if reading.status == "ignored" else "unread"
    # A later stretch of a long table is shown under its header.
    header = range(min(reading.header_rows, piece.rows[0])) if table.page is None else ()
    boxes: dict[Position, Box] = {}
    rows = []
    for r in (*header, *piece.rows):
        cells = []
        for c, cell in enumerate(table.rows[r]):
            status = marks.status(Spot(source, piece.block, r, c))
            mark = status or (left if (r, c) in unread else "")
            box = cell.box if cell.page == page else None
            if box:
                boxes[r, c] = box
            cells.append((readable(cell.text), mark, box, cell.column_span))
        rows.append({"row": r, "line": table.rows[r][0].line, "cells": cells})
    return marks.readings.describe(reading) | {
        "sheet": table.sheet,
        "header": reading.header_rows,
        "rows": rows,
        "box": union(boxes.values()) if boxes else None,
        "areas": list(_areas(marks.own_cells(source, piece.block), boxes)),
    }


def _areas(own: dict[str, list[Position]], boxes: dict[Position, Box]) -> Iterator[Json]:
    """Where each series stands. Series side by side have their runs of columns, header and all."""
    shown = {series: [at for at in cells if at in boxes] for series, cells in own.items()}
    columns = {series: {c or 0 for _, c in cells} for series, cells in shown.items() if cells}
    abreast = sum(map(len, columns.values())) == len(set().union(*columns.values()))
    whole = union(boxes.values()) if boxes else None
    for series in columns:
        if len(own) == 1 or not (abreast and whole):
            box = whole if len(own) == 1 else union(boxes[at] for at in shown[series])
            yield {"series": series, "box": box}
            continue
        for _, run in groupby(enumerate(sorted(columns[series])), lambda pair: pair[1] - pair[0]):
            wanted = {column for _, column in run}
            left, _, right, _ = union(boxes[at] for at in shown[series] if at[1] in wanted)
            yield {"series": series, "box": (left, whole[1], right, whole[3])}
