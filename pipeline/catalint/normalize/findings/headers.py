"""Findings about a table's header: one for each fault, however many rows it affects."""

from collections import defaultdict
from collections.abc import Iterator

from catalint.knowledge import Knowledge
from catalint.knowledge.base import FIELD
from catalint.model.language.text import plain
from catalint.model.language.wording import listed, words
from catalint.model.records.findings import Finding, Location, Role, finding_id
from catalint.normalize.identity.table import Identified
from catalint.normalize.meaning.naming.slid_headers import OFFSET_NOTE
from catalint.normalize.measure.column import Column


def header_findings(
    table: Identified, document: list[Identified], knowledge: Knowledge
) -> Iterator[Finding]:
    columns = [reader.column for reader in table.readers]
    swapped = [c for c in columns if c.mislabelled not in ("", c.quantity)]
    if swapped:
        yield _swapped_labels(swapped, table)
    yield from _wrong_units([c for c in columns if c not in swapped], table, knowledge)
    for column in columns:
        if column.likelier_unit and not _is_habit(column, table, document):
            yield _doubtful_unit(column, column.likelier_unit.name, table)
    yield from _inferred(columns, table)


def _location(column: Column, table: Identified, role: Role, of_unit: bool = False) -> Location:
    place = (column.unit_place if of_unit else None) or column.place
    place = place or table.shaped.grid.column(column.position)[0]
    return place.locate(role)._replace(quantity=column.quantity or None)


def _swapped_labels(columns: list[Column], table: Identified) -> Finding:
    readings = [f"“{c.header}” holds the {words(c.quantity)} in {c.unit.name}" for c in columns]
    quantities = sorted(column.quantity for column in columns)
    return Finding(
        finding_id("header-labels", table.series, table.system, *quantities),
        "header-labels",
        "erratum",
        "error",
        f"The {table.series} table has its labels swapped: {listed(readings)}. "
        "Only so do its figures obey the physics, and so they were read.",
        tuple(_location(column, table, "suspect") for column in columns),
        table.series,
        "labels swapped",
    )


def _wrong_units(
    columns: list[Column], table: Identified, knowledge: Knowledge
) -> Iterator[Finding]:
    faults: dict[tuple[str, str], list[Column]] = defaultdict(list)
    for column in columns:
        printed = knowledge.units.read(column.printed_unit)
        if (
            printed
            and column.unit.name
            and column.unit != knowledge.units.find(column.printed_unit, column.unit.dimension)
            and not column.mislabelled
        ):
            faults[column.printed_unit, column.unit.name].append(column)
    for (spelling, unit), group in faults.items():
        quantity = knowledge.base(group[0].quantity)
        dimension = group[0].unit.dimension
        printed_as = knowledge.units.find(spelling, dimension)
        assert printed_as
        if printed_as.dimension == dimension:
            cause = f"but its figures obey the physics only in {unit}"
        else:
            cause = f"which is a unit of {printed_as.dimension}. The figures are in {unit}"
        yield Finding(
            finding_id("header-unit", table.series, table.system, quantity, printed_as.name),
            "header-unit",
            "erratum",
            "error",
            f"The {table.series} table heads its {words(quantity)} with “{plain(spelling)}”, "
            f"{cause}, and so they were read.",
            tuple(_location(column, table, "suspect", of_unit=True) for column in group),
            table.series,
            "wrong unit",
        )


def _is_habit(column: Column, table: Identified, document: list[Identified]) -> bool:
    """Most tables of the document mix their units in the same way."""
    readers = (t.reader(column.quantity) for t in document if t.system == table.system)
    alike = [reader.column.unit == column.unit for reader in readers if reader]
    return column.unit.system != table.system and sum(alike) >= max(2, len(alike) / 2)


def _doubtful_unit(column: Column, rival: str, table: Identified) -> Finding:
    if column.unit.system not in (table.system, ""):
        cause = f"unlike the rest of the table, and the figures would fit {rival} too"
    else:
        cause = f"in which the figures are hard to believe. They would fit {rival}"
    return Finding(
        finding_id("header-unit", table.series, table.system, column.quantity, column.unit.name),
        "header-unit",
        "inconsistency",
        "warning",
        f"The {table.series} table heads its {words(column.quantity)} with "
        f"“{plain(column.printed_unit)}”, {cause}. They were read as printed.",
        (_location(column, table, "suspect", of_unit=True),),
        table.series,
    )


def _inferred(columns: list[Column], table: Identified) -> Iterator[Finding]:
    offset = [column for column in columns if OFFSET_NOTE in column.notes]
    # Catalogs often state their unit of length once, in a note.
    unitless = [
        column
        for column in columns
        if not column.printed_unit and column.unit.dimension not in ("length", "number")
        if not column.quantity.startswith(FIELD) and "unit from a note" not in column.notes
        if column.position not in table.shaped.grid.axis
    ]
    unknown = [
        column
        for column in columns
        if column.quantity.startswith(FIELD) and not column.fixed and column.twin_of is None
    ]
    sentences = []
    if offset:
        sentences.append(
            "Its labels are offset from their data, and were matched by order and size."
        )
    if unitless:
        inferred = [f"{words(column.quantity)} in {column.unit.name}" for column in unitless]
        sentences.append(f"It lacks units, which were inferred: {listed(inferred)}.")
    if unknown:
        names = [f"“{c.header}”" if c.header else f"number {c.position + 1}" for c in unknown]
        sentences.append(
            f"These columns were not recognised, and keep their printed labels: {listed(names)}."
        )
    if sentences:
        affected = sorted({c.position: c for c in offset + unitless + unknown}.items())
        first = (
            next(filter(None, table.shaped.grid.header[0]), None)
            if table.shaped.grid.header
            else None
        )
        yield Finding(
            finding_id(
                "header-inferred",
                table.series,
                table.system,
                table.family,
                *("" if c in unknown else c.quantity for _, c in affected),
            ),
            "header-inferred",
            "extraction",
            "info",
            f"The header of the {table.series} table is incomplete. {' '.join(sentences)}",
            (
                *([first.locate("evidence")] if first else []),
                *(_location(column, table, "evidence") for _, column in affected),
            ),
            table.series,
        )
