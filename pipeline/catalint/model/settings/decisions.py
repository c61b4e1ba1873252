"""`decisions.yaml`: what reviewers made of the findings. The report exports the same format."""

import datetime
import hashlib
from collections import Counter
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import ConfigDict, Field, StringConstraints, field_validator, model_validator

from catalint.model.figures.numbers import parse_number
from catalint.model.language.wording import words
from catalint.model.records.findings import Finding, Location, Status
from catalint.model.settings.config import Strict
from catalint.model.settings.yaml_file import read_yaml, validated

DECISIONS_FILE = "decisions.yaml"
# The rule of the finding that a lapsed decision becomes.
LAPSED_RULE = "lapsed-decision"
# That of the finding which a correction becomes where it breaks a law.
UNSOUND_RULE = "unsound-correction"

Text = Annotated[str, StringConstraints(strip_whitespace=True)]


class CellKey(NamedTuple):
    """Names a cell of a finding without its position, so that it survives a reflowed source."""

    part_number: str
    quantity: str
    printed: str
    # Tells apart cells of one source that are alike in all the rest.
    occurrence: int = 1

    @property
    def name(self) -> str:
        return f"{self.part_number} {words(self.quantity)}".strip() or "the value"


class Entry(Strict):
    # People leave the quotes off part numbers.
    model_config = ConfigDict(coerce_numbers_to_str=True, allow_inf_nan=False)


class Correction(Entry):
    """`value` replaces `printed`, in the unit that it is printed in."""

    part_number: Text = ""
    quantity: Text = ""
    printed: Text
    occurrence: int = Field(default=1, ge=1)
    value: float

    @field_validator("value", mode="before")
    @classmethod
    def _refuse_truth_values(cls, value: Any) -> Any:
        if isinstance(value, bool):
            raise ValueError("must be a number")
        return value

    @property
    def cell(self) -> CellKey:
        return CellKey(self.part_number, self.quantity, _spaced(self.printed), self.occurrence)


class Decision(Entry):
    """The status `open` withdraws an earlier decision."""

    finding: Text = Field(min_length=1)
    status: Status
    reason: Text = ""
    author: Text = ""
    date: datetime.date | None = None
    # The finding's message, for whoever reads the file after the finding has gone.
    about: Text = ""
    # Of the values that the reviewer saw; see `checksum`.
    checksum: Text = ""
    corrections: tuple[Correction, ...] = ()

    @field_validator("status", mode="before")
    @classmethod
    def _ignore_case(cls, status: Any) -> Any:
        return status.strip().casefold() if isinstance(status, str) else status

    @field_validator("reason", "author", mode="before")
    @classmethod
    def _allow_none(cls, text: Any) -> Any:
        return "" if text is None else text

    @property
    def unsigned(self) -> Self:
        """What was decided, whoever decided it and when."""
        return self.model_copy(update={"author": "", "date": None})

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.status != "open" and not self.reason:
            raise ValueError(f"{self.finding} needs a reason")
        if self.corrections and self.status != "accepted":
            raise ValueError(f"{self.finding} is {self.status}, so it cannot have corrections")
        if len({c.cell for c in self.corrections}) < len(self.corrections):
            raise ValueError(f"{self.finding} corrects one cell twice")
        return self


class Decisions(Strict):
    schema_version: Literal[1] = 1
    decisions: tuple[Decision, ...] = ()

    @field_validator("decisions", mode="before")
    @classmethod
    def _allow_none(cls, decisions: Any) -> Any:
        return () if decisions is None else decisions

    @model_validator(mode="after")
    def _decides_once(self) -> Self:
        for finding, count in Counter(d.finding for d in self.decisions).items():
            if count > 1:
                raise ValueError(f"{finding} is decided {count} times; keep one entry")
        return self


def read_decisions(path: Path) -> Decisions:
    """A file that does not exist holds no decisions."""
    return validated(Decisions, read_yaml(path), path.name) if path.exists() else Decisions()


def correctable_cells(finding: Finding) -> dict[CellKey, list[Location]]:
    """The numbers that a reviewer may correct, suspects first. Translations' prints are one."""
    cells: dict[CellKey, list[Location]] = {}
    seen: Counter[tuple[str, CellKey]] = Counter()
    for location in sorted(finding.locations, key=lambda location: location.role != "suspect"):
        key = _key(location)
        if location.expected is not None or (key.quantity and parse_number(key.printed)):
            seen[location.source, key] += 1
            key = key._replace(occurrence=seen[location.source, key])
            cells.setdefault(key, []).append(location)
    return cells


def corrected_cells(decision: Decision, finding: Finding) -> dict[Location, float]:
    """Each print that the decision corrects, with its new value."""
    cells = correctable_cells(finding)
    return {at: c.value for c in decision.corrections for at in cells.get(c.cell, ())}


def singled_out(cells: dict[CellKey, list[Location]]) -> list[CellKey]:
    """The suspects, if one number mends them all: one value in translations or in sibling rows."""
    suspects = {key: prints for key, prints in cells.items() if prints[0].role == "suspect"}
    prints = [at for each in suspects.values() for at in each]
    remedies = {(at.quantity, at.unit, at.expected) for at in prints}
    # Without a suggestion, two cells of one source may be rival explanations.
    rivals = (
        len({at.source for at in prints}) < len(prints)
        or len({at.part_number for at in prints}) > 1
    )
    if len(remedies) != 1 or (prints[0].expected is None and rivals):
        return []
    return list(suspects)


def checksum(finding: Finding) -> str:
    """Changes with the values in question, which the id of a finding about a table does not."""
    keys = sorted({_key(location) for location in finding.suspects or finding.locations})
    text = "\x1f".join(part for key in keys for part in key[:3])
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:10]


def _key(location: Location) -> CellKey:
    return CellKey(location.part_number or "", location.quantity or "", _spaced(location.raw or ""))


def _spaced(text: str) -> str:
    return " ".join(text.split())
