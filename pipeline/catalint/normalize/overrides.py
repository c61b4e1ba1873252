"""An override in catalogs.yaml that cannot take effect is an error, never skipped."""

from catalint.model.config import CONFIG_FILE, TableOverride
from catalint.model.errors import InputError
from catalint.normalize.ledger import Reading
from catalint.normalize.recognise import Recognised


def refuse_unknown_names(reading: Reading) -> None:
    knowledge = reading.knowledge
    for override in reading.settings.tables:
        families = [name for name, family in knowledge.families.items() if family.requires]
        if override.family not in (None, *families):
            raise _refusal(reading, override, f"the family must be one of {', '.join(families)}")
        for column in override.columns.values():
            try:
                dimension = column.quantity and knowledge.quantity(column.quantity).dimension
            except KeyError:
                raise _refusal(reading, override, f"unknown quantity {column.quantity!r}") from None
            unit = knowledge.units.find(column.unit or "", dimension)
            if column.unit and (unit is None or (dimension and unit.dimension != dimension)):
                cause = f"{column.unit!r} is no unit" + (f" of {dimension}" if dimension else "")
                raise _refusal(reading, override, cause)


def refuse_unused(reading: Reading, tables: list[Recognised]) -> None:
    for override in reading.settings.tables if not reading.document.gaps else ():
        matched = [(t, s) for t in tables for s in t.sheets if s.override is override]
        if not matched:
            raise _refusal(reading, override, "no table has that in its title or header")
        if override.ignore:
            continue
        table, sheet = max(matched, key=lambda entry: bool(entry[0].family))
        if override.family and not table.family:
            requires = reading.knowledge.families[override.family].requires
            absent = [q for q in requires if q not in sheet.gives(override.family)]
            cause = (
                f"no column was read as {', '.join(absent or requires)}; name it under `columns`"
            )
            raise _refusal(reading, override, cause)
        count = len(sheet.columns(table.family)) if table.family else sheet.grid.width
        if not all(1 <= number <= count for number in override.columns):
            raise _refusal(reading, override, f"the table has the columns 1 to {count}")


def _refusal(reading: Reading, override: TableOverride, cause: str) -> InputError:
    return InputError(CONFIG_FILE, f"{reading.source.name}, table {override.match!r}: {cause}")
