"""What the measure step hands on: a table's columns with their format and printed unit."""

from collections import Counter
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.numbers import DecimalMark, prevailing_mark
from catalint.model.figures.units import Unit
from catalint.model.records.findings import Place
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.header_units import describe
from catalint.normalize.measure.number_format import column_mark
from catalint.normalize.measure.second_figures import split_second_figures
from catalint.normalize.measure.unit_notes import UnitNotes, mentioned_units, read_unit_notes
from catalint.normalize.shape.forms import prevailing_shape, shape, split_amount
from catalint.normalize.shape.header import LABEL_SEPARATOR
from catalint.normalize.shape.table import Shaped
from catalint.normalize.vocabulary import vocabulary


class Measured(NamedTuple):
    shaped: Shaped
    columns: list[Column]
    notes: UnitNotes
    # Of cells that were moved under a like column: the labels that they were printed under.
    labels: dict[Place, str]
    # The one unit that the document's other tables give lengths in, if there is only one.
    usual_length: Unit | None = None


def measure(
    shaped: Shaped, chosen: DecimalMark | None, usual: DecimalMark, knowledge: Knowledge
) -> Measured:
    """`chosen` is the user's decimal mark, and `usual` the document's."""
    grid, header = shaped.grid, shaped.header
    of_table = prevailing_mark(
        _figure(place.content.text) for line in grid.body for place in line if place
    )
    mentioned = mentioned_units(shaped.around, knowledge)
    pairs = split_second_figures(grid, header, mentioned, chosen or of_table or usual, knowledge)
    columns = []
    for position in filter(grid.holds_data, range(grid.width)):
        texts = [place.content.text for place in grid.column(position)]
        values = [text for text in texts if not is_no_value(text, knowledge)] or texts
        column = Column(
            position, prevailing_shape(values), LABEL_SEPARATOR.join(header.path(position))
        )
        describe(column, header.stacks[position], knowledge)
        _take_unit_of_cells(column, values, knowledge)
        if pair := pairs.get(position):
            column.twin_of = pair.twin_of
            if pair.unit:
                column.printed_unit, column.unit_from_cells = column.spelled(pair.unit), True
                column.notes += ["unit from its second figures"] * pair.inferred
        mark = chosen or column_mark(list(map(_figure, texts))) or of_table
        column.decimal, column.undecided = mark or usual, mark is None
        columns.append(column)
    return Measured(shaped, columns, read_unit_notes(shaped.around, knowledge), {})


def usual_length(tables: list[Measured], knowledge: Knowledge) -> Unit | None:
    spellings = (
        {table.notes.get("length", ""), *(c.printed_unit for c in table.columns)}
        for table in tables
    )
    units = (knowledge.units.find(spelling, "length") for some in spellings for spelling in some)
    counts = Counter(
        u for u in units if u and u.dimension == "length" and u.name not in knowledge.rare_units
    )
    return next(iter(counts)) if len(counts) == 1 else None


def is_no_value(text: str, knowledge: Knowledge) -> bool:
    """`on request` and its like."""
    return (
        shape(text) == "text"
        and len(text) < 60
        and bool(vocabulary(knowledge).no_value.exact(text))
    )


def _figure(text: str) -> str:
    amount = split_amount(text) if shape(text) == "amount" else None
    return amount[0] if amount else text


def _take_unit_of_cells(column: Column, texts: list[str], knowledge: Knowledge) -> None:
    """Cells such as `20 mm` make a column of numbers. Those such as `20 holes` make text."""
    if column.shape not in ("amount", "code", "text", "number"):
        return
    amounts = (split_amount(text) for text in texts if shape(text) != "number")
    tails = Counter(
        amount[1] for amount in amounts if amount and is_unit_of(column, amount[1], knowledge)
    )
    numbers = sum(shape(text) == "number" for text in texts)
    if tails and 2 * (tails.total() + numbers) > len(texts):
        column.shape = "number"
        if tails.total() > numbers or not (column.printed_unit or numbers):
            column.printed_unit, column.unit_from_cells = tails.most_common(1)[0][0], True
    elif column.shape == "amount":
        column.shape = "number" if numbers > len(texts) / 3 else "text"


def is_unit_of(column: Column, tail: str, knowledge: Knowledge) -> bool:
    """Capitals after a number are more often part of a name, as in `40A`, unless a label agrees."""
    units = knowledge.units.read(tail)
    hinted = any(unit.dimension in column.hints for unit in units)
    if len(tail) == 1 and tail.isalpha():
        return any(unit.name == tail for unit in units) and (hinted or tail in "gmNWV")
    return bool(units) and (hinted or not (tail.isupper() and len(tail) == 2))
