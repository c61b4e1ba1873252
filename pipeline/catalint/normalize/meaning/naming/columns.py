"""From a grid and a family to one quantity for each column."""

from catalint.knowledge import Knowledge
from catalint.model.language.text import folded
from catalint.model.settings.config import TableOverride
from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.meaning.naming.by_label import read_by_position
from catalint.normalize.meaning.naming.by_size import (
    name_by_rank,
    name_by_size,
    tell_apart,
    tell_case_apart,
)
from catalint.normalize.meaning.naming.clear_labels import name_clearly
from catalint.normalize.meaning.naming.designations import find_names
from catalint.normalize.meaning.naming.slid_headers import read_by_order
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.forms import THREADS
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.header import Header
from catalint.normalize.vocabulary import vocabulary

# Words for these also stand over a column of screws, whose cells then speak for themselves.
_BESIDE_THREADS = ("size", "screw_standard", "screw_class")


def name_columns(table: Measured, lexicon: Lexicon, override: TableOverride | None) -> list[Column]:
    """Copies of the table's columns, named as they would be in this family."""
    columns = [column.copy() for column in table.columns]
    if lexicon.family.as_printed:
        _apply(override, columns, table)
        find_names(columns, table, lexicon)
        taken = {column.quantity for column in columns}
        free = [column for column in columns if not column.quantity and not column.ignored]
        name_clearly(free, table, lexicon)
        for column in free:
            column.quantity = "" if column.quantity in taken else column.quantity
    else:
        _name_by_convention(columns, table, lexicon, override)
    return columns


def _name_by_convention(
    columns: list[Column], table: Measured, lexicon: Lexicon, override: TableOverride | None
) -> None:
    grid, header, matrix = table.shaped.grid, table.shaped.header, lexicon.family.matrix
    printed = [column for column in columns if column.twin_of is None]
    plain_columns = [c for c in printed if not matrix or c.position not in grid.axis]
    sound = not plain_columns or read_by_position(plain_columns, header, lexicon)
    if not sound and not matrix:
        read_by_order(plain_columns, header, lexicon)
    for column in printed:
        if matrix and column.position in grid.axis:
            column.quantity, column.printed_unit = _matrix_value(grid, header, lexicon), ""
        elif not column.quantity or (
            column.shape in THREADS and column.quantity in _BESIDE_THREADS
        ):
            _name_by_content(column, printed, grid, lexicon)
    name_by_rank(plain_columns, grid, header, lexicon)
    tell_case_apart(plain_columns, grid, lexicon)
    _apply(override, columns, table)
    name_by_size(columns, grid, lexicon)
    tell_apart(plain_columns, grid, lexicon)
    for column in columns:
        column.names = column.quantity == "part_number"


def quantities_of(columns: list[Column], knowledge: Knowledge) -> set[str]:
    """What the columns give, compound cells taken apart."""
    named = {column.quantity for column in columns if column.quantity}
    return named | {held for q in named for held in knowledge.quantity(q).holds}


def _matrix_value(grid: Grid, header: Header, lexicon: Lexicon) -> str:
    assert lexicon.family.matrix
    axis, value = lexicon.family.matrix.axis, lexicon.family.matrix.value
    texts = [heading.label.words for heading in header.headings]
    phrases = vocabulary(lexicon.knowledge).headers
    named = {
        quantity
        for text in texts + [title.content.text for title in grid.titles]
        for match in phrases.matches(text)
        for quantity in match.meanings
    }
    return value if named & {axis, value} else ""


def _name_by_content(column: Column, columns: list[Column], grid: Grid, lexicon: Lexicon) -> None:
    """For a column whose header is lost or unknown, but whose cells speak for themselves."""
    known = vocabulary(lexicon.knowledge)
    texts = {place.content.text for place in grid.column(column.position)}
    taken = {other.quantity for other in columns}
    if column.shape == "text" and all(map(known.materials.exact, texts)):
        guess = "material"
    elif column.shape == "text" and column is columns[0]:
        guess = "style" if "style" in lexicon.family.requires else "subseries"
        guess = guess if not column.header or guess == "style" else ""
    elif column.shape in THREADS:
        guess = column.shape
    elif column.shape == "code" and len(texts) == len(grid.body) and "size" not in taken:
        guess = "part_number"
    elif column.shape == "number" and len(columns) == 2 and "material" in taken:
        guess = "multiplier" if not column.header else ""
    else:
        return
    if guess in lexicon.quantities and guess not in taken:
        column.quantity = guess
        column.notes.append("quantity from the look of its cells")


def _apply(override: TableOverride | None, columns: list[Column], table: Measured) -> None:
    for key, setting in override.columns.items() if override else ():
        for column in chosen_columns(key, columns, table):
            column.quantity = "" if setting.ignore else setting.quantity or column.quantity
            if setting.unit:
                column.printed_unit, column.odd_unit, column.unit_from_group = (
                    setting.unit,
                    False,
                    False,
                )
            column.fixed, column.ignored, column.mislabelled, column.notes = (
                True,
                setting.ignore,
                "",
                [],
            )


def chosen_columns(key: int | str, columns: list[Column], table: Measured) -> list[Column]:
    """Those that an override means by a position or by a label."""
    if isinstance(key, int):
        return [c for c in columns if [c.position] == table.shaped.numbered[max(key - 1, 0) : key]]
    labels = {c.position: c.header for c in table.columns if c.twin_of is None}
    exact = [c for c in columns if labels.get(c.position) == key]
    return exact or [
        c for c in columns if c.position in labels and folded(labels[c.position]) == folded(key)
    ]
