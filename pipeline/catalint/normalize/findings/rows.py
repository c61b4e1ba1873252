"""Findings about rows that conversion displaced, and cells that could not be read."""

from collections.abc import Iterator
from itertools import groupby

from catalint.knowledge import Knowledge
from catalint.model.language.text import plain
from catalint.model.language.wording import listed, words
from catalint.model.records.findings import Finding, Location, Place, Severity, finding_id
from catalint.normalize.identity.bodies import Body, is_placeholder
from catalint.normalize.identity.table import Identified
from catalint.normalize.shape.rows.records import Record
from catalint.normalize.shape.rows.slid_rows import Repair


def row_findings(table: Identified, bodies: list[Body]) -> Iterator[Finding]:
    """Displaced rows, unreadable cells and parts that lack what their family requires."""
    body_of = {record.index: body for body in bodies for record in body.records}
    repairs = table.shaped.repairs
    # Rows that collapsed together are one accident.
    runs = groupby(enumerate(repairs), key=lambda e: (e[1].row - e[0], e[1].whole))
    for _, run in runs:
        yield _displaced([repair for _, repair in run], body_of, table)
    explained = {body_of[r.row].key for r in repairs if r.row in body_of}
    for reader in table.readers:
        for place, part_number in reader.unreadable:
            explained.add(part_number)
            text = plain(place.content.text)
            location = place.locate("suspect")
            yield _finding(
                "unreadable-cell",
                "warning",
                f"{part_number or table.series} {words(reader.holds[0])} is “{text}”, which cannot "
                "be read as a value. It is left empty.",
                [location._replace(part_number=part_number or None, quantity=reader.holds[0])],
                table,
                (part_number, reader.quantity, text),
            )
    if lacking := [body for body in bodies if body.missing and body.key not in explained]:
        quantities = list(dict.fromkeys(words(q) for body in lacking for q in body.missing))
        yield _finding(
            "missing-value",
            "warning",
            f"No {listed(quantities, 'or')} was found for {_names([b.key for b in lacking])}.",
            [_row_location(body.records[0], body.key) for body in lacking],
            table,
            [body.key for body in lacking],
        )


def unreadable_finding(table: Identified) -> Iterator[Finding]:
    """Of a table that is read as printed, where such cells are published as text."""
    cells = [(place, name, reader) for reader in table.readers for place, name in reader.unreadable]
    if cells := [cell for cell in cells if any(map(str.isdigit, cell[0].content.text))]:
        texts = [f"“{plain(place.content.text)}”" for place, _, _ in cells]
        yield _finding(
            "unreadable-cell",
            "warning",
            f"In the {table.series} table, {_names(texts)} cannot be read as one figure. "
            "Such cells are published as text.",
            [
                p.locate("suspect")._replace(part_number=name, quantity=r.quantity)
                for p, name, r in cells
            ],
            table,
            [f"{name} {reader.quantity}" for _, name, reader in cells],
        )


def nameless_findings(
    table: Identified, bodies: list[Body], knowledge: Knowledge
) -> Iterator[Finding]:
    """Rows with figures that went into no part."""
    used = {record.index for body in bodies for record in body.records}
    left = [
        r for r in table.records if r.index not in used and not is_placeholder(r, table, knowledge)
    ]
    if left := [record for record in left if record.cells]:
        yield orphan_finding(left, table)


def orphan_finding(records: list[Record], table: Identified) -> Finding:
    locations = [_row_location(record, None) for record in records if record.cells]
    sizes = [location.raw or "" for location in locations]
    return _finding(
        "unjoined-row",
        "warning",
        f"These rows of a {table.series} table belong to no listed part: {_names(sizes)}.",
        locations,
        table,
        sizes,
    )


def _displaced(repairs: list[Repair], body_of: dict[int, Body], table: Identified) -> Finding:
    bodies = [body_of.get(repair.row) for repair in repairs]
    names = [
        b.key if b else plain(r.first.content.text) for b, r in zip(bodies, repairs, strict=True)
    ]
    missing = list(dict.fromkeys(words(q) for body in bodies if body for q in body.missing))
    lost: list[Place] = [place for repair in repairs for place in repair.lost]
    if not any(bodies):
        names = [f"size {name}" for name in names]
    rows = f"The rows of {_names(names)} have" if len(names) > 1 else f"The row of {names[0]} has"
    message = f"{rows} slipped out of the columns of the {table.series} table"
    message += "." if any(bodies) else f" of {table.family.replace('_', ' ')}."
    if all(repair.whole for repair in repairs) and not missing:
        message += " It was moved back and read whole."
    else:
        message += " What is unambiguous was recovered."
        message += f" Lost: {listed(missing)}." if missing else ""
        message += f" Not placed: {listed([p.content.text for p in lost])}." if lost else ""
    locations = [
        repair.first.locate("suspect")._replace(part_number=body.key if body else None)
        for repair, body in zip(repairs, bodies, strict=True)
    ]
    locations += [place.locate("suspect") for place in lost]
    severity: Severity = "warning" if missing or lost else "info"
    return _finding("displaced-row", severity, message, locations, table, names)


def _row_location(record: Record, part_number: str | None) -> Location:
    return next(iter(record.cells.values())).locate("suspect")._replace(part_number=part_number)


def _names(names: list[str]) -> str:
    return listed(names) if len(names) <= 6 else f"{', '.join(names[:5])} and {len(names) - 5} more"


def _finding(
    rule: str,
    severity: Severity,
    message: str,
    locations: list[Location],
    table: Identified,
    identity: tuple[str, ...] | list[str],
) -> Finding:
    identifier = finding_id(rule, table.family, table.series, *identity)
    return Finding(
        identifier, rule, "extraction", severity, message, tuple(locations), table.series
    )
