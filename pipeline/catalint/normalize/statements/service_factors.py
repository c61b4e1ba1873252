"""Service factors, as a table or as lists: a load class, its machines, and then its factors."""

import re
from typing import NamedTuple

from catalint.model.figures.numbers import Printed, parse_number
from catalint.model.language.phrasebook import Phrasebook
from catalint.model.language.prose import readable
from catalint.model.language.text import folded
from catalint.model.records.document import Passage
from catalint.model.records.findings import Place
from catalint.normalize.statements.reader import Grid, Reader

_LONGEST_LINE = 110
_FACTOR = r"\d{1,2}(?:[.,]\d{1,3})?"
_BARE_FACTOR = re.compile(rf"{_FACTOR}|\d{{3}}")
_ENDS_IN_FACTOR = re.compile(rf"(?P<mover>\D{{6,60}}?)[ :.]+(?P<factor>{_BARE_FACTOR.pattern})")
_BULLET = re.compile(r"^[-•◆*\s]+")


class _Factor(NamedTuple):
    place: Place
    raw: str
    prime_mover: str
    named_at: Place


class _Section(NamedTuple):
    """The lines of one load class, its heading first, and its factors."""

    lines: list[Place]
    factors: list[_Factor]


def read_service_factors(reader: Reader) -> None:
    tables = {grid[0][0].block: grid for grid in reader.unread_tables()}
    sections = [_Section([], [])]
    for index, block in enumerate(reader.document.blocks):
        rows: Grid = []
        if isinstance(block, Passage):
            rows = [[Place(reader.source.name, index, block)]]
        elif index in tables and (crossed := _crossed(tables[index], reader)):
            sections += [*crossed, _Section([], [])]
        elif index in tables and len(tables[index][0]) <= 2:
            rows = tables[index]
        for row in rows:
            _extend(sections, [place for place in row if place.content.text], reader)
    sections = [_from_heading(section, reader) for section in sections if section.factors]
    for block_index in _enter([section for section in sections if section.lines], reader):
        if block_index in tables:
            reader.enter_table(tables[block_index], "service_factors")


def _extend(sections: list[_Section], line: list[Place], reader: Reader) -> None:
    text = " ".join(place.content.text for place in line).rstrip(" *$")
    match = _ENDS_IN_FACTOR.fullmatch(readable(text)) if text[-1:].isdigit() else None
    if match and (mover := reader.books.prime_movers.meaning(match["mover"])):
        sections[-1].factors.append(_Factor(line[-1], match["factor"], mover, line[0]))
        return
    if sections[-1].factors:
        sections.append(_Section([], []))
    if len(text) > _LONGEST_LINE:
        sections[-1].lines.clear()
    else:
        sections[-1].lines.extend(line)


def _crossed(grid: Grid, reader: Reader) -> list[_Section]:
    """A table with load classes along one side and prime movers along the other."""
    books = reader.books
    for rows in (grid, [list(column) for column in zip(*grid, strict=True)]):
        movers = next((row for row in rows[:3] if _count(row, books.prime_movers) > 1), None)
        sections = []
        for row in rows if movers else []:
            numbers = [p for p in row if _BARE_FACTOR.fullmatch(p.content.text)]
            factors = [
                _Factor(place, place.content.text, mover, head)
                for place, head in zip(row, movers or [], strict=True)
                if place in numbers and (mover := books.prime_movers.meaning(head.content.text))
            ]
            if factors and _count(row, books.load_classes):
                lines = [place for place in row if place.content.text and place not in numbers]
                sections.append(_Section(lines, factors))
        if sections:
            return sections
    return []


def _count(places: list[Place], phrases: Phrasebook) -> int:
    return sum(bool(phrases.exact(place.content.text[:_LONGEST_LINE])) for place in places)


def _from_heading(section: _Section, reader: Reader) -> _Section:
    """The section from its load class or, with none known, from below the chart's title."""
    texts = list(enumerate(place.content.text for place in section.lines))
    # A machine's line may name a load too, but a heading says little else.
    headings = [
        (len(match.letters) / len(text), index)
        for index, text in texts
        for match in reader.books.load_classes.exact(text.partition("(")[0])
    ]
    titles = [index + 1 for index, text in texts if "driven_machines" in reader.topics(text)]
    start = max(headings)[1] if headings else max(titles, default=0)
    return section._replace(lines=section.lines[start:])


def _machines(lines: list[Place]) -> list[tuple[Place, str]]:
    """In a list of capitalised names, a line in lower case is the rest of a wrapped one."""
    machines: list[tuple[Place, str]] = []
    for place in lines:
        name = _BULLET.sub("", readable(place.content.text))
        if machines and name[:1].islower() and machines[-1][1][0].isupper():
            machines[-1] = machines[-1][0], f"{machines[-1][1]} {name}"
        elif any(map(str.isalpha, name)):
            machines.append((place, name))
    return machines


def _enter(sections: list[_Section], reader: Reader) -> set[int]:
    """Returns the blocks that gave factors."""
    classes = [reader.books.load_classes.meaning(s.lines[0].content.text) for s in sections]
    unused = [name for name in reader.knowledge.statements.load_classes if name not in classes]
    series, blocks = ", ".join(reader.series.names), set()
    for (lines, factors), name in zip(sections, classes, strict=True):
        if not name and not classes.count("") == len(unused) == 1:
            continue
        inferred = "" if name else "the one load class that no other heading names"
        load_class = reader.word(lines[0], "load_class", name or unused[0], inferred)
        for place, machine in _machines(lines[1:]):
            language = reader.source.language
            prints = [reader.word(place, "machine", machine), load_class]
            prints.append(reader.word(place, "language", language))
            key = [language, load_class.text, folded(machine)]
            reader.enter("driven_machines", series, key, prints)
        for place, raw, mover, named_at in factors:
            number = parse_number(raw, "," if "," in raw else ".")
            assert number
            # A factor is chosen, not measured: 1.2 is no rounding of 1.25.
            factor = reader.ledger.observe(place, "service_factor", Printed(number.value), raw=raw)
            prints = [factor, reader.word(named_at, "prime_mover", mover), load_class]
            reader.enter("service_factors", series, [mover, load_class.text], prints)
            blocks.add(place.block)
    return blocks
