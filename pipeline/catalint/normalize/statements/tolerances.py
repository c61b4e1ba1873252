"""The machining tolerances of shaft and bore: one figure, or one for each band of sizes."""

import re
from collections.abc import Iterator
from itertools import count, groupby
from typing import NamedTuple

from catalint.model.language.prose import Paragraph
from catalint.model.records.catalog import Observation
from catalint.normalize.statements.reader import Reader
from catalint.normalize.statements.sentences import Prose, Sentence
from catalint.normalize.statements.series import Names

# How many paragraphs a note on tolerances may have.
_NOTE_REACH = 12
# How many characters after a tolerance its range of part numbers may take.
_RANGE_REACH = 100
_SYMMETRIC = re.compile(r"± ?$")
_DEFINED = re.compile(r"\bT\w? ?= ?$")
# In `T = 7.2 +0/-0.2`, the T is a size, and its own tolerance follows.
_DEVIATION = re.compile(r"\W{0,3}[+±] ?[.,]?\d")
_LIMITS = re.compile(r"\b(?P<of>[dD]) ?(?P<limits>±|[-+] ?0 ?/ ?[-+]) ?T\w?\b")
_PART_RANGE = re.compile(r"[^\d=]{0,40}\b([A-Z]*\d{4,}\w*) ?[-–—] ?([A-Z]*\d{4,}\w*)")


class _Stated(NamedTuple):
    """One tolerance. `note` is the paragraph that opens its note, and `band` tells of a limit."""

    names: Names
    note: int
    system: str
    group: str
    band: bool
    prints: list[Observation]


def read_tolerances(prose: Prose, reader: Reader) -> None:
    found = [one for sentence in prose.sentences for one in _read(sentence, prose, reader)]
    for (names, note, _), run in groupby(found, key=lambda one: one[:3]):
        members = list(run)
        limits = _limits(prose.paragraphs[note : note + _NOTE_REACH], reader)
        ranks, bands = count(1), sum(one.band for one in members)
        for one in members:
            # Bands are known by their rank, so that inch and metric prints of one band meet.
            band = f"band {next(ranks)} of {bands}" if one.band else ""
            own = {observation.quantity for observation in one.prints}
            prints = one.prints + [stated for stated in limits if stated.quantity not in own]
            for name in names:
                reader.enter("tolerances", name, [one.group, band], prints)


def _read(sentence: Sentence, prose: Prose, reader: Reader) -> Iterator[_Stated]:
    paragraph = sentence.paragraph
    lengths = {
        index: unit
        for index, measure in enumerate(sentence.measures)
        if len(measure.figures) == 1 and (unit := measure.figures[0].unit("length"))
    }
    limit_of_band = None
    for index, unit in lengths.items():
        if index == limit_of_band:
            continue
        before, after = sentence.before(index), reader.topics(sentence.after(index))
        symmetric = bool(_SYMMETRIC.search(before)) and sentence.context >= {"shaft", "bore"}
        size_of, side = after & {"shaft", "bore"}, after & {"up_to", "over"}
        band = index + 1 in lengths and len(size_of) == len(side) == 1
        sized = _DEVIATION.match(paragraph.text, sentence.measures[index].end)
        if not (symmetric or band or (_DEFINED.search(before) and not sized)):
            continue
        place = paragraph.place(sentence.measures[index].start)
        at = prose.index(paragraph.places[0].block)
        note = _opening(at, prose, reader)
        if note is None and not symmetric:
            continue
        prints = _lengths(sentence, index, "tolerance", reader)
        if symmetric:
            prints += [reader.word(place, f"{of}_limits", "±T") for of in ("shaft", "bore")]
        if band:
            limit_of_band = index + 1
            prints += _lengths(sentence, limit_of_band, f"size_{min(side)}", reader)
            prints.append(reader.word(place, "size_of", min(size_of)))
        if group := sentence.subseries(index, reader):
            prints.append(reader.word(place, "subseries", group))
        elif group := _part_range(sentence, index, prose.paragraphs[at + 1 : at + 2]):
            prints.append(reader.word(place, "part_range", group))
        note = at if note is None else note
        opening = prose.paragraphs[note].places[-1]
        nearest = reader.series.of_table_near(opening.block, opening.content.page)
        named = reader.series.named_outright(sentence.before(index, whole=True))
        names = nearest if not named or set(nearest) & set(named) else named
        yield _Stated(names, note, unit.system, group, band, prints)


def _lengths(sentence: Sentence, index: int, quantity: str, reader: Reader) -> list[Observation]:
    figure = sentence.measures[index].figures[0]
    return [
        reader.figure(sentence.paragraph, one, quantity, unit)
        for one in (figure, figure.twin)
        if one and (unit := one.unit("length"))
    ]


def _opening(at: int, prose: Prose, reader: Reader) -> int | None:
    """The nearest paragraph that speaks of tolerances."""
    above = range(at, max(at - _NOTE_REACH, -1), -1)
    return next((i for i in above if "tolerance" in reader.topics(prose.paragraphs[i].text)), None)


def _part_range(sentence: Sentence, index: int, following: list[Paragraph]) -> str:
    end = sentence.measures[index].end
    texts = [sentence.paragraph.text[end : end + _RANGE_REACH], *(p.text for p in following)]
    match = _PART_RANGE.match(" ".join(text[:_RANGE_REACH] for text in texts))
    return f"{match[1]} to {match[2]}" if match else ""


def _limits(note: list[Paragraph], reader: Reader) -> list[Observation]:
    """On which side the tolerance lies, from `D -0/+T` for the bore and `d +0/-T` for the shaft."""
    found: dict[str, Observation] = {}
    block = note[0].places[0].block
    for paragraph in note:
        # A table ends the note.
        if paragraph.places[0].block != block:
            break
        block += len(paragraph.places)
        for match in _LIMITS.finditer(paragraph.text):
            quantity = "shaft_limits" if match["of"] == "d" else "bore_limits"
            if quantity not in found:
                limits = match["limits"].replace(" ", "") + "T"
                found[quantity] = reader.word(paragraph.place(match.start()), quantity, limits)
    return list(found.values())
