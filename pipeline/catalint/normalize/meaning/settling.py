"""What the meaning step hands on: columns with quantity and unit, and the rows under them."""

from typing import NamedTuple

from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.meaning.naming.fields import name_fields
from catalint.normalize.meaning.physics.overruling import settle_by_physics
from catalint.normalize.meaning.units import SiblingUnits, assign_units
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.rows.records import Record, read_records


class Settled(NamedTuple):
    measured: Measured
    columns: list[Column]
    records: list[Record]
    # Metric or inch.
    system: str


def settle(
    tables: list[tuple[Measured, list[Column]]],
    family: str,
    lexicon: Lexicon,
    siblings: SiblingUnits,
) -> list[Settled]:
    """A table of dimensions and its table of ratings are settled together: laws span both."""
    knowledge, settled = lexicon.knowledge, []
    for table, columns in tables:
        system = assign_units(columns, table, siblings, lexicon)
        labels = [c.position for c in columns if c.quantity == "subseries"]
        names = [c.position for c in columns if c.names and lexicon.family.as_printed]
        rising = next(
            (c.position for c in columns if c.quantity and knowledge.quantity(c.quantity).range),
            None,
        )
        records = read_records(
            table.shaped.grid, [c.position for c in columns], labels, names, rising
        )
        settled.append(Settled(table, columns, records, system))
    if not lexicon.family.lookup and not lexicon.family.as_printed:
        settle_by_physics([(one.columns, one.records) for one in settled], family, knowledge)
    for one in settled:
        name_fields(one.columns, one.measured, lexicon)
    return settled
