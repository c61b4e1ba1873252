"""A table with its schema. Its pandera check, its files and its gate all follow from this."""

from collections.abc import Sequence
from operator import attrgetter
from types import NoneType
from typing import Any, Literal, NamedTuple, get_args, get_origin, get_type_hints

ColumnType = Literal["string", "number", "integer", "boolean"]

_TYPES: dict[Any, ColumnType] = {str: "string", float: "number", int: "integer", bool: "boolean"}


class Column(NamedTuple):
    """An empty text counts as an empty cell, like None."""

    name: str
    type: ColumnType
    description: str = ""
    required: bool = False
    choices: tuple[str, ...] | None = None
    # The least and the greatest value allowed.
    limits: tuple[float, float] | None = None
    unit: str = ""


class Reference(NamedTuple):
    """Each value of `column` stands in the column of the same name of `table`."""

    column: str
    table: str


class DataTable(NamedTuple):
    name: str
    columns: Sequence[Column]
    # Column by column.
    cells: Sequence[Sequence[Any]]
    key: tuple[str, ...] = ()
    description: str = ""
    references: tuple[Reference, ...] = ()
    # Columns that tell its rows apart too, but may be empty, as those of a key may not.
    unique: tuple[str, ...] = ()

    def column(self, name: str) -> Sequence[Any]:
        return self.cells[[column.name for column in self.columns].index(name)]


def table_of_rows(
    name: str,
    description: str,
    columns: Sequence[Column],
    key: tuple[str, ...],
    references: tuple[Reference, ...],
    rows: Sequence[tuple[Any, ...]],
) -> DataTable:
    cells = list(zip(*rows, strict=True)) or [()] * len(columns)
    return DataTable(name, columns, cells, key, description, references)


def table_of_records(
    name: str, records: Sequence[Any], *columns: Column, key: tuple[str, ...] = ()
) -> DataTable:
    """Takes from each record the attributes that the columns name."""
    return DataTable(name, columns, [list(map(attrgetter(c.name), records)) for c in columns], key)


def columns_of(record: type) -> tuple[Column, ...]:
    """The columns of a NamedTuple whose fields are `Annotated[type, description]`."""
    columns = []
    for name, hint in get_type_hints(record, include_extras=True).items():
        kind, description = get_args(hint)
        if get_origin(kind) is Literal:
            columns.append(Column(name, "string", description, True, get_args(kind)))
        else:
            kinds = get_args(kind) or (kind,)
            columns.append(Column(name, _TYPES[kinds[0]], description, NoneType not in kinds))
    return tuple(columns)
