"""Findings about what the extract stage could not read, or left out as hidden."""

from collections.abc import Iterator

from catalint.model.language.wording import listed
from catalint.model.records.document import Document, Gap
from catalint.model.records.findings import Finding, Location, Severity, finding_id

_SEVERITY: dict[str, Severity] = {
    "file": "error",
    "pages": "warning",
    "spot": "warning",
    "hidden": "info",
}
_MOST_QUOTED = 60


def gap_findings(document: Document) -> Iterator[Finding]:
    """One finding for each cause, wherever it strikes."""
    alike: dict[tuple[str, str, str], list[Gap]] = {}
    for gap in document.gaps:
        alike.setdefault((gap.scope, gap.cause, gap.remedy), []).append(gap)
    for (scope, cause, remedy), gaps in alike.items():
        advice = f" {remedy[:1].upper()}{remedy[1:].rstrip('.')}." if remedy else ""
        yield Finding(
            finding_id("unread", document.source, scope, cause),
            "hidden-content" if scope == "hidden" else f"unread-{scope}",
            "extraction",
            _SEVERITY[scope],
            f"{_subject(gaps)}: {cause.rstrip('.')}.{advice}",
            tuple(
                Location("evidence", document.source, gap.line, page, gap.box, raw=gap.text or None)
                for gap in gaps
                for page in gap.pages or [None]
            ),
        )


def _subject(gaps: list[Gap]) -> str:
    first = gaps[0]
    if first.scope == "file":
        return "The file could not be read"
    if first.scope == "pages":
        pages = [str(page) for page in sorted({page for gap in gaps for page in gap.pages})]
        return f"Page{'s' * (len(pages) > 1)} {listed(pages)} could not be read"
    text = " ".join(first.text.split())
    quoted = (
        f"“{text[:_MOST_QUOTED]}{'…' * (len(text) > _MOST_QUOTED)}”" if text else "Some content"
    )
    more = f" and {len(gaps) - 1} more" if len(gaps) > 1 and text else ""
    verb = "were" if more else "was"
    return f"{quoted}{more} {verb} {'left out' if first.scope == 'hidden' else 'not read'}"
