"""What each source gave, and what of it was not read."""

from collections import Counter, defaultdict

from catalint.model.language.wording import counted, listed
from catalint.model.records.catalog import TableReading
from catalint.model.records.dataset import Loss, SourceYield
from catalint.model.records.stages import Normalized, Validated

_GAP_RULES = ("unread-file", "unread-pages", "unread-spot")
_MOST_PLACES = 6
_MOST_REASONS = 3


def source_yields(normalized: Normalized, validated: Validated) -> list[SourceYield]:
    listings = {(normalized.rows[part.row].source, part.part_number) for part in normalized.parts}
    parts = Counter(source for source, _ in listings)
    numbers = Counter(o.source for o in normalized.observations if o.value is not None)
    checks = Counter(check.source for check in validated.checks)
    tables: dict[str, list[TableReading]] = defaultdict(list)
    for table in normalized.tables:
        tables[table.source].append(table)
    gaps: dict[str, list[Loss]] = defaultdict(list)
    for finding in (finding for finding in validated.findings if finding.rule in _GAP_RULES):
        pages = sorted({at.page for at in finding.locations if at.page})
        gaps[finding.locations[0].source].append(Loss(what=finding.message, pages=pages))

    yields = []
    for name in (source.name for source in normalized.sources):
        statuses = Counter(table.status for table in tables[name])
        unread = gaps[name] + _unread_tables(tables[name])
        yields.append(
            SourceYield(
                source=name,
                parts=parts[name],
                numbers=numbers[name],
                checks=checks[name],
                tables={"total": statuses.total()}
                | {status: statuses[status] for status in ("mapped", "ignored", "unmapped")},
                unread=unread,
                why_no_parts=None
                if parts[name]
                else _why(tables[name], numbers[name] + checks[name] > 0, unread),
            )
        )
    return yields


def _unread_tables(tables: list[TableReading]) -> list[Loss]:
    """One loss for each reason, the commonest first."""
    by_reason: dict[str, list[TableReading]] = defaultdict(list)
    for table in tables:
        if table.status == "unmapped":
            by_reason[table.reason or "no family knows the columns"].append(table)
    losses = []
    for reason, group in sorted(by_reason.items(), key=lambda entry: -len(entry[1])):
        pages = sorted({table.page for table in group if table.page})
        lines = sorted({table.line for table in group if table.line})
        where = _places("on page", pages) or _places("at line", lines)
        verb = "was" if len(group) == 1 else "were"
        what = f"{counted(len(group), 'table')}{where} {verb} not read: {reason}."
        losses.append(Loss(what=what, pages=pages))
    return losses


def _places(noun: str, numbers: list[int]) -> str:
    shown = list(map(str, numbers[:_MOST_PLACES]))
    if more := len(numbers) - len(shown):
        shown.append(f"{more} more")
    return f" {noun}{'s' * (len(numbers) > 1)} {listed(shown)}" if numbers else ""


def _why(tables: list[TableReading], figures: bool, unread: list[Loss]) -> str:
    if unread:
        return "what was read lists none" if figures or _any_read(tables) else "nothing was read"
    if not tables:
        return "it has figures in its text, but no table" if figures else "no table was found in it"
    if figures:
        return "it has only look-up tables and stated figures"
    reasons = Counter(table.reason for table in tables if table.reason).most_common(_MOST_REASONS)
    told = "; ".join(reason for reason, _ in reasons)
    return "no table lists products" + (f" ({told})" if told else "")


def _any_read(tables: list[TableReading]) -> bool:
    return any(table.status == "mapped" for table in tables)
