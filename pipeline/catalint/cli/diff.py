"""`catalint diff`: what a new edition changed."""

import json
from collections.abc import Callable
from pathlib import Path

import click

from catalint.model.dataset import Json
from catalint.model.numbers import format_number
from catalint.model.text import printable
from catalint.model.wording import words


@click.command()
@click.argument("old", metavar="OLD_DIR", type=click.Path(path_type=Path))
@click.argument("new", metavar="NEW_DIR", type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True, help="Print JSON for programs.")
def diff(old: Path, new: Path, as_json: bool) -> None:
    """Tell what changed between two folders that `run` wrote.

    \b
    Example:
      catalint diff last-release .
    """
    from catalint.release.changes import compare

    changes = compare(old, new)
    if as_json:
        click.echo(json.dumps(changes, indent=1))
        return
    sections = [
        "\n".join(
            [
                click.style(f"{title} ({len(changes[name]):,})", bold=True),
                *(f"  {printable(line(entry))}" for entry in changes[name]),
            ]
        )
        for name, (title, line) in _SECTIONS.items()
        if changes[name]
    ]
    click.echo("\n\n".join(sections) or "No changes.")


def _part(part: Json) -> str:
    about = ", ".join(filter(None, (part["series"], f"edition {part['edition']}")))
    return f"{part['part_number']} ({about})"


def _change(change: Json) -> str:

    old, new = (
        "none"
        if change[side] is None
        else f"{format_number(change[side])} {change['unit'] or ''}".strip()
        for side in ("old", "new")
    )
    share = "" if change["change"] is None else f" ({change['change']:+.1%})"
    status = f", {change['status']}" if change["status"] in ("disputed", "corrected") else ""
    return f"{change['part_number']} {words(change['quantity'])}: {old} -> {new}{share}{status}"


def _finding(finding: Json) -> str:
    return f"{finding['severity']}: {finding['message']} [{finding['id']}]"


_SECTIONS: dict[str, tuple[str, Callable[[Json], str]]] = {
    "ratings_changed": ("Ratings changed, reductions first", _change),
    "parts_withdrawn": ("Parts withdrawn", _part),
    "parts_left_behind": ("Parts that the new edition omits, kept from the earlier one", _part),
    "parts_added": ("Parts added", _part),
    "other_values_changed": ("Other values changed", _change),
    "findings_new": ("New findings", _finding),
    "findings_resolved": ("Resolved findings", _finding),
}
