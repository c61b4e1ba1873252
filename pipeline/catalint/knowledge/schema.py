"""The shape of the knowledge files, which users may extend with files of the same shape."""

from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from catalint.knowledge.discovery import DiscoveryKnowledge
from catalint.knowledge.examples import ExampleKnowledge
from catalint.knowledge.rules import Bound, FormulaRule, LookupRule, NameRule, TwinRule
from catalint.knowledge.statements import StatementKnowledge
from catalint.model.figures.numbers import DecimalMark
from catalint.model.settings.config import Strict

Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Phrases = tuple[str, ...]


class Dimension(Strict):
    # The unit that the dataset uses, and its suffix in column names.
    unit: str
    suffix: str
    # Powers of metre, kilogram, second and kelvin.
    powers: tuple[int, int, int, int]
    # Those of ampere and radian.
    current: int = 0
    angle: int = 0
    # A column whose words show this dimension, and whose figures are all above this, is in `unit`.
    assumed_above: float | None = None


class UnitEntry(Strict):
    dimension: str
    factor: float = Field(gt=0)
    offset: float = 0.0
    system: Literal["metric", "inch", ""] = ""
    spellings: Phrases = ()
    # Never assumed for a column whose header gives no unit.
    rare: bool = False
    # The case-sensitive prefixes that it takes.
    prefixes: tuple[Literal["µ", "m", "c", "d", "da", "k", "M", "G"], ...] = ()
    # False: read only in tables. In a sentence, `A` and `s` are too often something else.
    in_prose: bool = True


class Range(Strict):
    """A part is listed for several values of a quantity, which become `x`, `x_mid` and `x_max`."""

    # The quantities that change with it, and the one that stays while it is the same part.
    varies: tuple[str, ...]
    body: str


class Quantity(Strict):
    # A key of `dimensions`, "number" or "text".
    dimension: str
    # What its cells look like, where that is more than one number or text.
    shape: Literal["code", "screw", "screws", "tolerance", "range", "pair", "count"] | None = None
    # The quantities that such a cell holds, in order.
    holds: tuple[str, ...] = ()
    # Whole numbers are nominal sizes, and exact.
    nominal: bool = False
    # Machines are designed to it, so a change between editions matters.
    rating: bool = False
    # A variant of another quantity, whose header words and unit it shares.
    like: str | None = None
    # A header that says only the words of this other quantity may still mean this one.
    kind_of: str | None = None
    # What its words name beside "max", in a family that has that quantity.
    at_most: str | None = None
    range: Range | None = None
    # It rises smoothly through a series; otherwise no trend is looked for.
    trend: bool = True
    # By this share it may stand out from its neighbours, however smooth the rest of its table.
    roughness: float = Field(default=0.0, ge=0)


class Language(Strict):
    decimal: DecimalMark = "."
    # Frequent words that tell the language of a text.
    common: Phrases = ()
    # Quantity -> the words of its header. The longest phrase found wins.
    headers: dict[str, Phrases] = {}
    # Words that name a quantity only beside a unit of it: `Shaft` over N/mm².
    with_unit: dict[str, Phrases] = {}
    # Words that make a header one end of a range, and are no part of its symbol.
    bounds: Phrases = ()
    # Of those, the words for the upper end.
    maximum: Phrases = ()
    # Dimension -> words that show it, such as `length: [width]`. They pick among units.
    measures: dict[str, Phrases] = {}
    # Words that open a circumstance, which the label does not measure: `Weight with max. bore`.
    circumstances: Phrases = ()
    # Words that leave a header's meaning as it is (approx), and words that change it (drag).
    neutral: Phrases = ()
    qualifiers: Phrases = ()
    # Of the words for a size, those over a whole name, which needs no series before it.
    designations: Phrases = ()
    # Words for a power of ten, and for the `per` of a unit.
    scales: dict[int, Phrases] = {}
    per: Phrases = ()
    # What stands in a cell instead of a value, and beside a name without being part of it.
    no_value: Phrases = ()
    badges: Phrases = ()
    # What a table lists instead of parts -> words of its title or header.
    no_parts: dict[str, Phrases] = {}
    # What a table tells about parts that are listed elsewhere, such as their misalignment.
    supplements: Phrases = ()
    # Family -> what its products are called.
    families: dict[str, Phrases] = {}
    materials: dict[str, Phrases] = {}
    # Labels of row groups and of variants of a series, by their English name.
    labels: dict[str, Phrases] = {}
    variants: dict[str, Phrases] = {}
    # Words in a heading that are no part of the series' name.
    title_fillers: Phrases = ()
    # Words that announce a series' name, and words of a heading that name nothing.
    series_words: Phrases = ()
    heading_words: Phrases = ()
    # A line with one of these words is a caption or a note, and names no series.
    captions: Phrases = ()


