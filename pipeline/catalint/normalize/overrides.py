"""The user's corrections to single tables. One that cannot take effect is never skipped."""

from collections.abc import Iterator

from catalint.knowledge.base import OTHER
from catalint.model.errors import InputError
from catalint.model.language.text import folded
from catalint.model.records.document import Table
from catalint.model.records.findings import Finding, Location, finding_id
from catalint.model.settings.config import CONFIG_FILE, TableOverride
from catalint.normalize.ledger import Reading
from catalint.normalize.meaning.families import Recognised
from catalint.normalize.meaning.naming.columns import chosen_columns
from catalint.normalize.shape.table import Shaped


def override_for(table: Shaped, title: str, reading: Reading) -> TableOverride | None:
    if not reading.settings.tables:
        return None
    labels = map(table.header.text, range(table.grid.width))
    texts = folded(" ".join([title, *labels])), folded(table.around.caption)
    page = table.grid.first.content.page
    return next(
        (
            o
            for o in reading.settings.tables
            if o.page in (None, page) and any(folded(o.match) in text for text in texts)
        ),
        None,
    )


def orientation_of(table: Table, block: int, reading: Reading) -> str | None:
    """It is needed before the header is known, so any cell or the text just above may match."""
    for override in (
        o for o in reading.settings.tables if o.orientation and o.page in (None, table.page)
    ):
        above = [
            b.text
            for b in reading.document.blocks[max(block - 16, 0) : block]
            if not isinstance(b, Table)
        ]
        across = (cell.text for row in table.rows for cell in row)
        down = (cell.text for column in zip(*table.rows, strict=True) for cell in column)
        if any(
            folded(override.match) in folded(" ".join(texts)) for texts in (above, across, down)
        ):
            return override.orientation
    return None


def refuse_unknown_names(reading: Reading) -> None:
    knowledge = reading.knowledge
    for override in reading.settings.tables:
        families = [
            name
            for name, family in knowledge.families.items()
            if family.has_columns or name == OTHER
        ]
        if override.family not in (None, *families):
            raise _refusal(reading, override, f"the family must be one of {', '.join(families)}")
        for column in override.columns.values():
            try:
                dimension = column.quantity and knowledge.quantity(column.quantity).dimension
            except KeyError:
                raise _refusal(reading, override, f"unknown quantity {column.quantity!r}") from None
            dimension = None if dimension == "any" else dimension
            unit = knowledge.units.find(column.unit or "", dimension)
            if column.unit and (unit is None or (dimension and unit.dimension != dimension)):
                cause = f"{column.unit!r} is no unit" + (f" of {dimension}" if dimension else "")
                raise _refusal(reading, override, cause)


def unused_overrides(reading: Reading, found: list[Recognised]) -> Iterator[Finding]:
    """A new edition may lack a table or a label, which is a warning. The rest are errors."""
    unread = any(gap.scope in ("file", "pages") for gap in reading.document.gaps)
    for override in reading.settings.tables if not unread else ():
        matched = [
            (one.family, table)
            for one in found
            for table in one.tables
            if table.override is override
        ]
        if not matched:
            yield _unused(reading, override, "no table has that in its title or header")
            continue
        if override.ignore:
            continue
        family, table = max(matched, key=lambda entry: entry[0] != OTHER)
        if override.family not in (None, family):
            requires = reading.knowledge.families[override.family].requires
            absent = [q for q in requires if q not in table.gives(override.family)]
            raise _refusal(
                reading,
                override,
                f"no column was read as {', '.join(absent or requires)}; name it under `columns`",
            )
        count = len(table.printed.shaped.numbered)
        for key in override.columns:
            if isinstance(key, int) and not 1 <= key <= count:
                raise _refusal(reading, override, f"the table has the columns 1 to {count}")
            if isinstance(key, str) and not any(
                chosen_columns(key, t.printed.columns, t.printed) for _, t in matched
            ):
                yield _unused(reading, override, f"no column has the label “{key}”")


def _unused(reading: Reading, override: TableOverride, cause: str) -> Finding:
    source = reading.source.name
    return Finding(
        finding_id("unused-override", source, override.match, cause),
        "unused-override",
        "extraction",
        "warning",
        f"The override “{override.match}” in {CONFIG_FILE} has no effect on {source}: {cause}.",
        (Location("evidence", source, page=override.page),),
    )


def _refusal(reading: Reading, override: TableOverride, cause: str) -> InputError:
    return InputError(CONFIG_FILE, f"{reading.source.name}, table {override.match!r}: {cause}")
