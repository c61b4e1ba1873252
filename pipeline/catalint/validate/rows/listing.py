"""Which rows are listed: a number used twice, a row that a translation or a copy lacks."""

from collections import defaultdict
from collections.abc import Iterator

from catalint.model.language.wording import listed, printed, words
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Finding, Location, finding_id, locate
from catalint.validate.context import Context

# A translation that lacks more than this share of the rows is an excerpt.
_MOST_MISSING = 0.4
_SEVERAL_NUMBERS = 3


def check_listings(context: Context) -> tuple[list[Finding], set[int]]:
    """Also returns the observations that these faults put under a key that is not theirs."""
    findings: list[Finding] = [*_missing_in_translations(context)]
    unrelated: set[int] = set()
    for finding, rows in (
        *_as_variants(list(_numbers_used_twice(context))),
        *_short_copies(context),
    ):
        findings.append(finding)
        unrelated.update(cell.id for row in rows for cell in row.cells.values())
    return findings, unrelated


def _label(row: Row) -> Observation:
    return row.cells.get("part_number") or next(iter(row.cells.values()))


def _differences(one: Row, other: Row) -> list[str]:
    shared = (quantity for quantity in one.cells if quantity in other.cells)
    return [
        q for q in shared if q != "part_number" and not one.cells[q].agrees_with(other.cells[q])
    ]


def _numbers_used_twice(context: Context) -> Iterator[tuple[Finding, list[Row]]]:
    listings: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for part in context.normalized.parts:
        row = context.normalized.rows[part.row]
        listings[row.source, part.part_number].append(row)
    for (_, number), rows in listings.items():
        # A row that is printed again with one difference is a misprint of that cell.
        others = [row for row in rows[1:] if len(_differences(rows[0], row)) > 1]
        if not others:
            continue
        both = [rows[0], *others]
        quantity = _differences(rows[0], others[0])[0]
        cells = [row.cells[quantity] for row in both if quantity in row.cells]
        message = (
            f"{number} is the number of {len(both)} different parts, whose {words(quantity)} is "
            f"{listed([printed(cell) for cell in cells])}."
        )
        suspects = [
            locate(_label(row), "suspect")._replace(part_number=number, raw=number) for row in both
        ]
        finding = Finding(
            finding_id("number-used-twice", number),
            "number-used-twice",
            "inconsistency",
            "error",
            message,
            (*suspects, *(locate(cell, "evidence") for cell in cells)),
            rows[0].series,
        )
        yield finding, others


def _as_variants(twice: list[tuple[Finding, list[Row]]]) -> Iterator[tuple[Finding, list[Row]]]:
    """Where two tables share several numbers, their headings tell the parts apart."""
    by_tables: dict[object, list[tuple[Finding, list[Row]]]] = defaultdict(list)
    for index, (finding, rows) in enumerate(twice):
        tables = frozenset((at.source, at.block) for at in finding.suspects)
        by_tables[tables if len(tables) > 1 else index].append((finding, rows))
    for group in by_tables.values():
        if len(group) < _SEVERAL_NUMBERS:
            yield from group
            continue
        first = group[0][0]
        message = (
            f"{len(group)} numbers stand in more than one table with different figures. They may "
            f"be variants that only a heading tells apart. {first.message}"
        )
        suspects = tuple(at for finding, _ in group for at in finding.suspects)
        merged = first._replace(
            kind="extraction", severity="warning", message=message, locations=suspects
        )
        yield merged, [row for _, rows in group for row in rows]


def _missing_in_translations(context: Context) -> Iterator[Finding]:
    families = context.knowledge.families
    for edition in context.reconciled.editions:
        listed_in = {
            source: {
                row.key: row for row in context.rows_of[source] if not families[row.family].lookup
            }
            for source in edition.sources
        }
        everywhere = {key: row for rows in listed_in.values() for key, row in rows.items()}
        full = {
            s: rows
            for s, rows in listed_in.items()
            if len(rows) >= (1 - _MOST_MISSING) * len(everywhere)
        }
        odd = [key for key in everywhere if not all(key in rows for rows in full.values())]
        odd.sort(key=lambda key: sum(key in rows for rows in full.values()))
        told: set[str] = set()
        for key in odd:
            if key in told:
                continue
            row = everywhere[key]
            having = [rows[key] for rows in full.values() if key in rows]
            lacking = [source for source, rows in full.items() if key not in rows]
            renamed = [
                full[source][other]
                for source in lacking
                for other in odd
                if other in full[source] and not _differences(row, full[source][other])
            ]
            told.update(other.key for other in renamed)
            if having:
                yield _unlisted(having, lacking, renamed)


def _unlisted(having: list[Row], lacking: list[str], renamed: list[Row]) -> Finding:
    key, sources = having[0].key, listed([row.source for row in having])
    message = f"{key} is listed in {sources}, but not in {listed(lacking)}."
    if renamed:
        message += f" There the row with the same figures is {renamed[0].key}."
    even = len(renamed) <= len(having)
    locations: list[Location] = [
        *(locate(_label(row), "suspect" if renamed else "evidence") for row in having),
        *(locate(_label(row), "suspect" if even else "evidence") for row in renamed),
    ]
    identifier = finding_id("unlisted-in-translation", key)
    rule, series = "unlisted-in-translation", having[0].series
    return Finding(identifier, rule, "inconsistency", "warning", message, tuple(locations), series)


def _short_copies(context: Context) -> Iterator[tuple[Finding, list[Row]]]:
    copies: dict[tuple[str, str, str], dict[int, dict[str, Row]]] = defaultdict(dict)
    for row in context.normalized.rows:
        family = context.knowledge.families[row.family]
        if family.lookup and family.requires:
            copies[row.source, row.family, row.series].setdefault(row.block, {})[row.key] = row
    for blocks in copies.values():
        whole = max(blocks.values(), key=len)
        for copy in blocks.values():
            if copy.keys() < whole.keys() and len(copy) >= (1 - _MOST_MISSING) * len(whole):
                shifted = [row for key, row in copy.items() if _differences(row, whole[key])]
                yield _short_copy(copy, whole, shifted, context), shifted


def _short_copy(
    copy: dict[str, Row], whole: dict[str, Row], shifted: list[Row], context: Context
) -> Finding:
    first = next(iter(copy.values()))
    lost = [row for key, row in whole.items() if key not in copy]
    entries = [row.key.removeprefix(f"{row.series}/") for row in lost]
    message = (
        f"This copy of the table of {first.family.replace('_', ' ')} for {first.series} has "
        f"{len(copy)} rows where another has {len(whole)}: it has lost that of {listed(entries)}."
    )
    if shifted:
        message += f" That shifts the figures of {len(shifted)} of its rows."
    table = next(
        t for t in context.normalized.tables if (t.source, t.block) == (first.source, first.block)
    )
    heading = Location("suspect", first.source, table.line, table.page, block=first.block, row=0)
    wrong = [
        locate(row.cells[quantity], "suspect", whole[row.key].cells[quantity].value)
        for row in shifted
        for quantity in _differences(row, whole[row.key])
    ]
    return Finding(
        finding_id("lost-row", first.family, first.series, *entries),
        "lost-row",
        "extraction",
        "warning",
        message,
        (heading, *wrong, *(locate(_label(row), "evidence") for row in lost)),
        first.series,
    )
