"""Tables laid out with spaces. Only figures that stand clearly in columns are taken for one."""

import re
from bisect import bisect_left, bisect_right

from catalint.extract.cells import Row, clean, is_data, is_figure, is_phrase, unwrapped
from catalint.extract.grid import as_passages, as_table, sections
from catalint.extract.unreadable import limit_cells
from catalint.model.records.document import Cell, Passage, Table

# Words with single spaces between them.
PIECE = re.compile(r"\S++(?:\s\S++)*+")
GAP = re.compile(r"\S\s\s++\S")
# No page is wider, so a longer line is a paragraph.
MAX_WIDTH = 2_000
UNDERLINE = re.compile(r"[-=_─\s]*")
# One label over some columns, far from the margin.
HEADER_LINE = re.compile(r" {8,}+[^\t|<]{1,80}")
PAGE_NUMBER = re.compile(r"(?:page|seite|p[aá]gina|p\.) ?\d.{0,9}|[-–] ?\d+ ?[-–]", re.I)
HEADING = re.compile(r"\f?[^\W\d][^\t|<]{2,60}(?<![.:])")
MAX_ASIDES = 4
MIN_DATA_ROWS = 2

Extent = tuple[int, int]


def aligned_tables(lines: list[str], start: int) -> tuple[list[Table | Passage], int] | None:
    if not _is_spaced(lines[start]) or UNDERLINE.fullmatch(lines[start]):
        return None
    rows: list[Row] = []
    asides: list[Passage] = []
    end, kept, cells, widest = start, 0, 0, 0
    for index in range(start, len(lines)):
        line = lines[index]
        if not line.strip():
            rows.append([])
        elif UNDERLINE.fullmatch(line) and re.search(r"\S{3}", line):
            continue
        elif rows and (whole := _unwrapped(rows[-1], lines, index)):
            rows[-1], end = whole, index + 1
        elif rows and not widest and len(asides) < MAX_ASIDES and _parts_header(line, rows):
            asides.append(Passage(clean(line), index + 1))
        elif _is_spaced(line):
            row = _pieces(line, index + 1)
            if _interrupts(row, widest):
                break
            rows.append(row)
            widest = max(widest, len(row) * is_data(row))
            end, kept = index + 1, len(rows)
            cells += len(rows[-1])
            limit_cells(cells, f"the table on line {start + 1}")
        elif rows[-1] and HEADER_LINE.fullmatch(line.rstrip()):
            rows.append(_pieces(line, index + 1))
        else:
            break
    blocks: list[Table | Passage] = [aside for aside in asides if (aside.line or 0) <= end]
    for section in sections(rows[:kept]):
        placed = _place(section, lines)
        blocks += [as_table(placed)] if placed else as_passages(section)
    return blocks, end


def aligned_row(lines: list[str], number: int, above: list[Row]) -> Row:
    """A line on its own. Where it leaves cells empty, the full rows above show the columns."""
    line, width = lines[number - 1], len(above[0])
    if not _is_spaced(line):
        return []
    row = _pieces(line, number)
    if len(row) >= width:
        return row
    full = (_extents(lines[(other[0].line or 0) - 1]) for other in above)
    columns = _merge([extent for extents in full if len(extents) == width for extent in extents])
    extents = _extents(line)
    stands_under = len(columns) == width and all(len(_overlapped(e, columns)) == 1 for e in extents)
    return _in_columns(row, extents, columns) if stands_under else []


def _pieces(line: str, number: int) -> Row:
    return [Cell(clean(piece), number) for piece in PIECE.findall(line)]


def _extents(line: str) -> list[Extent]:
    return [piece.span() for piece in PIECE.finditer(line)]


def _parts_header(line: str, header: list[Row]) -> bool:
    """A page's footer, or a heading at the margin, between a header and its first row."""
    pieces = PIECE.findall(line)
    if len(pieces) <= 3 and any(PAGE_NUMBER.fullmatch(piece) for piece in pieces):
        return True
    return len(header[0]) > 3 and len(pieces) == 1 and HEADING.fullmatch(line.rstrip()) is not None


