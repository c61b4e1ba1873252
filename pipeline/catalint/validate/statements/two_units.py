"""A value given in two units, anywhere outside the part tables, must be one value."""

import re
from collections.abc import Iterator

from catalint.model.figures.interval import Interval
from catalint.model.figures.measures import Figure, find_measures
from catalint.model.figures.numbers import Printed, is_ambiguous, parse_number, trailing_zeros
from catalint.model.figures.units import Unit
from catalint.model.language.prose import Paragraph, paragraphs
from catalint.model.records.document import Document, Table
from catalint.model.records.findings import Check, Outcome, Place, Working
from catalint.validate.statements.results import Results
from catalint.validate.statements.wording import converted, number, with_unit

RULE = "two-units"

# A size in brackets is often the nearest round one of the other system: 2" (50 mm).
_ROUND_NUMBER_SHARE = 0.025
_BRACKETED_NUMBER = re.compile(r"[(\[][^\w)\]]{0,6}\d")
_WORD = re.compile(r"[^\W\d_]{4,}")
_THOUSANDTHS = re.compile(r"\+?0?[.,]0\d{2,3}")


def check_two_units(results: Results) -> None:
    context = results.context
    units, range_words = context.knowledge.units, context.knowledge.statements.range_words
    # These have been compared, and with more witnesses.
    compared = {
        (one.source, one.block, one.row, one.column, one.raw)
        for subject, prints in results.prints.items()
        if subject.family != "series_ranges"
        for one in prints
    }
    families = context.knowledge.families
    of_parts = {
        (table.source, table.block)
        for table in context.normalized.tables
        if table.family and families[table.family].requires
    }
    for document in context.documents:
        decimal = context.sources[document.source].decimal
        for paragraph in _texts(document, of_parts):
            for measure in find_measures(paragraph.text, decimal, units, range_words):
                for figure in measure.figures:
                    place = paragraph.place(figure.start)
                    address = place.source, place.block, place.row, place.column, figure.raw
                    if figure.twin and address not in compared:
                        _compare(figure, figure.twin, paragraph, document, results)


def _texts(document: Document, of_parts: set[tuple[str, int]]) -> Iterator[Paragraph]:
    yield from (p for p in paragraphs(document) if _BRACKETED_NUMBER.search(p.text))
    for index, block in enumerate(document.blocks):
        if isinstance(block, Table) and (document.source, index) not in of_parts:
            for r, row in enumerate(block.rows):
                for c, cell in enumerate(row):
                    if "(" in cell.text or "[" in cell.text:
                        yield Paragraph.of(Place(document.source, index, cell, r, c))


def _compare(
    figure: Figure, twin: Figure, paragraph: Paragraph, document: Document, results: Results
) -> None:
    known = results.context.knowledge.units
    # Thousandths without a unit, before millimetres, are of an inch.
    bare = twin.units == (known["mm"],) and _THOUSANDTHS.fullmatch(figure.raw)
    pairs = [
        (unit, other)
        for unit in figure.units or ((known["in"],) if bare else ())
        for other in twin.units
        if unit.dimension == other.dimension and unit != other
    ]
    if not pairs:
        return
    unit, other = pairs[0]
    place = paragraph.place(figure.start)
    agree = _agree(figure, unit, twin, other)
    first, second = with_unit(figure.raw, unit.name), with_unit(twin.raw, other.name)
    content, detail = place.content, "" if agree else f"{first} is not {second}"
    outcome: Outcome = "passed" if agree else "failed"
    if not agree and any(
        (other in rival.units and _agree(figure, unit, rival, other))
        or (unit in rival.units and _agree(rival, unit, twin, other))
        for rival in _other_callouts(paragraph, document, results)
    ):
        outcome, detail = "not_checkable", "the two figures belong to different callouts"
    results.checks.append(
        Check(RULE, place.source, outcome, line=content.line, page=content.page, detail=detail)
    )
    if outcome != "failed":
        return
    to_first = converted(twin.number.value, other, unit)
    to_second = converted(figure.number.value, unit, other)
    message = (
        f"{first} is given as {second}, but it is {number(to_second, other.name)}, and {second} is "
        f"{number(to_first, unit.name)}. Nothing shows which is right."
    )
    locations = [
        paragraph.place(one.start).locate("suspect", one.raw)._replace(expected=value, unit=of.name)
        for one, value, of in ((figure, to_first, unit), (twin, to_second, other))
    ]
    given, printed = figure.number.interval, twin.number.interval
    computed = converted(given.low, unit, other), converted(given.high, unit, other)
    working = Working(
        RULE, f"{first} in {other.name}", (printed.low, printed.high), computed, other.name
    )
    identity = (figure.number.value, unit.name, twin.number.value, other.name)
    results.report(RULE, identity, "warning", message, locations, workings=(working,))


def _agree(figure: Figure, unit: Unit, twin: Figure, other: Unit) -> bool:
    return any(
        _span(a, unit, absolute).overlaps(_span(b, other, absolute))
        for a in _readings(figure)
        for b in _readings(twin)
        # Two temperatures may be points on their scales, or a difference.
        for absolute in (True, False)
    )


def _other_callouts(paragraph: Paragraph, document: Document, results: Results) -> Iterator[Figure]:
    """The figures of the page, for a text that is no sentence: drawings set them side by side."""
    page, context = paragraph.places[0].content.page, results.context
    if page is None or len(_WORD.findall(paragraph.text)) > 1:
        return
    decimal = context.sources[document.source].decimal
    for block in (block for block in document.blocks if block.page == page):
        contents = [c for row in block.rows for c in row] if isinstance(block, Table) else [block]
        for content in contents:
            for measure in find_measures(
                content.text, decimal, context.knowledge.units, frozenset()
            ):
                yield from (one for f in measure.figures for one in (f, f.twin) if one)


def _readings(figure: Figure) -> list[Printed]:
    """Inch figures often keep their decimal point in a text that has commas."""
    if not is_ambiguous(figure.raw):
        return [figure.number]
    return list(filter(None, (parse_number(figure.raw, "."), parse_number(figure.raw, ","))))


def _span(printed: Printed, unit: Unit, absolute: bool) -> Interval:
    half = printed.step / 2
    if printed.step == 1 and printed.value % 5 == 0:
        zeros = trailing_zeros(printed.value)
        half = max(half, min(max(10.0**zeros, 5) / 2, abs(printed.value) * _ROUND_NUMBER_SHARE))
    centre = printed.value * unit.factor + (unit.offset if absolute else 0.0)
    return Interval(centre - half * unit.factor, centre + half * unit.factor)
