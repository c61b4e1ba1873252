"""A column on its way from header text to quantity, unit and numbers."""

from dataclasses import dataclass, field

from catalint.model.findings import Place
from catalint.model.numbers import DecimalMark
from catalint.model.units import NO_UNIT, Unit
from catalint.normalize.shapes import Shape


@dataclass
class Column:
    position: int
    shape: Shape
    header: str = ""
    quantity: str = ""
    symbol: str = ""
    # The header cell that names it, and the one that gives its unit, with that spelling.
    place: Place | None = None
    unit_place: Place | None = None
    printed_unit: str = ""
    # What its header calls it, where that turned out to be another column's name.
    mislabelled: str = ""
    # It prints another column's quantity again, in another unit.
    repeat: bool = False
    unit: Unit = NO_UNIT
    # Another unit that the figures suggest, but do not prove.
    likelier_unit: Unit | None = None
    decimal: DecimalMark = "."
    # The user has set it, so nothing is inferred.
    fixed: bool = False
    # What had to be worked out.
    notes: list[str] = field(default_factory=list)

    @property
    def inferred(self) -> str:
        return "; ".join(self.notes)

    def overrule_unit(self, unit: Unit) -> None:
        self.unit, self.likelier_unit = unit, None
        self.notes = [note for note in self.notes if not note.startswith("unit")]
        self.notes.append("unit from the physics")
