"""The stretches of a document that may hold a worked example or a formula."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from catalint.model.records.document import Document, Passage
from catalint.model.records.findings import Place
from catalint.validate.examples.reading.markup import CELL, LINE, PARAGRAPH, plain_notation

# A longer example is read in pieces, which keeps tracing linear in the document's length.
MAX_EXAMPLE_CHARACTERS = 12_000
# A larger table lists data, and only its cells with an equation are read.
_MOST_CELLS = 200
# Passages that are read around a calculation that no word introduces, and after any other.
_LEAD, _TAIL = 12, 6
_CALCULATION = re.compile(
    r"\d[^=]{0,16}?(?:[-−+×x·⋅•*/÷:]| \. |\\times|\\cdot|\}\{)"
    r"[\s({$\\a-z]{0,12}\.?\d[^=≈]{0,80}[=≈]"
    r"|[=≈][^=]{0,80}?\d[^=]{0,16}?(?:[+×x·⋅•*/÷]|\\times|\\cdot|\}\{)[\s({$]{0,4}\.?\d"
)
_EQUATION = re.compile(r"[=≈≅]|\\approx")
# `1 psi =`, or a long number and a division.
_CONSTANT = re.compile(
    r"(?<![\d.,/])1\s?(?:\\,)?\s?[^\s\d=/,.'\"][^=]{0,32}(?:[=≈≅]|\\approx)"
    r"|(?:/|frac)[^=]{0,40}?(?<![\d.,])[1-9][.,]?\d[ .,]?\d"
    r"|(?<![\d.,])[1-9][.,]?\d[ .,]?\d[^=]{0,40}?/"
)


class Section(NamedTuple):
    places: list[Place]
    # A word such as "Example" begins it.
    introduced: bool

    def notation(self) -> str:
        texts = [" ".join(place.content.text.split()) for place in self.places]
        separators = [_separator(first, second) for first, second in pairwise(self.places)]
        return plain_notation("".join(map(str.__add__, texts, [*separators, ""])))


def find_sections(
    document: Document, mapped: dict[int, bool], opener: re.Pattern[str]
) -> Iterator[Section]:
    """`mapped` tells of each mapped table, by its block, whether it lists parts."""
    for run in _runs(document, mapped):
        start, introduced = 0, False
        for index, place in enumerate(run):
            if not opener.match(place.content.text) or (index and _runs_on(run[index - 1], place)):
                continue
            # "Example" and then "Given" begin the same one.
            follows = introduced and index - start <= _LEAD
            if follows and not _CALCULATION.search(_text(run[start:index])):
                continue
            yield from _trimmed(run[start:index], introduced)
            start, introduced = index, True
        yield from _trimmed(run[start:], introduced)


def _runs(document: Document, mapped: dict[int, bool]) -> Iterator[list[Place]]:
    """The text between one table of parts and the next."""
    run: list[Place] = []
    for index, block in enumerate(document.blocks):
        if isinstance(block, Passage):
            run.append(Place(document.source, index, block))
            continue
        whole = index not in mapped and sum(map(len, block.rows)) <= _MOST_CELLS
        run += [
            Place(document.source, index, cell, row, column)
            for row, cells in enumerate(block.rows)
            for column, cell in enumerate(cells)
            if "=" in cell.text or (whole and cell.text)
        ]
        if mapped.get(index):
            yield run
            run = []
    yield run


def _runs_on(above: Place, place: Place) -> bool:
    """Whether a line begins in mid-sentence: German writes every `Beispiel` with a capital."""
    last_word = above.content.text.rpartition(" ")[2]
    unfinished = last_word.isalpha() and last_word.islower()
    return unfinished and _separator(above, place) == LINE and ":" not in place.content.text[:30]


def _text(places: list[Place]) -> str:
    return " ".join(place.content.text for place in places)


def _trimmed(places: list[Place], introduced: bool) -> Iterator[Section]:
    """Only what lies near an equation with something to check."""
    spans: list[list[int]] = []
    for index, place in enumerate(places):
        if not _EQUATION.search(place.content.text):
            continue
        around = _text(places[max(index - 1, 0) : index + 2])
        if introduced:
            first, last = 0, index + _TAIL
        elif _CALCULATION.search(around):
            first, last = index - _LEAD, index + _TAIL
        elif _CONSTANT.search(around):
            first, last = index - 1, index + 1
        else:
            continue
        while spans and first <= spans[-1][1] + 1:
            first, last = min(first, spans[-1][0]), max(last, spans.pop()[1])
        spans.append([max(first, 0), last])
    for first, last in spans:
        piece: list[Place] = []
        size = 0
        for place in places[first : last + 1]:
            if piece and size > MAX_EXAMPLE_CHARACTERS:
                yield Section(piece, introduced)
                piece, size = [], 0
            piece.append(place)
            size += len(place.content.text)
        yield Section(piece, introduced)


def _separator(first: Place, second: Place) -> str:
    if first.row is not None and (first.block, first.row) == (second.block, second.row):
        return CELL
    line = first.content.line
    adjacent = line is not None and second.content.line == line + 1
    return LINE if adjacent and first.row is None and second.row is None else PARAGRAPH
