"""What `catalint diff` found, as text for a terminal and as Markdown for a pull request."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import click

from catalint.model.figures.numbers import format_number
from catalint.model.language.text import printable
from catalint.model.language.wording import position, words
from catalint.model.records.dataset import Json
from catalint.report.markdown import escaped

# GitHub refuses a comment of more than 65,536 characters.
_MOST_CHARACTERS = 60_000


class _Form(NamedTuple):
    line: Callable[[Json], str]
    columns: dict[str, Callable[[Json], str]]


def as_text(changes: Json) -> str:
    sections = [
        "\n".join(
            [
                click.style(f"{title} ({len(changes[name]):,})", bold=True),
                *(f"  {printable(form.line(entry))}" for entry in changes[name]),
            ]
        )
        for name, (title, form) in _SECTIONS.items()
        if changes[name]
    ]
    return "\n\n".join(sections) or "No changes."


def as_markdown(changes: Json) -> str:
    """The first sections matter most, and may each take half of the room that is left."""
    blocks, room = ["## Changes to the catalog data"], _MOST_CHARACTERS
    for name, (title, form) in _SECTIONS.items():
        if entries := changes[name]:
            table = "\n".join(_table(entries, form, room // 2))
            blocks += [f"### {title} ({len(entries):,})", table]
            room -= len(table)
    return "\n\n".join(blocks if len(blocks) > 1 else [*blocks, "No changes."])


def _table(entries: list[Json], form: _Form, room: int) -> Iterator[str]:
    yield f"| {' | '.join(form.columns)} |\n|{' --- |' * len(form.columns)}"
    for shown, entry in enumerate(entries):
        cells = (escaped(printable(cell(entry))) for cell in form.columns.values())
        row = f"| {' | '.join(cells)} |"
        if (room := room - len(row) - 1) < 0:
            yield f"\n`catalint diff` lists {len(entries) - shown:,} more."
            return
        yield row


def _field(name: str) -> Callable[[Json], str]:
    return lambda entry: entry[name] or ""


def _part(part: Json) -> str:
    about = ", ".join(filter(None, (part["series"], f"edition {part['edition']}")))
    return f"{part['part_number']} ({about})"


def _quantity(change: Json) -> str:
    return words(change["quantity"]) + (f" at {change['condition']}" if change["condition"] else "")


def _amount(change: Json, side: str) -> str:
    if change[side] is None:
        return "none"
    return f"{format_number(change[side])} {change['unit'] or ''}".strip()


def _share(change: Json) -> str:
    return "" if change["change"] is None else f"{change['change']:+.1%}"


def _as_printed(change: Json) -> str:
    """Empty where the prints say the same as the published numbers."""
    prints = {side: change[f"{side}_printed"] for side in ("old", "new")}
    if all(text in (None, _amount(change, side)) for side, text in prints.items()):
        return ""
    return " -> ".join(text or ("?" if change[side] else "none") for side, text in prints.items())


def _where(change: Json) -> str:
    return position(change["source"], change["line"], change["page"]) if change["source"] else ""


def _value(change: Json) -> str:
    share = f" ({_share(change)})" if _share(change) else ""
    status = f", {change['status']}" if change["status"] in ("disputed", "corrected") else ""
    printed = f"; printed {text}" if (text := _as_printed(change)) else ""
    amounts = f"{_amount(change, 'old')} -> {_amount(change, 'new')}"
    return f"{change['part_number']} {_quantity(change)}: {amounts}{share}{status}{printed}"


_PART = _Form(
    _part, {"Part": _field("part_number"), "Series": _field("series"), "Edition": _field("edition")}
)
_VALUE = _Form(
    _value,
    {
        "Part": _field("part_number"),
        "Quantity": _quantity,
        "Old": lambda change: _amount(change, "old"),
        "New": lambda change: _amount(change, "new"),
        "Change": _share,
        "As printed": _as_printed,
        "Status": _field("status"),
        "Where": _where,
    },
)
_LABEL = _Form(
    lambda c: f"{c['part_number']}: {c['old'] or 'none'} -> {c['new'] or 'none'}",
    {"Part": _field("part_number"), "Old": _field("old"), "New": _field("new")},
)
_FINDING = _Form(
    lambda finding: f"{finding['severity']}: {finding['message']} [{finding['id']}]",
    {"Severity": _field("severity"), "Finding": _field("message"), "Id": _field("id")},
)
_SECTIONS = {
    "ratings_changed": ("Ratings changed, reductions first", _VALUE),
    "parts_withdrawn": ("Parts withdrawn", _PART),
    "parts_left_behind": ("Parts that the new edition omits, kept from the earlier one", _PART),
    "parts_added": ("Parts added", _PART),
    "makers_changed": ("Makers changed", _LABEL),
    "statuses_changed": ("Statuses changed, doubts first", _LABEL),
    "other_values_changed": ("Other values changed", _VALUE),
    "findings_new": ("New findings", _FINDING),
    "findings_resolved": ("Resolved findings", _FINDING),
}
