"""Keys and values that describe one part, as a table of one row."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.language.text import plain
from catalint.model.records.document import Passage
from catalint.model.records.findings import Place
from catalint.normalize.shape.forms import shape, split_amount
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.labels import read_label
from catalint.normalize.shape.lines import Line, filled, reworded
from catalint.normalize.vocabulary import vocabulary

_FEWEST_MEASURED = 3
_LONGEST_KEY = 70
_NEXT_KEY = re.compile(r"\n|(?<=\d) (?=[A-Z][^:\d]{2,24}:)")
_KEYED_LINE = re.compile(r"([^\W\d][^:=]{1,50}?) ?: ?(\S[^:]{0,40})")


class Entry(NamedTuple):
    # The key, then any symbol and unit that have cells of their own.
    labels: list[Place]
    value: Place


def table_entries(lines: list[Line], knowledge: Knowledge) -> list[Entry]:
    """None unless each row is a key and its value, or several such pairs side by side."""
    width = len(lines[0])
    layouts = [[(0, width)]] if width <= 5 else []
    layouts += [
        [(c, c + n) for c in range(0, width, n)]
        for n in (2, 3)
        if width % n == 0 and n < width <= 3 * n
    ]
    best: list[Entry] = []
    for layout in layouts:
        pieces = [line.cut(start, end) for start, end in layout for line in lines]
        pieces = [piece for piece in pieces if len(filled(piece)) > 1]
        entries = [entry for piece in pieces if (entry := _entry(piece, knowledge))]
        measured = sum(is_measured(entry, knowledge) for entry in entries)
        keys = {tuple(place.content.text for place in entry.labels) for entry in entries}
        regular = len(keys) >= 0.7 * len(pieces) and measured >= max(
            _FEWEST_MEASURED, len(entries) / 4
        )
        if regular and len(entries) > len(best):
            best = entries
    return best


def passage_entries(
    source: str, block: int, passage: Passage, knowledge: Knowledge
) -> Iterator[Entry]:
    """Lines such as `Weight: 1.2 kg`."""
    for line in _NEXT_KEY.split(passage.text) if ":" in passage.text else ():
        if match := _KEYED_LINE.fullmatch(plain(line)):
            place = Place(source, block, passage)
            entry = Entry([reworded(place, match[1])], reworded(place, match[2]))
            if is_measured(entry, knowledge) or vocabulary(knowledge).is_name_label(match[1]):
                yield entry


def is_measured(entry: Entry, knowledge: Knowledge) -> bool:
    text = entry.value.content.text
    if amount := split_amount(text.partition(" (")[0]):
        return bool(knowledge.units.read(amount[1]))
    units = (read_label(place.content.text, knowledge).unit for place in entry.labels)
    return shape(text) == "number" and any(units)


def as_grid(source: str, block: int, entries: list[Entry]) -> Grid:
    depth = max(len(entry.labels) for entry in entries)
    header = [
        Line(
            _alone(entry.labels[level]) if level < len(entry.labels) else None for entry in entries
        )
        for level in range(depth)
    ]
    return Grid(
        source, block, [], header, body=[Line(_alone(e.value) for e in entries)], turned=True
    )


def _alone(place: Place) -> Place:
    content = place.content
    if isinstance(content, Passage):
        return place
    return place._replace(content=content._replace(row_span=1, column_span=1))


def _entry(line: Line, knowledge: Knowledge) -> Entry | None:
    key, *rest = (place for place in filled(line) if place.content.text != ":")
    text = key.content.text
    if (
        shape(text) not in ("text", "code")
        or len(text) > _LONGEST_KEY
        or text[0].isdigit()
        or not rest
    ):
        return None
    figures = [place for place in rest if not _is_symbol_or_unit(place.content.text, knowledge)]
    values = figures or rest[-1:]
    if len(values) != 1:
        return None
    value = reworded(values[0], values[0].content.text.lstrip(": "))
    return Entry([key, *(place for place in rest if place != values[0])], value)


def _is_symbol_or_unit(text: str, knowledge: Knowledge) -> bool:
    if shape(text) == "dash":
        return True
    label = read_label(text, knowledge)
    return shape(text) in ("text", "code") and not label.words and bool(label.symbol or label.unit)
