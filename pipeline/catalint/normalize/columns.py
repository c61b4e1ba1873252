"""From a grid and a family to one quantity for each column."""

from collections import Counter, defaultdict

from catalint.knowledge.base import DRAWING_DIMENSION
from catalint.model.config import TableOverride
from catalint.model.numbers import parse_number
from catalint.normalize.by_order import read_by_order
from catalint.normalize.by_position import read_by_position
from catalint.normalize.column import Column
from catalint.normalize.grid import Grid
from catalint.normalize.header import Header
from catalint.normalize.meanings import Meanings
from catalint.normalize.vocabulary import vocabulary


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
    if plain_columns and not read_by_position(plain_columns, header, meanings) and not matrix:
        read_by_order(plain_columns, header, meanings)
    for column in columns:
        if matrix and column.position in grid.axis:
            column.quantity = _matrix_value(grid, header, meanings)
        elif not column.quantity:
            _name_by_content(column, columns, grid, meanings)
    if override:
        _apply(override, columns)
    _name_by_size(columns, grid, meanings)
    _tell_apart(plain_columns, grid, meanings)
    return columns


def quantities_of(columns: list[Column], meanings: Meanings) -> set[str]:
    """What the columns give, compound cells taken apart."""
    named = {column.quantity for column in columns if column.quantity}
    return named | {held for q in named for held in meanings.knowledge.quantity(q).holds}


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
    elif column.shape == "screw":
        guess = "screw"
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


def _sort_by_size(columns: list[Column], grid: Grid) -> None:
    """Row by row, so that no misprint can change the order."""
    larger: Counter[int] = Counter()
    for line in grid.body if len(columns) > 1 else ():
        places = [(c.position, line[c.position], c.decimal) for c in columns]
        numbers = {at: n for at, p, mark in places if p and (n := parse_number(p.content.text, mark))}
        if len(numbers) == len(columns):
            larger.update(at for at, n in numbers.items() for other in numbers.values() if n.value > other.value)
    columns.sort(key=lambda column: larger[column.position])


def _name_by_size(columns: list[Column], grid: Grid, meanings: Meanings) -> None:
    """`L` is the contact length for one maker and the overall length for the next."""
    rule = meanings.family.by_size
    if rule is None:
        return
    names = {DRAWING_DIMENSION + symbol for symbol in rule.symbols}
    lengths = [c for c in columns if c.quantity in names and not c.fixed]
    _sort_by_size(lengths, grid)
    taken = {column.quantity for column in columns}
    for quantity, end, word in ((rule.largest, -1, "largest"), (rule.smallest, 0, "smallest")):
        if lengths and quantity not in taken:
            column = lengths.pop(end)
            column.quantity = quantity
            column.notes.append(f"the {word} of the axial lengths")


def _tell_apart(columns: list[Column], grid: Grid, meanings: Meanings) -> None:
    """Columns of one quantity are two units of it, the ends of a range, or two sets of it."""
    knowledge = meanings.knowledge
    alike: dict[str, list[Column]] = defaultdict(list)
    for column in columns:
        if column.quantity not in ("", "part_number"):
            alike[column.quantity].append(column)
    for quantity, group in alike.items():
        if len(group) == 1:
            continue
        dimension = knowledge.quantity(quantity).dimension
        units = [knowledge.units.find(column.printed_unit, dimension) for column in group]
        if len(group) == 2 and all(units) and units[0] != units[1]:
            group[1].repeat = True
        elif f"{quantity}_max" in knowledge.quantities and _is_ranged(alike):
            _sort_by_size(group, grid)
            for index, column in enumerate(group):
                column.quantity = size_variant(quantity, index, len(group))
        else:
            for number, column in enumerate(group[1:], start=2):
                second = f"{quantity}_{number}"
                column.quantity = second if second in knowledge.quantities else ""
                if (
                    not column.quantity
                    and dimension == "length"
                    and column.symbol != group[0].symbol
                ):
                    column.quantity = meanings.drawing_dimension(column.symbol)


def _is_ranged(alike: dict[str, list[Column]]) -> bool:
    """Two torques are a range only beside two shafts; else they may be nominal and peak."""
    return len(alike.get("shaft_diameter", ())) > 1 or "shaft_range" in alike


def size_variant(quantity: str, index: int, count: int) -> str:
    """The name of a quantity at one of a part's several shaft sizes, from the smallest up."""
    if index == 0:
        return quantity
    if index == count - 1:
        return f"{quantity}_max"
    return f"{quantity}_mid" if index == 1 else f"{quantity}_mid_{index}"
