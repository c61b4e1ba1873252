"""Headings over or under a scale: a row of rising numbers, such as sizes, that head columns."""

import re
from collections.abc import Iterator

from catalint.extract.pdf.geometry import merged
from catalint.extract.pdf.text.lines import Line, Phrase, number_in

SHORTEST_SCALE = 4


def widen_over_scales(header: list[Line], loose: list[Phrase]) -> set[Phrase]:
    """A scale's numbers mean nothing alone, so its headings cover all of it. Gives those."""
    settled: set[Phrase] = set()
    for scale in (scale for line in header for scale in _scales(line)):
        first, last = scale[0].first, scale[-1].first
        inside = [p for p in loose if first <= p.first and p.last <= last and p not in scale]
        above = [phrase for phrase in inside if phrase.middle < scale[0].top]
        below = [phrase for phrase in inside if phrase.middle > scale[0].bottom]
        for side in (above, below):
            if _share_out(scale, side):
                settled.update(side)
    return settled


def _scales(line: Line) -> Iterator[Line]:
    run: Line = []
    for phrase in line:
        fits = re.fullmatch(r"\d[\d.,]*", phrase.text) and phrase.first == phrase.last
        if run and not (
            fits
            and phrase.first == run[-1].first + 1
            and number_in(phrase.text) > number_in(run[-1].text)
        ):
            if len(run) >= SHORTEST_SCALE:
                yield run
            run = []
        if fits:
            run.append(phrase)
    if len(run) >= SHORTEST_SCALE:
        yield run


def _share_out(scale: Line, phrases: list[Phrase]) -> bool:
    """From the left, each heading takes as many columns as leave it in the middle of them."""
    extents = merged((phrase.left, phrase.right) for phrase in phrases)
    if not 0 < len(extents) <= 2:
        return False
    start = scale[0].first
    for index, (left, right) in enumerate(extents):
        lines = [phrase for phrase in phrases if left <= phrase.centre <= right]
        end = scale[-1].first
        if index + 1 < len(extents):
            limit = extents[index + 1][0]
            mirrored = left + right - scale[0].centre
            before = [number for number in scale[:-1] if number.centre < limit] or scale[:1]
            end = min(before, key=lambda number: abs(number.centre - mirrored)).first
        for phrase in lines:
            phrase.first, phrase.last = start, end
        start = end + 1
    return True
