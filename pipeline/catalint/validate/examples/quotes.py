"""Figures in an example's text that misquote the tables, or the example itself."""

from catalint.model.findings import Finding
from catalint.model.interval import Interval
from catalint.validate.examples.digits import is_telling, same, slip, within
from catalint.validate.examples.known import Known
from catalint.validate.examples.notes import note, probably, sentence, working
from catalint.validate.examples.trace import Trace
from catalint.validate.examples.tree import Figure

RULE = "example-quote"


def misquoted_tables(trace: Trace) -> list[Finding]:
    findings = []
    for given in list(trace.givens):
        figure = given.figure
        if figure is None or any(trace.copies(cell, figure) for cell in _alike(given, trace.table)):
            continue
        if cell := next((c for c in trace.table if _quotes(given, figure, c, trace)), None):
            findings.append(_finding(figure, cell, trace, proven=True))
    return findings


def stray_figures(trace: Trace) -> list[Finding]:
    """A figure that nothing uses, one keystroke from a value that the example keeps to."""
    findings = []
    for given in list(trace.givens):
        figure = given.figure
        if figure is None or not (figure.unit.measures or figure.symbol) or figure in trace.mended:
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
    untranslated = bool(trace.translated) and not any(
        same(figure.value, other.value) for other in trace.translated
    )
    return untranslated or (
        figure.number.value >= 100 * figure.number.step > 0 and trace.is_used(known)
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


def _quotes(given: Known, figure: Figure, known: Known, trace: Trace) -> bool:
    """Whether the figure is meant as this cell of the table, though it differs from it."""
    cell, vocabulary = known.cell, trace.vocabulary
    if cell is None or not _alike(given, [known]):
        return False
    by_symbol = figure.symbol in known.symbols
    if not (by_symbol or given.measures):
        return False
    named = vocabulary.quantities.found_in(figure.before.rpartition(";")[2])
    by_name = named[-1:] == [cell.quantity]
    if cell.quantity == "multiplier":
        return by_name and trace.subjects[0].part.multiplier != 1
    expected = _in_unit_of(figure, known, trace)
    keystroke = bool(slip(figure.number, expected))
    telling = keystroke and is_telling(known.number)
    own = [f for f in trace.example.givens + trace.operands if trace.copies(given, f)]
    if any(other.position < figure.position for other in own):
        return False
    # The example goes on with the table's value, and never comes back to this one.
    abandoned = not own and any(
        trace.copies(known, f) for f in trace.example.givens + trace.operands
    )
    if by_symbol:
        return telling or abandoned
    if not (known.name in figure.before or vocabulary.quoting.found_in(figure.before)):
        return False
    neighbours = (o for s in trace.subjects for o in s.neighbours.get(cell.quantity, ()))
    copied = any(other.value == figure.value for other in neighbours)
    if by_name:
        return keystroke or copied or (abandoned and within(figure.value, expected, 2))
    return telling and (abandoned or not named)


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
