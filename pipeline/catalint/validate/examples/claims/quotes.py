"""Figures in an example's text that misquote the tables, or the example itself."""

from catalint.model.figures.interval import Interval
from catalint.model.records.findings import Finding
from catalint.validate.examples.digits import is_telling, slip, within
from catalint.validate.examples.notes import note, probably, sentence, working
from catalint.validate.examples.origins.known import Known
from catalint.validate.examples.origins.trace import Trace
from catalint.validate.examples.tree import Figure

RULE = "example-quote"


def misquoted_tables(trace: Trace) -> list[Finding]:
    findings = []
    for given in list(trace.givens):
        figure = given.figure
        if figure is None or not (given.measures or figure.symbol):
            continue
        cells = _alike(given, trace.table)
        if any(trace.copies(cell, figure) for cell in cells):
            continue
        if cell := _quoted(given, figure, cells, trace):
            findings.append(_finding(figure, cell, trace, proven=figure.place.content.page is None))
    return findings


def stray_figures(trace: Trace) -> list[Finding]:
    """A figure that nothing uses, one keystroke from a value that the example keeps to."""
    findings = []
    for given in list(trace.givens):
        figure = given.figure
        if figure is None or not (figure.unit.measures or figure.symbol) or figure in trace.mended:
            continue
        if trace.is_used(given):
            continue
        near = [
            known
            for known in _alike(given, trace.givens + trace.results)
            if known.figure not in trace.mended
            and _is_same_thing(figure, known, trace)
            and slip(figure.number, _in_unit_of(figure, known, trace))
        ]
        kept = next((known for known in near if _prints(known, trace) >= 2), None)
        others = _alike(given, trace.table + trace.results)
        if kept and not _prints(given, trace) and not any(trace.copies(k, figure) for k in others):
            findings.append(_finding(figure, kept, trace, proven=False))
    return findings


def _is_same_thing(figure: Figure, known: Known, trace: Trace) -> bool:
    if figure.symbol and known.symbols:
        return figure.symbol in known.symbols
    if known.kind != "given" or not (figure.unit.measures and known.measures):
        return False
    # Translations state the same things, so a figure that none of them has is astray.
    untranslated = bool(trace.translated) and figure.value not in trace.translated_values
    return untranslated or (
        known.number.value >= 100 * known.number.step > 0 and trace.is_used(known)
    )


def _alike(given: Known, others: list[Known]) -> list[Known]:
    powers = {measure.powers for measure in given.measures}
    return [
        known
        for known in others
        if known is not given
        and (not (powers and known.measures) or any(m.powers in powers for m in known.measures))
    ]


def _prints(known: Known, trace: Trace) -> int:
    """How often the value stands in the example and its translations, besides its own figure."""
    figures = trace.example.givens + trace.operands + trace.translated
    return sum(trace.copies(known, figure) for figure in figures)


def _in_unit_of(figure: Figure, known: Known, trace: Trace) -> float:
    forms = known.forms_for(figure, trace.units)
    return forms[0].copy_for(figure) if forms else figure.value


def _quoted(given: Known, figure: Figure, cells: list[Known], trace: Trace) -> Known | None:
    """The cell of the tables that the figure is meant as, though it differs from it."""
    vocabulary, figures = trace.vocabulary, trace.example.givens + trace.operands
    cites = any(subject.part.part_number in figure.before for subject in trace.subjects)
    quotes = bool(
        cells and given.measures and (cites or vocabulary.quoting.found_in(figure.before))
    )
    candidates = [known for known in cells if quotes or figure.symbol in known.symbols]
    if not candidates:
        return None
    repeats = [other for other in figures if trace.copies(given, other)]
    named = vocabulary.quantities.found_in(figure.before.rpartition(";")[2])[-1:]

    def is_meant(known: Known, quantity: str) -> bool:
        if quantity == "multiplier":
            return named == [quantity] and trace.subjects[0].part.multiplier != 1
        if any(other.position < figure.position for other in repeats):
            return False
        expected = _in_unit_of(figure, known, trace)
        keystroke = bool(slip(figure.number, expected))
        telling = keystroke and is_telling(known.number)
        # The example goes on with the table's value, and never comes back to this one.
        abandoned = not repeats and any(trace.copies(known, other) for other in figures)
        if figure.symbol in known.symbols:
            return telling or abandoned
        if named != [quantity]:
            return telling and (abandoned or not named)
        from_other_row = trace.is_in_other_row(figure, known)
        return keystroke or from_other_row or (abandoned and within(figure.value, expected, 2))

    return next((k for k in candidates if k.cell and is_meant(k, k.cell.quantity)), None)


def _finding(figure: Figure, known: Known, trace: Trace, *, proven: bool) -> Finding:
    expected = _in_unit_of(figure, known, trace)
    support = known.told() if known.cell else f"elsewhere {known.told()}, and nothing uses this one"
    text = known.what() or "the value as stated elsewhere"
    ranges = figure.number.interval, Interval.exact(expected)
    finding = note(
        RULE,
        [(figure, expected)],
        f"The worked example states {probably(figure, expected)}. {sentence(support)}",
        proven=proven,
        workings=[working(RULE, text, *ranges, figure.unit.text)],
        evidence=known.evidence(),
    )
    trace.mend(figure, expected, finding)
    return finding
