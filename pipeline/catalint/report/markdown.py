"""The findings as Markdown, for a pull request or a letter to the publisher."""

import re
from collections.abc import Iterator
from functools import lru_cache

from catalint.model.records.dataset import Digest, Metrics
from catalint.model.records.findings import SEVERITIES, Finding, Location
from catalint.report.phrases import (
    SEVERITY_NOUNS,
    calculation,
    confirmed,
    counted,
    figure,
    main_place,
    place,
    signed_reason,
    subject,
)
from catalint.report.sources import gave, losses_first

# Inline markup of CommonMark and GitHub, and what GitHub would turn into a link or a mention.
_MARKUP = re.compile(r"[\\`*_\[\]<>|~$&#!@]|:(?=//)|(?<=www)\.")
_COLUMNS = ("Role", "Where", "What", "Printed", "Expected", "Accepted", "Unit")


def render_markdown(digest: Digest) -> str:
    groups = {
        SEVERITY_NOUNS[severity]: [f for f in digest.findings if f.severity == severity]
        for severity in SEVERITIES
    }
    totals = ", ".join(counted(len(findings), noun) for noun, findings in groups.items())
    blocks = ["# Catalog discrepancies", f"{totals}. {confirmed(digest.metrics)}"]
    blocks.append("\n".join(_sources(digest.metrics)))
    for noun, findings in groups.items():
        if findings:
            blocks.append(f"## {noun.capitalize()}s")
            blocks += [block for finding in findings for block in _blocks(finding)]
    return "\n\n".join(blocks) + "\n"


def _sources(metrics: Metrics) -> Iterator[str]:
    for source in losses_first(metrics):
        yield f"- **{escaped(source['source'])}**: {escaped(gave(source))}"
        yield from (f"  - {escaped(loss['what'])}" for loss in source["unread"])


def _blocks(finding: Finding) -> Iterator[str]:
    yield f"### {finding.id} {escaped(main_place(finding))}".rstrip()
    # The label keeps a message that starts with "+" or "1." from becoming a list.
    yield f"**{finding.kind.capitalize()}** ({escaped(finding.rule)}): {escaped(finding.message)}"
    if finding.status != "open":
        yield f"**{finding.status.capitalize()}:** {escaped(signed_reason(finding))}"
    if finding.locations:
        yield _table(finding.locations)
    if finding.workings:
        yield "\n".join(f"- Check: {escaped(calculation(working))}" for working in finding.workings)


def _table(locations: tuple[Location, ...]) -> str:
    rows = [_row(location) for location in locations]
    used = [index for index in range(len(_COLUMNS)) if any(row[index] for row in rows)]
    return "\n".join(
        f"| {' | '.join(row[index] for index in used)} |"
        for row in (_COLUMNS, ("---",) * len(_COLUMNS), *rows)
    )


def _row(at: Location) -> tuple[str, ...]:
    numbers = map(figure, (at.expected, at.corrected))
    return tuple(
        map(escaped, (at.role, place(at), subject(at), at.raw or "", *numbers, at.unit or ""))
    )


@lru_cache(maxsize=1 << 12)
def escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))
