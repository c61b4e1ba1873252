"""The ratings of a part's variant in another material."""

from catalint.model.records.dataset import ValueStatus
from catalint.publish.cells import number_text, spaced, tidy
from catalint.publish.rows import ValueRow

# A rating's status -> the statuses of its multiplier that replace it.
_OVERRULES: dict[ValueStatus, tuple[ValueStatus, ...]] = {
    "verified": ("corrected", "disputed"),
    "unchecked": ("corrected", "disputed"),
    "corrected": ("disputed",),
}


def multiplied(row: ValueRow, factor: float | None, printed_by: ValueRow | None) -> ValueRow:
    """A rating for another material. It is no surer than the multiplier that it rests on."""
    if factor is None:
        blank = dict.fromkeys(("value", "low", "high", "printed", "suggestion", "candidates"))
        return row._replace(status="missing", evidence=None, **blank)  # type: ignore[arg-type]
    status, finding, before = row.status, row.finding, factor
    if printed_by and printed_by.status == "corrected":
        factor = printed_by.value or factor
    if printed_by and printed_by.status in _OVERRULES.get(status, ()):
        status, finding = printed_by.status, printed_by.finding
    printed = row.value if row.printed is None and status == "corrected" else row.printed
    suggestion = _times(row.suggestion, factor)
    if suggestion is None and printed_by and printed_by.suggestion is not None:
        suggestion = _times(row.value, printed_by.suggestion)
    candidates = (tidy(float(text) * factor) for text in (row.candidates or "").split())
    return row._replace(
        status=status,
        value=_times(row.value, factor),
        low=_times(row.low, factor),
        high=_times(row.high, factor),
        printed=_times(printed, before),
        suggestion=suggestion,
        candidates=spaced(map(number_text, candidates)),
        multiplier=factor,
        finding=finding,
        evidence=row.evidence if status == "verified" else None,
    )


def _times(number: float | None, factor: float) -> float | None:
    return None if number is None else tidy(number * factor)
