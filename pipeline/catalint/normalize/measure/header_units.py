"""What the labels over a column say together: its symbol, its words and its unit."""

from catalint.knowledge import Knowledge
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.header import Heading
from catalint.normalize.vocabulary import vocabulary


def describe(column: Column, stack: list[Heading], knowledge: Knowledge) -> None:
    own = [heading for heading in stack if not heading.spans]
    column.words = " ".join(filter(None, (heading.label.words for heading in stack)))
    column.own_words = " ".join(filter(None, (heading.label.words for heading in own)))
    symbols = [heading.label.symbol for heading in own or stack if heading.label.symbol]
    symbols += [h.label.symbol for h in reversed(stack) if h.label.symbol and len(h.columns) <= 3]
    column.symbol = next(iter(symbols), "")
    column.place = next((heading.place for heading in own + stack), None)
    column.scale = next((h.label.scale for h in reversed(stack) if h.label.scale), 0)
    column.per = next((h.label.per for h in reversed(stack) if h.label.per), "")
    known = vocabulary(knowledge)
    inner_first = (column.own_words, *(heading.label.words for heading in reversed(stack)))
    column.hints = next(filter(None, map(known.dimensions, inner_first)), frozenset())
    if column.unit_from_cells:
        return
    heading = _unit_heading(column, own, stack, knowledge)
    column.printed_unit = column.spelled(heading.label.unit) if heading else ""
    column.unit_place = heading and heading.place
    column.unit_from_group = bool(heading and heading.spans)
    column.odd_unit = not heading and any(h.label.odd_unit for h in own)


def _unit_heading(
    column: Column, own: list[Heading], stack: list[Heading], knowledge: Knowledge
) -> Heading | None:
    """Its own unit comes first. That of a group is not for a column that measures another thing."""

    def agrees(heading: Heading) -> bool:
        return any(
            unit.dimension in column.hints for unit in knowledge.units.read(heading.label.unit)
        )

    def is_contradicted(heading: Heading) -> bool:
        below = " ".join(
            other.label.words for other in stack if other.level > heading.level or other in own
        )
        return bool(vocabulary(knowledge).dimensions(below)) and not agrees(heading)

    if mine := [heading for heading in own if heading.label.unit]:
        return next(filter(agrees, mine), mine[0])
    return next((h for h in reversed(stack) if h.label.unit and not is_contradicted(h)), None)
