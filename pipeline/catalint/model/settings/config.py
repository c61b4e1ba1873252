"""`catalogs.yaml`: what users say about their sources. All of it is optional."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, FiniteFloat, field_validator

CONFIG_FILE = "catalogs.yaml"


class Strict(BaseModel):
    """Immutable settings that reject unknown keys, so a typo is never ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class ColumnOverride(Strict):
    quantity: str | None = None
    unit: str | None = None
    ignore: bool = False


class TableOverride(Strict):
    """Corrects the reading of the tables whose title or header contains `match`."""

    match: str = Field(min_length=1)
    family: str | None = None
    series: str | None = None
    ignore: bool = False
    # Only the tables that start on this page.
    page: int | None = Field(default=None, ge=1)
    # Where its products stand.
    orientation: Literal["rows", "columns"] | None = None
    # By label as printed, or by position among the data columns, from 1.
    columns: dict[Annotated[int | str, Field(union_mode="left_to_right")], ColumnOverride] = {}


class Region(Strict):
    """Where a table stands on a page of a PDF, in points from the top left."""

    page: int = Field(ge=1)
    box: tuple[FiniteFloat, FiniteFloat, FiniteFloat, FiniteFloat]

    @field_validator("box")
    @classmethod
    def _has_area(cls, box: tuple[float, ...]) -> tuple[float, ...]:
        if box[0] >= box[2] or box[1] >= box[3]:
            raise ValueError("must be left, top, right and bottom")
        return box


class SourceConfig(Strict):
    file: str
    manufacturer: str | None = None
    edition: str | None = None
    language: str | None = None
    encoding: str | None = None
    delimiter: str | None = Field(default=None, min_length=1, max_length=1)
    decimal: Literal[".", ","] | None = None
    tables: tuple[TableOverride, ...] = ()
    regions: tuple[Region, ...] = ()


class Config(Strict):
    schema_version: Literal[1] = 1
    sources: tuple[SourceConfig, ...] = ()
    # Editions, the one that wins first.
    precedence: tuple[str, ...] = ()
    # The user's own vocabulary, families and rules, relative to this file.
    knowledge: tuple[str, ...] = ()

    def source(self, name: str) -> SourceConfig:
        """The entry for a file name, or an empty one."""
        return next((s for s in self.sources if s.file == name), None) or SourceConfig(file=name)