class Matrix(Strict):
    """A look-up whose header row holds values of `axis`, over cells that hold `value`."""

    axis: str
    value: str


class BySize(Strict):
    """Symbols that makers deal out differently, so that only their values tell them apart."""

    symbols: Phrases
    # Symbols that count only where their column is the largest.
    also_largest: Phrases = ()
    smallest: str
    largest: str


def _rule_type(entry: Any) -> str:
    return str(entry.get("type", "formula") if isinstance(entry, dict) else "formula")


AnyRule = Annotated[
    Annotated[FormulaRule, Tag("formula")]
    | Annotated[TwinRule, Tag("twins")]
    | Annotated[NameRule, Tag("name")]
    | Annotated[LookupRule, Tag("lookup")],
    Discriminator(_rule_type),
]


class Family(Strict):
    """A kind of product, or with `lookup` a kind of look-up table."""

    description: str = ""
    lookup: bool = False
    # The quantity that its parts are chosen by. A part is verified when this has evidence.
    rating: str = "torque"
    # A table belongs to the family when it has all of `requires`, and either one of
    # `signature` or the family's name in the text above it. With no `requires`, the family
    # is never matched by columns: its rows are read from statements.
    requires: tuple[str, ...] = ()
    signature: tuple[str, ...] = ()
    # The quantities that tell a part's operating points apart, before any other column does.
    conditions: tuple[str, ...] = ()
    # Unless its name is near, a table also needs one of these, or an exact law that holds.
    confirmed_by: tuple[str, ...] = ()
    # Its makers share few conventions, so a column takes a quantity only from a clear label and a
    # printed unit, and physics never overrules a header. A table needs the family's name in the
    # document, and one of `signature` if that is given.
    as_printed: bool = False
    # The quantities that its header words may name, besides those of its symbols.
    quantities: tuple[str, ...] = ()
    # Case-sensitive symbol -> its meanings, the likeliest first.
    symbols: dict[str, tuple[str, ...]] = {}
    by_size: BySize | None = None
    matrix: Matrix | None = None
    # A look-up's quantities from the smallest to the largest, for when its header has slid.
    ascending: tuple[str, ...] = ()
    # What identifies a look-up's row, or a part that has no number.
    key: tuple[str, ...] = ()
    # Quantities that take a material's multiplier.
    multiplied: tuple[str, ...] = ()
    rules: dict[str, AnyRule] = {}

    @property
    def has_columns(self) -> bool:
        """Whether a table can be of this family."""
        return bool(self.requires or (self.as_printed and self.signature))


class KnowledgeFile(Strict):
    schema_version: Literal[1] = 1
    dimensions: dict[Name, Dimension] = {}
    units: dict[str, UnitEntry] = {}
    quantities: dict[Name, Quantity] = {}
    formulas: dict[Name, str] = {}
    languages: dict[str, Language] = {}
    families: dict[Name, Family] = {}
    bounds: dict[str, Bound] = {}
    discovery: DiscoveryKnowledge = Field(default_factory=DiscoveryKnowledge)
    examples: ExampleKnowledge = Field(default_factory=ExampleKnowledge)
    statements: StatementKnowledge = Field(default_factory=StatementKnowledge)
