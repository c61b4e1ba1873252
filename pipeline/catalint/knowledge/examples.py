"""The vocabulary and constants with which worked examples are read."""

from typing import Literal

from pydantic import Field

from catalint.model.settings.config import Strict

Phrases = tuple[str, ...]
DriveQuantity = Literal["power", "speed", "torque"]


class ExampleWords(Strict):
    """One language. Phrases ignore case and accents."""

    # With a capital, at the start of a sentence, these begin an example.
    openers: Phrases = ()
    # A number beside one of these is a pure number, and exact.
    factors: Phrases = ()
    # A sentence with one of these quotes the tables.
    quoting: Phrases = ()
    # What stands before a part number, besides the words of a part number's header.
    part_labels: Phrases = ()
    # Arithmetic in words, which is not read: what follows is only half a calculation.
    operators: Phrases = ()
    # Spellings of units that are ordinary words when another word follows.
    also_words: Phrases = ()
    # The names in a formula that links power, speed and torque.
    drive: dict[DriveQuantity, Phrases] = {}


class Constant(Strict):
    value: float = Field(gt=0)
    name: str


class ExampleKnowledge(Strict):
    """The `examples` section."""

    languages: dict[str, ExampleWords] = {}
    # Case-sensitive symbols for the same three quantities.
    drive_symbols: dict[DriveQuantity, Phrases] = {}
    # Watts in units of power that tables do not use, but formulas do.
    other_power_units: dict[str, float] = {}
    # Units that are read past, without being converted.
    other_units: Phrases = ()
    # A calculation that calls one of these is not checked.
    functions: Phrases = ()
    # Numbers that a calculation may use without introducing them.
    plain_numbers: tuple[float, ...] = ()
    constants: tuple[Constant, ...] = ()
