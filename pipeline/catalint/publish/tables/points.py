"""The operating points of the parts that have several."""

from collections.abc import Iterator

from catalint.knowledge import Knowledge
from catalint.model.figures.numbers import format_number
from catalint.model.tabular.tables import DataTable, columns_of, table_of_rows
from catalint.publish.appraisal.parts import EditionPart, OperatingPoint
from catalint.publish.rows import (
    TO_EDITION,
    TO_EDITION_PART,
    TO_OBSERVATION,
    TO_SOURCE,
    PointColumns,
    ValueRow,
)

_SHAFT = "shaft_diameter"


def points_table(parts: list[EditionPart], knowledge: Knowledge) -> DataTable:
    rows = []
    for part in parts:
        name = part.identity.part_number
        points = part.points or list(_shafts(part, knowledge))
        rows += [
            (*value._replace(part_number=name, entry=name, quantity=quantity), number, condition)
            for number, (condition, values) in enumerate(points if len(points) > 1 else (), 1)
            for quantity, value in values.items()
        ]
    return table_of_rows(
        "points",
        "Each value at each operating point, of the parts that have several.",
        (*columns_of(ValueRow), *columns_of(PointColumns)),
        ("edition", "kind", "entry", "point", "quantity"),
        (TO_EDITION, TO_EDITION_PART, TO_OBSERVATION, TO_SOURCE),
        rows,
    )


def _shafts(part: EditionPart, knowledge: Knowledge) -> Iterator[OperatingPoint]:
    """A connection that is rated on several shafts keeps them in one row, as `torque_max`."""
    values = part.values
    if _SHAFT not in values or _SHAFT not in knowledge.families[part.identity.kind].requires:
        return
    endings = [
        ending
        for quantity in values
        if (ending := quantity.removeprefix(_SHAFT)).startswith(("_mid", "_max"))
        if part.rating + ending in values
    ]
    endings.sort(key=lambda ending: (ending == "_max", len(ending), ending))
    varying = [q for q in values if any(q + ending in values for ending in endings)]
    for ending in ("", *endings) if endings else ():
        shaft = values[_SHAFT + ending]
        size = "unknown" if shaft.value is None else f"{format_number(shaft.value)} {shaft.unit}"
        own = {q: values[q + ending] for q in varying if q + ending in values}
        yield OperatingPoint(f"shaft {size}", own)
