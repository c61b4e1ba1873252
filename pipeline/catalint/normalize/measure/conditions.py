"""Columns that measure one thing under several conditions, as rows of one column.

`Load` over `92 Shore A` and `98 Shore A` becomes two rows for each product, and so do `At 1500
rpm` and `At 3000 rpm` over the same two labels.
"""

import re
from collections import defaultdict
from dataclasses import replace

from catalint.knowledge import Knowledge
from catalint.model.language.text import plain
from catalint.model.records.findings import Place
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.header_units import describe
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.forms import is_blank, shape
from catalint.normalize.shape.header import LABEL_SEPARATOR, Heading
from catalint.normalize.shape.labels import Label, read_label
from catalint.normalize.shape.layouts.side_by_side import repeated_groups
from catalint.normalize.shape.lines import Line, reworded

# Condition -> what is measured -> the column that prints it, and the labels that describe that.
Facets = dict[str, dict[object, tuple[Column, list[Heading]]]]

_CONDITION = re.compile(r"(?:[Øø⌀@] ?|\w{1,3} ?= ?)?\d.*")
# Over bare numbers, a label with such a unit tells what the numbers are.
_AXES = ("speed", "length", "temperature", "pressure", "frequency", "flow", "voltage", "velocity")


def fold_conditions(table: Measured, knowledge: Knowledge) -> Measured:
    facets = _by_group(table, knowledge) or _by_value(table, knowledge)
    if len(facets) < 2:
        return table
    homes: dict[object, Column] = {}
    for facet in facets.values():
        for key, (column, stack) in facet.items():
            if key not in homes:
                homes[key] = column.copy()
                innermost = [heading._replace(columns=range(1)) for heading in stack[-1:]]
                describe(homes[key], stack[:-1] + innermost, knowledge)
    folded = {column.position for facet in facets.values() for column, _ in facet.values()}
    grid = table.shaped.grid
    body: list[Line] = []
    labels: dict[Place, str] = {}
    asides = {}
    for index, line in enumerate(grid.body):
        if index in grid.asides:
            asides[len(body)] = grid.asides[index]
        shared = Line(
            (None if c in folded else place for c, place in enumerate(line)),
            {c: p for c, p in line.spanned.items() if c not in folded},
        )
        lines = []
        for condition, facet in facets.items():
            point = Line(shared, shared.spanned)
            point.condition = condition
            for key, (column, _) in facet.items():
                if (place := line.at(column.position)) and not is_blank(place.content.text):
                    point[homes[key].position] = place
                    labels.setdefault(place, column.header)
            lines += [point] if point != shared else []
        body += lines or [shared]
    moved = {
        column.position: homes[key].position
        for facet in facets.values()
        for key, (column, _) in facet.items()
    }
    for home in homes.values():
        home.twin_of = None if home.twin_of is None else moved.get(home.twin_of)
    columns = [c for c in table.columns if c.position not in folded] + list(homes.values())
    shaped = table.shaped._replace(grid=replace(grid, body=body, asides=asides, axis={}))
    return table._replace(
        shaped=shaped, columns=sorted(columns, key=lambda c: c.position), labels=labels
    )


def _by_group(table: Measured, knowledge: Knowledge) -> Facets:
    """Groups of lengths alone are two pieces of one product, and no conditions."""
    header, columns = table.shaped.header, {column.position: column for column in table.columns}
    facets: Facets = {}
    for group in repeated_groups(header, knowledge):
        facet = {}
        for key, position in group.columns.items():
            if column := columns.get(position):
                stack = header.stacks[position]
                at = stack.index(group.heading)
                condition = [
                    h for h in stack[: at + 1] if h is group.heading or not _measures(h, column)
                ]
                text = LABEL_SEPARATOR.join(heading.text for heading in condition)
                facet[key, column.printed_unit] = column, [h for h in stack if h not in condition]
        if facet:
            facets[text] = dict(facet.items())
    rated = (
        column.hints - {"length", "number"}
        or any(u.dimension != "length" for u in knowledge.units.read(column.printed_unit))
        for facet in facets.values()
        for column, stack in facet.values()
    )
    whole = all(stack for facet in facets.values() for _, stack in facet.values())
    return facets if whole and any(rated) else {}


def _measures(heading: Heading, column: Column) -> bool:
    return heading.place == column.unit_place


def _by_value(table: Measured, knowledge: Knowledge) -> Facets:
    """The innermost labels are figures, under one label that says what the cells are."""
    grid, header = table.shaped.grid, table.shaped.header
    under: dict[tuple[Heading, ...], dict[str, Column]] = defaultdict(dict)
    # A header that is cut into pieces over one run of figures is still one header.
    over_axis = tuple(h for h in header.stacks[min(grid.axis)] if h.spans) if grid.axis else ()
    for column in table.columns:
        stack = header.stacks[column.position]
        own = stack[-1] if stack and not stack[-1].spans else None
        if column.position in grid.axis:
            under[over_axis].setdefault(plain(grid.axis[column.position].content.text), column)
        elif own and _is_condition(own, column):
            under[tuple(stack[:-1])].setdefault(own.text, column)
    facets: Facets = defaultdict(dict)
    for above, found in under.items():
        if len(found) < 2:
            continue
        bare = all(shape(text) in ("number", "range") and text[0].isdigit() for text in found)
        labels, unit = _axis_apart(list(above), bare, knowledge)
        first = min(column.position for column in found.values())
        if not any(heading.label.unit for heading in labels):
            labels += _label_of_cells(table, first, not labels, knowledge)
        unit = unit or (_unit_at_left(table, first) if bare and first in grid.axis else "")
        for text, column in found.items():
            facets[f"{text} {unit}".strip()][above] = column, labels
    return facets


def _is_condition(heading: Heading, column: Column) -> bool:
    measured = column.has_figures and column.twin_of is None
    return (
        measured and column.unit_place != heading.place and bool(_CONDITION.fullmatch(heading.text))
    )


def _label_of_cells(
    table: Measured, first: int, unlabelled: bool, knowledge: Knowledge
) -> list[Heading]:
    """A matrix says what its cells are in a column at their left, or in its caption."""
    grid = table.shaped.grid
    left = grid.column(first - 1) if first else []
    if len({place.content.text for place in left}) == 1 and shape(left[0].content.text) == "text":
        label = read_label(left[0].content.text, knowledge, frozenset({"length"}))
        symbol, _, unit = left[0].content.text.rpartition(" ")
        if not label.unit and symbol and knowledge.units.read(unit):
            label = Label(symbol, "", unit)
        if label.unit:
            return [Heading(left[0], label, len(grid.header), range(1))]
    caption = table.shaped.around.caption
    label = read_label(caption, knowledge)
    place = reworded(grid.first, caption)
    return [Heading(place, label, len(grid.header), range(1))] if unlabelled and label.unit else []


def _unit_at_left(table: Measured, first: int) -> str:
    """`Q m³/h | 0 | 1.2 | 2.4`."""
    row = table.shaped.grid.axis[first].row
    beside = (h for h in table.shaped.header.stacks[first - 1] if first and h.place.row == row)
    return next(
        (h.label.unit for h in beside if table.shaped.grid.column_shape(first - 1) != "number"), ""
    )


def _axis_apart(
    stack: list[Heading], bare: bool, knowledge: Knowledge
) -> tuple[list[Heading], str]:
    """`rpm` right over a row of bare numbers is their unit, and not that of the cells."""
    unit = stack[-1].label.unit if stack and bare else ""
    if any(found.dimension in _AXES for found in knowledge.units.read(unit)):
        return stack[:-1], unit
    return stack, ""
