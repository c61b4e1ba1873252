"""How a published table is described. Its files, its schema and its gate all follow from this."""

from collections.abc import Sequence
from types import NoneType
from typing import Any, Literal, NamedTuple, get_args, get_origin, get_type_hints

ColumnType = Literal["string", "number", "integer", "boolean"]

_TYPES: dict[Any, ColumnType] = {str: "string", float: "number", int: "integer", bool: "boolean"}


class Column(NamedTuple):
    name: str
    type: ColumnType
    description: str
    required: bool = False
    choices: tuple[str, ...] = ()
    unit: str = ""


class Reference(NamedTuple):
    """Each value of `column` stands in the column of the same name of `table`."""

    column: str
    table: str


class Table(NamedTuple):
    name: str
    description: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    references: tuple[Reference, ...] = ()
    # An empty text is published as an empty cell, like None.
    rows: Sequence[tuple[Any, ...]] = ()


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
