"""A column on its way from header text to unit, quantity and numbers."""

from dataclasses import dataclass, field, replace

from catalint.model.figures.compound_units import scaled
from catalint.model.figures.numbers import DecimalMark
from catalint.model.figures.units import NO_UNIT, Unit
from catalint.model.records.findings import Place
from catalint.normalize.shape.forms import Shape


@dataclass
class Column:
    # What the measure step finds.
    position: int
    shape: Shape
    # Its labels as printed, outermost first.
    header: str = ""
    symbol: str = ""
    # The words of all its labels, and of those over this column alone.
    words: str = ""
    own_words: str = ""
    # The dimensions that those words show.
    hints: frozenset[str] = frozenset()
    # The header cell that names it, and the one that gives its unit, with that spelling.
    place: Place | None = None
    unit_place: Place | None = None
    printed_unit: str = ""
    # The unit stands in its cells, or follows from their second figures: no label overrules it.
    unit_from_cells: bool = False
    # The unit stands over several columns.
    unit_from_group: bool = False
    # A power of ten and a divisor that apply to whichever unit it has.
    scale: int = 0
    per: str = ""
    # It seems to have a unit, but none that is known.
    odd_unit: bool = False
    # It holds the second figures of the cells of that column.
    twin_of: int | None = None
    decimal: DecimalMark = "."
    # Nothing in the table shows whether `1.250` is a thousand or one.
    undecided: bool = False

    # What the meaning step adds.
    quantity: str = ""
    unit: Unit = NO_UNIT
    # Its cells are, or are part of, the names of the products.
    names: bool = False
    # What its header calls it, where that turned out to be another column's name.
    mislabelled: str = ""
    # It prints another column's quantity again, in another unit.
    repeat: bool = False
    # Another unit that the figures suggest, but do not prove.
    likelier_unit: Unit | None = None
    # The user has set it, so nothing is inferred, or has left it out.
    fixed: bool = False
    ignored: bool = False
    # What had to be worked out.
    notes: list[str] = field(default_factory=list)

    @property
    def inferred(self) -> str:
        return "; ".join(self.notes)

    @property
    def has_figures(self) -> bool:
        return self.shape in ("number", "range", "pair")

    def copy(self) -> "Column":
        return replace(self, notes=list(self.notes))

    def spelled(self, unit: str) -> str:
        """A unit with the column's power of ten and divisor."""
        return unit and scaled(self.scale, f"{unit}/{self.per}" if self.per else unit)

    def overrule_unit(self, unit: Unit) -> None:
        self.unit, self.likelier_unit = unit, None
        self.notes = [note for note in self.notes if not note.startswith("unit")]
        self.notes.append("unit from the physics")
