"""Tables with a product in each column, turned so that each has a row."""

from catalint.knowledge import Knowledge
from catalint.model.records.findings import Place
from catalint.normalize.shape.forms import shape, split_amount
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.labels import read_label
from catalint.normalize.shape.layouts.bands import holds_value
from catalint.normalize.shape.lines import Line, filled, spans, turned
from catalint.normalize.vocabulary import vocabulary

_MOST_LABEL_COLUMNS = 5
_FEWEST_FIGURE_ROWS = 2


def runs_across(lines: list[Line], knowledge: Knowledge) -> bool:
    """Whether the labels of the quantities stand at the left, and not on top."""
    stub = label_columns(lines, knowledge)
    if not stub:
        return False
    rows = [line for line in lines if _has_figures(line[stub:])]
    if len(rows) < _FEWEST_FIGURE_ROWS:
        return False
    at_left = sum(_measures(_stub_of(line, stub), line[stub:], knowledge) for line in rows)
    top = lines[: lines.index(rows[0])]
    columns = [filled(line.at(c) for line in top) for c in range(stub, len(lines[0]))]
    own = [[p for p in places if spans(p)[1] == 1 and not holds_value(p)] for places in columns]
    on_top = sum(_measures(places, [], knowledge) for places in own) / len(columns)
    named_on_top = any(_heads_names(line, stub, knowledge) for line in lines[:3])
    return (at_left / len(rows) >= 0.5 and at_left / len(rows) > on_top) or (
        named_on_top and not on_top
    )


def turn(source: str, block: int, lines: list[Line], knowledge: Knowledge) -> Grid:
    titles = []
    while len(lines) > 1 and len(cells := filled(lines[0])) == 1 and lines[0][0]:
        titles += cells
        lines = lines[1:]
    stub = label_columns(lines, knowledge) or 1
    # A heading among the rows would cover every product.
    rows = turned(
        [line for line in lines if any(line.at(c) != line.at(0) for c in range(stub, len(line)))]
        or lines
    )
    body = [row for row in rows[stub:] if any(row)]
    return Grid(source, block, titles, rows[:stub], body=body, turned=True)


def label_columns(lines: list[Line], knowledge: Knowledge) -> int:
    """How many columns at the left hold words, symbols or units rather than figures."""
    for column in range(min(len(lines[0]), _MOST_LABEL_COLUMNS + 1)):
        texts = [place.content.text for line in lines if (place := line[column])]
        values = sum(shape(text) != "dash" and not _is_label(text, knowledge) for text in texts)
        if 3 * values > len(texts):
            return column
    return 0


def _is_label(text: str, knowledge: Knowledge) -> bool:
    if shape(text) in ("text", "code"):
        label = read_label(text, knowledge)
        return (
            shape(text) == "text" or bool(label.unit and not text[0].isdigit()) or label.scale != 0
        )
    return shape(text) == "amount" and bool(knowledge.units.read(text))


def _stub_of(line: Line, stub: int) -> list[Place]:
    return filled(line.at(column) for column in range(stub))


def _has_figures(places: list[Place | None]) -> bool:
    shapes = [shape(place.content.text) for place in places if place]
    figures = sum(form not in ("text", "code", "dash") for form in shapes)
    return figures > 0 and 2 * figures >= len(shapes) - shapes.count("dash")


def _measures(labels: list[Place], cells: list[Place | None], knowledge: Knowledge) -> bool:
    """Whether the labels tell of something that is measured."""
    known = vocabulary(knowledge)
    for place in labels:
        label = read_label(place.content.text, knowledge)
        if label.unit or (len(label.words) < 60 and known.dimensions(label.words)):
            return True
    amounts = [split_amount(place.content.text) for place in filled(cells)]
    tails = {amount and amount[1] for amount in amounts}
    return bool(labels) and len(tails) == 1 and bool(knowledge.units.read(tails.pop() or ""))


def _heads_names(line: Line, stub: int, knowledge: Knowledge) -> bool:
    """`Size | 14 | 19 | 24`."""
    names = filled(line[stub:])
    said = any(vocabulary(knowledge).is_name_label(p.content.text) for p in filled(line[:stub]))
    digits = all(any(map(str.isdigit, place.content.text)) for place in names)
    return said and len(names) > 1 and digits