def _interrupts(row: Row, widest: int) -> bool:
    """A page's footer or head, whose words would run across the columns of the rows above."""
    few = 1 < len(row) <= min(3, (widest + 1) // 2)
    return few and any(is_phrase(cell.text) and not is_figure(cell.text) for cell in row)


def _unwrapped(row: Row, lines: list[str], index: int) -> Row:
    """The row with the ends of its codes, where this line holds nothing else."""
    if not any(cell.text.endswith("-") for cell in row) or row[0].line != index:
        return []
    whole, above = [*row], _extents(lines[index - 1])
    for extent, piece in zip(_extents(lines[index]), _pieces(lines[index], index), strict=True):
        under = _overlapped(extent, above)
        text = unwrapped(f"{row[under[0]].text}\n{piece.text}") if len(under) == 1 else "\n"
        if "\n" in text or len(above) != len(row):
            return []
        whole[under[0]] = piece._replace(text=text)
    return whole


def _is_spaced(line: str) -> bool:
    if len(line) > MAX_WIDTH or "\t" in line or "|" in line or "<table" in line:
        return False
    # A single figure far from the margin is a row whose other cells are empty.
    return bool(GAP.search(line)) or (line.startswith(" " * 4) and is_figure(line.strip()))


def _place(rows: list[Row], lines: list[str]) -> list[Row] | None:
    data = [is_data(row) and len(row) > 1 for row in rows]
    # Two columns that end in words are more often a list or a legend.
    listed = max(map(len, rows)) < 3 and not all(is_figure(row[-1].text) for row in rows[1:])
    # One row is enough under a header that has a label for each of its many figures.
    alone = data == [False, True] and len(rows[0]) == len(rows[1]) > 3
    if (sum(data) < MIN_DATA_ROWS and not alone) or listed:
        return None
    extents = [_extents(lines[(row[0].line or 0) - 1]) for row in rows]
    columns = _merge([e for row, kept in zip(extents, data, strict=True) if kept for e in row])
    regular = len({len(row) for row in rows}) == 1
    if regular and len(columns) <= len(rows[0]):
        return rows
    # Failing that, a header that stands over no figures is a column of its own.
    unfilled = [e for row in extents for e in row if not _overlapped(e, columns)]
    for grid in (columns, _merge(columns + unfilled)):
        limit_cells(len(grid) * len(rows), f"the table on line {rows[0][0].line}")
        placed = [_in_columns(row, spans, grid) for row, spans in zip(rows, extents, strict=True)]
        if all(placed):
            return placed
    return rows if regular else None


def _overlapped(extent: Extent, columns: list[Extent]) -> range:
    first = bisect_right(columns, extent[0], key=lambda column: column[1])
    return range(first, bisect_left(columns, extent[1], key=lambda column: column[0]))


def _merge(extents: list[Extent]) -> list[Extent]:
    columns: list[Extent] = []
    for left, right in sorted(extents):
        if columns and left <= columns[-1][1]:
            columns[-1] = (columns[-1][0], max(right, columns[-1][1]))
        else:
            columns.append((left, right))
    return columns


def _in_columns(row: Row, extents: list[Extent], columns: list[Extent]) -> Row:
    """The row on the grid, or nothing where a piece has no column of its own."""
    placed = [Cell("", row[0].line)] * len(columns)
    taken = 0
    for cell, (left, right) in zip(row, extents, strict=True):
        overlapped = _overlapped((left, right), columns)
        first, end = overlapped.start, overlapped.stop
        if first == end:
            # Between two columns: a short header belongs to the nearer.
            before = left - columns[first - 1][1] if first > taken else None
            after = columns[first][0] - right if first < len(columns) else None
            first -= before is not None and (after is None or before < after)
            end = first + 1
        if first < taken or end > len(columns):
            return []
        placed[first] = cell._replace(column_span=end - first)
        taken = end
    return placed
