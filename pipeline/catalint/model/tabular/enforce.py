"""Holding a table to its schema, with pandera."""

import pandera.pandas as pandera
import pyarrow as pa
import pyarrow.compute as pc
from pandera.errors import SchemaErrors

from catalint.model.errors import CatalintError
from catalint.model.tabular.arrow import ARROW_TYPES, to_frame
from catalint.model.tabular.tables import Column, DataTable

_PANDAS_TYPES = {"string": "str", "number": "float64", "integer": "Int64", "boolean": "bool"}


def checked(table: DataTable) -> pa.Table:
    """The table in Arrow. Raises CatalintError where it breaks its schema."""
    try:
        arrow = pa.table(
            {c.name: _array(c, v) for c, v in zip(table.columns, table.cells, strict=True)}
        )
        if arrow.num_rows:
            schema = _pandera_schema(table)
            schema.validate(to_frame(arrow.select(list(schema.columns))), lazy=True, inplace=True)
    except SchemaErrors as errors:
        first = errors.failure_cases.iloc[0]
        cause = f"{first['column']} {first['failure_case']!r} fails {first['check']}"
    except (pa.ArrowException, UnicodeError, OverflowError) as error:
        cause = str(error)
    else:
        return arrow
    raise CatalintError(
        f"the table of {table.name} breaks its schema, so nothing was published: {cause:.300}. "
        "This is a fault in catalint; please report it with the source"
    )


def _pandera_schema(table: DataTable) -> pandera.DataFrameSchema:
    """Arrow has enforced the types, so a column with no other constraint needs no second look."""
    columns = {
        column.name: _pandera_column(column)
        for column in table.columns
        if column.required or column.limits or column.name in table.key
    }
    return pandera.DataFrameSchema(columns, name=table.name, unique=list(table.key) or None)


def _pandera_column(column: Column) -> pandera.Column:
    checks = []
    if column.choices is not None:
        checks.append(pandera.Check.isin(column.choices))
    if column.limits:
        low, high = column.limits
        checks += [pandera.Check.ge(low), pandera.Check.le(high)]
    return pandera.Column(_PANDAS_TYPES[column.type], checks, nullable=not column.required)


def _array(column: Column, values: object) -> pa.Array:
    array = pa.array(values, ARROW_TYPES[column.type])
    return pc.if_else(pc.equal(array, ""), None, array) if column.type == "string" else array
