"""`catalint show`: one part, with the evidence for each value."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from catalint.cli.options import data_option
from catalint.model.figures.numbers import format_number
from catalint.model.language.text import printable
from catalint.model.language.wording import listed, words
from catalint.model.records.dataset import SCHEMA_VERSION, Json

if TYPE_CHECKING:
    from catalint.release.trace import TracedPart, TracedValue


_COLOURS = {
    "verified": "green",
    "corrected": "cyan",
    "disputed": "red",
    "missing": "yellow",
    "incomplete": "yellow",
}


@click.command()
@click.argument("part_number", metavar="PART")
@data_option
@click.option("--edition", metavar="NAME", help="[default: the one that takes precedence]")
@click.option("--json", "as_json", is_flag=True, help="Print JSON for programs.")
def show(part_number: str, data: Path, edition: str | None, as_json: bool) -> None:
    """Print a part with each value's source, witnesses and checks.

    \b
    Example:
      catalint show TTQM2035 --edition trantorque-m
    """
    from catalint.release.trace import trace

    parts = trace(data, part_number, edition)
    if as_json:
        content = {"schema_version": SCHEMA_VERSION, "parts": list(map(_described, parts))}
        click.echo(json.dumps(content, indent=1))
    else:
        click.echo("\n\n".join("\n".join(_part(part)) for part in parts))


def _described(traced: TracedPart) -> Json:
    """The rows of the dataset, with their columns as keys."""
    return traced.part | {
        "other_editions": traced.other_editions,
        "values": [each.value | {"prints": each.witnesses} for each in traced.values],
        "checks": traced.checks,
    }


def _part(traced: TracedPart) -> Iterator[str]:

    part = traced.part
    about = [part["manufacturer"], part["series"], part["kind"].replace("_", " "), part["material"]]
    yield _line(0, f"{part['part_number']}: {', '.join(filter(None, about))}", part["status"])
    also = f" (also in {listed(traced.other_editions)})" if traced.other_editions else ""
    yield _line(0, f"Edition {part['edition']}{also}, {_place(part)}")
    yield ""
    for value in traced.values:
        if value.value["quantity"] != "part_number" or value.value["status"] == "disputed":
            yield from _value(value)
    for outcome, title in (("failed", "Failed checks"), ("not_checkable", "Could not be checked")):
        # Translations repeat a check, so like results are told once.
        results: dict[str, dict[str, None]] = {}
        for check in (check for check in traced.checks if check["outcome"] == outcome):
            results.setdefault(check["rule"], {})[check["detail"]] = None
        if results:
            yield f"\n{title}"
        for rule, details in results.items():
            first, *others = list(filter(None, details)) or [""]
            yield _line(4, f"{rule}: {first}" if first else rule)
            yield from (_line(8, detail) for detail in others)


def _value(traced: TracedValue) -> Iterator[str]:

    value = traced.value
    shown = value["text"] or _amount(value["value"], value["unit"])
    yield _line(0, f"{words(value['quantity'])}: {shown}", value["status"])
    if value.get("evidence"):
        yield _line(4, f"confirmed by a {value['evidence']}")
    for name, label in (("printed", "was"), ("suggestion", "probably")):
        if value[name] is not None:
            yield _line(4, f"{label} {_amount(value[name], value['unit'])}")
    if value["finding"]:
        yield _line(4, f"see finding {value['finding']}")
    if value["multiplier"] not in (None, 1):
        yield _line(4, f"{format_number(value['multiplier'])} times the print, for this material")
    for witness in traced.witnesses:
        notes = "; ".join(filter(None, (witness["inferred"], witness["ocr"] and "read by OCR")))
        printed = f"“{witness['raw']}” {witness['unit'] or ''}"
        yield _line(4, f"{_place(witness)} prints {printed}" + (f" ({notes})" if notes else ""))
    # A failed check reads many values and blames few, so it is told once, for the whole part.
    if rules := {check["rule"]: None for check in traced.checks if check["outcome"] == "passed"}:
        yield _line(4, f"passed {', '.join(rules)}")


def _amount(number: float | None, unit: str | None) -> str:
    return "none" if number is None else f"{format_number(number)} {unit or ''}"


def _place(at: Json) -> str:
    if at["page"]:
        return f"{at['source']} page {at['page']}"
    return f"{at['source']}:{at['line']}" if at["line"] else str(at["source"])


def _line(indent: int, text: str, status: str = "") -> str:

    mark = status and "  " + click.style(f"[{status}]", fg=_COLOURS.get(status))
    return " " * indent + printable(" ".join(text.split())) + mark
