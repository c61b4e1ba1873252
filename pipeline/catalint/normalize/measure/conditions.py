"""Columns that measure one thing under several conditions, as rows of one column.

`Torque` over `92 Shore A` and `98 Shore A` becomes two rows for each product, and so do `At 1500
rpm` and `At 3000 rpm` over the same two labels.
"""

import re
from collections import defaultdict
from dataclasses import replace

from catalint.knowledge import Knowledge
from catalint.model.findings import Place
from catalint.model.text import plain
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.header_units import describe
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.forms import is_blank, shape
from catalint.normalize.shape.header import LABEL_SEPARATOR, Heading
from catalint.normalize.shape.lines import Line
from catalint.normalize.shape.side_by_side import repeated_groups

# Condition -> what is measured -> the column that prints it, and the labels that describe that.
Facets = dict[str, dict[object, tuple[Column, list[Heading]]]]

_CONDITION = re.compile(r"(?:[Øø⌀@] ?|\w{1,3} ?= ?)?\d.*")
# Over bare numbers, a label with such a unit tells what the numbers are.
_AXES = ("speed", "length", "temperature", "pressure", "frequency", "flow", "voltage")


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
    for column in table.columns:
        stack = header.stacks[column.position]
        if column.position in grid.axis:
            under[tuple(stack)][plain(grid.axis[column.position].content.text)] = column
        elif (
            (
                column.has_figures
                and stack
                and not stack[-1].spans
                and _CONDITION.fullmatch(stack[-1].text)
            )
            and column.twin_of is None
            and column.unit_place != stack[-1].place
        ):
            under[tuple(stack[:-1])][stack[-1].text] = column
    # A header that is cut into pieces over one run of figures is still one header.
    if runs := [
        above
        for above, found in under.items()
        if any(c.position in grid.axis for c in found.values())
    ]:
        under[runs[0]] = {
            text: column for above in runs for text, column in under.pop(above).items()
        }
    facets: Facets = defaultdict(dict)
    for above, found in under.items():
        if len(found) < 2:
            continue
        labels, unit = _axis_apart(
            list(above),
            all(shape(text) == "number" and text[0].isdigit() for text in found),
            knowledge,
        )
        for text, column in found.items():
            facets[f"{text} {unit}".strip()][above] = column, labels
    return facets


def _axis_apart(
    stack: list[Heading], bare: bool, knowledge: Knowledge
) -> tuple[list[Heading], str]:
    """`rpm` right over a row of bare numbers is their unit, and not that of the cells."""
    unit = stack[-1].label.unit if stack and bare else ""
    if any(found.dimension in _AXES for found in knowledge.units.read(unit)):
        return stack[:-1], unit
    return stack, ""
