"""What `catalint review` prints."""

from collections.abc import Iterator

from catalint.model.figures.numbers import format_number
from catalint.model.records.findings import Finding
from catalint.model.settings.decisions import correctable_cells
from catalint.review.merging import Outcome


def finding_lines(finding: Finding) -> Iterator[str]:
    """The finding, with its cells numbered as `--value CELL=NUMBER` takes them."""
    yield f"{finding.id}  {finding.severity}, {finding.status}  {finding.reason}".rstrip()
    yield finding.message
    for number, (key, prints) in enumerate(correctable_cells(finding).items(), 1):
        first = prints[0]
        values = {"suggested": first.expected, "accepted": first.corrected}
        facts = [f"{key.name} is {key.printed} {first.unit or ''}".rstrip()]
        facts += [f"{name} {format_number(n)}" for name, n in values.items() if n is not None]
        sources = ", ".join(at.source for at in prints)
        yield f"{number:>4}  {first.role:<8}  {', '.join(facts)}  ({sources})"


def outcome_lines(outcome: Outcome) -> Iterator[str]:
    finding, before, after = outcome
    if before == after:
        yield f"{finding}  unchanged"
    elif after is None:
        yield f"{finding}  withdrawn"
    else:
        yield f"{finding}  {after.status}" + (f" (was {before.status})" if before else "")
        for correction in after.corrections:
            yield f"    {correction.cell.name}: {correction.printed} -> {correction.value:.15g}"
