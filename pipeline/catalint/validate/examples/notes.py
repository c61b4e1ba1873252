"""Findings about the figures of an example, put into words."""

from collections.abc import Sequence

from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import format_number
from catalint.model.language.wording import listed
from catalint.model.records.findings import Finding, Location, Severity, Working, finding_id
from catalint.validate.examples.digits import slip, tidy, within
from catalint.validate.examples.tree import Figure

# A value that is off by less than this changes no choice of part.
_HARMLESS = 1.005


def note(
    rule: str,
    suspects: Sequence[tuple[Figure, float | None]],
    message: str,
    *,
    proven: bool,
    workings: Sequence[Working] = (),
    evidence: Sequence[Location] = (),
    identity: object = "",
) -> Finding:
    """The id holds the first suspect's value, what it should be, and `identity`."""
    figure, expected = suspects[0]
    harmless = expected is not None and within(figure.value, expected, _HARMLESS)
    # A recognised picture may have been misread.
    doubtful = any(suspect.place.content.ocr for suspect, _ in suspects)
    severity: Severity = "error" if proven and not harmless and not doubtful else "warning"
    if (
        harmless
        and expected is not None
        and abs(figure.value - expected) < 1.5 * figure.number.step
    ):
        severity = "info"
    if harmless:
        message += " The difference is too small to matter."
    if doubtful:
        message += " It was read by OCR, so check it against the page."
    locations = [suspect.locate("suspect", value) for suspect, value in suspects]
    return Finding(
        finding_id(rule, tidy(figure.value), expected, identity),
        rule,
        "erratum" if proven else "inconsistency",
        severity,
        message,
        tuple(dict.fromkeys([*locations, *evidence])),
        slip="" if expected is None else slip(figure.number, expected),
        workings=tuple(workings),
    )


def probably(figure: Figure, expected: float) -> str:
    """`4200, probably 4700 (one digit wrong)`."""
    kind = slip(figure.number, expected)
    right = figure.with_unit(shown(expected))
    return f"{figure.text}, probably {right}{f' ({kind})' if kind else ''}"


def shown(value: float) -> str:
    return f"{value:.10g}" if 1e-4 <= abs(value) < 1e10 else format_number(value)


def sentence(clause: str) -> str:
    return f"{clause[:1].upper()}{clause[1:]}."


def working(rule: str, text: str, printed: Interval, computed: Interval, unit: str) -> Working:
    ranges = [(tidy(s.low), tidy(s.high)) if s.bounded else None for s in (printed, computed)]
    return Working(rule, text, ranges[0], ranges[1], unit)


def merged(findings: list[Finding]) -> list[Finding]:
    """One finding for each slip, however often and in however many files it is printed."""
    groups: dict[str, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(finding.id, []).append(finding)
    return [_one(group) for group in groups.values()]


def _one(group: list[Finding]) -> Finding:
    first = group[0]
    locations = dict.fromkeys(location for finding in group for location in finding.locations)
    ordered = sorted(locations, key=lambda location: location.role != "suspect")
    others = list(dict.fromkeys(s.source for finding in group for s in finding.suspects))[1:]
    message = first.message + (f" The same slip stands in {listed(others)}." if others else "")
    return first._replace(message=message, locations=tuple(ordered))
