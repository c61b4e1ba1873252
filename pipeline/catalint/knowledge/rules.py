"""The kinds of rule that a family declares. docs/rules.md explains each key."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from catalint.model.settings.config import Strict

Spelling = Literal["millimetres", "inches and sixteenths", "hundredths of an inch", "the bore code"]
Share = Annotated[float, Field(ge=0, lt=1)]


class BaseRule(Strict):
    # The physics, and the reason for any tolerance.
    why: str
    enabled: bool = True


class FormulaRule(BaseRule):
    """`quantity` against a formula of other quantities of its row, all in coherent SI.

    A formula is written out, or named from the `formulas` section.
    """

    type: Literal["formula"] = "formula"
    quantity: str
    equals: str | None = None
    below: str | None = None
    at_most: str | None = None
    at_least: str | None = None
    proportional_to: str | None = None
    tolerance: Share = 0.0
    # With `equals`: makers may round the quantity by a little more than its digits show.
    rounded: bool = False
    # It also holds among the quantities with each of these endings, such as `_max`.
    also: tuple[str, ...] = ()
    # With `proportional_to`: the factor is steady among rows of a table that share these.
    within: tuple[str, ...] = ()
    # With `proportional_to`: what the factor can physically be. It settles units, and a
    # table whose factor lies outside confirms nothing by it.
    factor: tuple[float, float] | None = None
    # With `proportional_to`: the factor drifts with size, so the nearest rows set it.
    drifts: bool = False
    # With `proportional_to`: the formula only approximates, so a row may miss it by this share.
    # It confirms only the rows that are within `tolerance`.
    approximate: Share = 0.0
    # With `proportional_to`: a table whose factor is over 30% from this confirms nothing by it.
    typical: float | None = Field(default=None, gt=0)
    # Rows that have one of these quantities are built differently, and answer to another rule.
    unless: tuple[str, ...] = ()
    severity: Literal["error", "warning"] = "error"

    @property
    def formulas(self) -> dict[str, str]:
        keys = ("equals", "below", "at_most", "at_least", "proportional_to")
        return {key: text for key in keys if (text := getattr(self, key)) is not None}

    @model_validator(mode="after")
    def _one_formula(self) -> Self:
        if len(self.formulas) != 1:
            raise ValueError("give one of equals, below, at_most, at_least and proportional_to")
        return self


class TwinRule(BaseRule):
    """Rows that agree in the `match` quantities are one body, and agree in the `same` ones."""

    type: Literal["twins"]
    match: tuple[str, ...]
    # Empty: every quantity in which nearly all such pairs agree.
    same: tuple[str, ...] = ()
    # Quantities that twins never share, however alike they look.
    apart: tuple[str, ...] = ()
    scope: Literal["table", "series", "family"]
    # Quantities that may differ by one of these constant factors.
    scaled: dict[str, tuple[float, ...]] = {}
    tolerance: Share = 0.0
    # The tolerance between twins that are printed in different units.
    converted: Share = 0.0
    severity: Literal["error", "warning"] = "error"


class NameRule(BaseRule):
    """A name spells a quantity, in a way that nearly all rows of its table show."""

    type: Literal["name"]
    name: str
    quantities: tuple[str, ...]
    spellings: tuple[Spelling, ...] = (
        "millimetres",
        "inches and sixteenths",
        "hundredths of an inch",
    )


class LookupRule(BaseRule):
    """A look-up table of the same source repeats `quantities` for the rows that it covers."""

    type: Literal["lookup"]
    table: str
    by: str
    quantities: tuple[str, ...]


class Bound(BaseRule):
    """`quantity` divided by the formula `per` lies within limits, in any catalog."""

    # Empty: the parts of every family.
    families: tuple[str, ...] = ()
    quantity: str
    per: str = "1"
    also: tuple[str, ...] = ()
    # What the quotient is called, and the unit of its limits. Without a unit they are in SI.
    measure: str = ""
    unit: str = ""
    at_least: float | None = None
    at_most: float | None = None
    # The printed number is above zero, whatever it may have been rounded from.
    positive: bool = False
    severity: Literal["error", "warning"] = "error"

    @model_validator(mode="after")
    def _has_limits(self) -> Self:
        limits = [limit for limit in (self.at_least, self.at_most) if limit is not None]
        if bool(limits) == self.positive:
            raise ValueError("give either positive, or at_least and at_most or one of them")
        if limits != sorted(limits):
            raise ValueError("at_least is above at_most")
        return self


Rule = FormulaRule | TwinRule | NameRule | LookupRule
