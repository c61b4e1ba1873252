"""Groups of columns that repeat the same labels, each under a heading of its own."""

import re
from dataclasses import replace
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.language.text import folded
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.header import Header, Heading
from catalint.normalize.shape.lines import Line
from catalint.normalize.vocabulary import vocabulary

_SHARED_LABELS = 0.6
# A series' name is a short code: KXL 200, P20, MXL-300 K.
_SERIES = re.compile(
    r"(?!DIN|ISO|EN |ANSI)[A-Z][A-Za-z]{0,9}[ -]?[A-Z]{0,4}[ -]?\d[\w.-]{0,8}(?: [A-Z]{1,3})?"
)


class Group(NamedTuple):
    heading: Heading
    # Its columns, by the labels under the heading.
    columns: dict[str, int]


def repeated_groups(header: Header, knowledge: Knowledge) -> list[Group]:
    """The largest set of groups that are alike, and whose headings measure nothing themselves."""
    known = vocabulary(knowledge)
    groups = []
    for heading in header.headings:
        label = heading.label
        if heading.spans and not label.unit and (label.words or _is_series(heading, knowledge)):
            if known.dimensions(label.words) and not any(map(str.isdigit, label.words)):
                continue
            columns = {
                _key(header, c, heading): c
                for c, stack in enumerate(header.stacks)
                if heading in stack
            }
            if len(columns) == sum(heading in stack for stack in header.stacks):
                groups.append(Group(heading, columns))
    best: list[Group] = []
    for model in groups:
        alike: list[Group] = []
        for group in groups:
            shared = (group.columns.keys() & model.columns.keys()) - {""}
            apart = all(set(group.columns.values()).isdisjoint(g.columns.values()) for g in alike)
            if apart and len(shared) >= max(2, _SHARED_LABELS * len(group.columns)):
                alike.append(group)
        best = max(
            best, alike, key=lambda some: (len(some) > 1) * sum(len(g.columns) for g in some)
        )
    return best if len({group.heading.text for group in best}) > 1 else []


def split_series(grid: Grid, header: Header, knowledge: Knowledge) -> list[tuple[Grid, str]]:
    """A grid for each series, with its name. Columns outside the groups belong to all of them."""
    known, groups = vocabulary(knowledge), repeated_groups(header, knowledge)
    named = all(_is_series(group.heading, knowledge) for group in groups)
    own_names = all(
        group.heading.level == 0
        and known.is_name_label(header.stacks[min(group.columns.values())][-1].text)
        for group in groups
    )
    if not groups or not (named or own_names):
        return [(grid, "")]
    texts = [folded(header.text(column)) for column in range(grid.width)]
    # `Only KXL 201` over a column outside the groups gives it to that series.
    owned = [
        {
            *group.columns.values(),
            *(c for c, text in enumerate(texts) if named and _mentions(text, group.heading)),
        }
        for group in groups
    ]
    grids = []
    for group, own in zip(groups, owned, strict=True):
        foreign = set().union(*owned) - own
        body = [
            line
            for line in grid.body
            if any(_says_something(line, c) for c in group.columns.values())
        ]
        mine = replace(
            grid,
            header=[_without(line, foreign) for line in grid.header],
            body=[_without(line, foreign) for line in body],
        )
        mine.asides = grid.asides if len(body) == len(grid.body) else {}
        grids += [(mine, group.heading.text if named else "")] if body else []
    return grids or [(grid, "")]


def _mentions(text: str, heading: Heading) -> bool:
    return re.search(rf"\b{' ?'.join(folded(heading.text).split())}\b", text) is not None


def _is_series(heading: Heading, knowledge: Knowledge) -> bool:
    known, words = vocabulary(knowledge), heading.text.split()
    name = [word for word in words if folded(word) not in known.series_words]
    if len(name) < len(words):
        return 0 < len(name) <= 2
    worded = known.headers.exact(heading.text) or (
        heading.text.split()[0].istitle() and len(words) > 1
    )
    return _SERIES.fullmatch(heading.text) is not None and len(heading.text) > 2 and not worded


def _key(header: Header, column: int, heading: Heading) -> str:
    stack = header.stacks[column]
    texts = [below.text for below in stack[stack.index(heading) + 1 :]]
    said = any(h.label.words or h.label.symbol for h in stack[stack.index(heading) + 1 :])
    twin = "2" * (column >= header.printed_width)
    return (
        "/".join(text if len(text) < 4 else folded(text) for text in texts) + twin
        if said
        else f"\n{heading.text}{column}"
    )


def _says_something(line: Line, column: int) -> bool:
    place = line.at(column)
    return place is not None and any(map(str.isalnum, place.content.text))


def _without(line: Line, columns: set[int]) -> Line:
    """A cell that reached out of these columns stays, in the first column that it keeps."""
    kept = Line(None if c in columns else place for c, place in enumerate(line))
    for column, place in sorted(line.spanned.items()):
        if column not in columns and place in line and place not in kept:
            kept[column] = place
        elif column not in columns:
            kept.spanned[column] = place
    return kept
