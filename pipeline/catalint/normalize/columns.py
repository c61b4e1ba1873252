"""From a grid and a family to one quantity for each column."""

from catalint.knowledge import Knowledge
from catalint.model.config import TableOverride
from catalint.normalize.by_order import read_by_order
from catalint.normalize.by_position import read_by_position
from catalint.normalize.by_size import name_by_rank, name_by_size, tell_apart, tell_case_apart
from catalint.normalize.column import Column
from catalint.normalize.grid import Grid
from catalint.normalize.header import Header
from catalint.normalize.meanings import Meanings
from catalint.normalize.shapes import THREADS
from catalint.normalize.vocabulary import vocabulary

# Words for these also stand over a column of screws, whose cells then speak for themselves.
_BESIDE_THREADS = ("size", "screw_standard", "screw_class")


def name_columns(
    blank: list[Column],
    grid: Grid,
    header: Header,
    meanings: Meanings,
    override: TableOverride | None,
) -> list[Column]:
    """Copies of the grid's blank columns, named as they would be in this family."""
    columns = [Column(c.position, c.shape, c.header, decimal=c.decimal) for c in blank]
    matrix = meanings.family.matrix
    plain_columns = [c for c in columns if not matrix or c.position not in grid.axis]
    sound = not plain_columns or read_by_position(plain_columns, header, meanings)
    if not sound and not matrix:
        read_by_order(plain_columns, header, meanings)
    for column in columns:
        if matrix and column.position in grid.axis:
            column.quantity = _matrix_value(grid, header, meanings)
        elif not column.quantity or (
            column.shape in THREADS and column.quantity in _BESIDE_THREADS
        ):
            _name_by_content(column, columns, grid, meanings)
    name_by_rank(plain_columns, grid, header, meanings)
    tell_case_apart(plain_columns, grid, meanings)
    for column in columns:
        if column.position in grid.cell_units:
            column.printed_unit = grid.cell_units[column.position]
    if override:
        _apply(override, columns)
    name_by_size(columns, grid, meanings)
    tell_apart(plain_columns, grid, meanings)
    return columns


def quantities_of(columns: list[Column], knowledge: Knowledge) -> set[str]:
    """What the columns give, compound cells taken apart."""
    named = {column.quantity for column in columns if column.quantity}
    return named | {held for q in named for held in knowledge.quantity(q).holds}


def _matrix_value(grid: Grid, header: Header, meanings: Meanings) -> str:
    assert meanings.family.matrix
    axis, value = meanings.family.matrix.axis, meanings.family.matrix.value
    texts = [heading.label.words for heading in header.headings]
    phrases = vocabulary(meanings.knowledge).headers
    named = {
        quantity
        for text in texts + [title.content.text for title in grid.titles]
        for match in phrases.matches(text)
        for quantity in match.meanings
    }
    return value if named & {axis, value} else ""


def _name_by_content(column: Column, columns: list[Column], grid: Grid, meanings: Meanings) -> None:
    """For a column whose header is lost or unknown, but whose cells speak for themselves."""
    known = vocabulary(meanings.knowledge)
    texts = {place.content.text for place in grid.column(column.position)}
    taken = {other.quantity for other in columns}
    if column.shape == "text" and all(map(known.materials.exact, texts)):
        guess = "material"
    elif column.shape == "text" and column is columns[0]:
        guess = "style" if "style" in meanings.family.requires else "subseries"
        guess = guess if not column.header or guess == "style" else ""
    elif column.shape in THREADS:
        guess = column.shape
    elif column.shape == "code" and len(texts) == len(grid.body) and "size" not in taken:
        guess = "part_number"
    elif column.shape == "number" and len(columns) == 2 and "material" in taken:
        guess = "multiplier" if not column.header else ""
    else:
        return
    if guess in meanings.quantities and guess not in taken:
        column.quantity = guess
        column.notes.append("quantity from the look of its cells")


def _apply(override: TableOverride, columns: list[Column]) -> None:
    for number, column in enumerate(columns, start=1):
        if setting := override.columns.get(number):
            column.quantity = "" if setting.ignore else setting.quantity or column.quantity
            column.printed_unit = setting.unit or column.printed_unit
            column.fixed, column.mislabelled, column.notes = True, "", []
