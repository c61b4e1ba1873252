"""A table as Parquet, with its exact text, and as CSV that a spreadsheet can open safely."""

from collections.abc import Callable
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as csv
import pyarrow.parquet as pq

from catalint.model.spreadsheet import as_text, unguarded
from catalint.publish.layout import Table
from catalint.publish.values import number_text

ARROW_TYPES = {
    "string": pa.string(),
    "number": pa.float64(),
    "integer": pa.int64(),
    "boolean": pa.bool_(),
}


def to_arrow(table: Table) -> pa.Table:
    arrays = {}
    cells = zip(*table.rows, strict=True) if table.rows else [()] * len(table.columns)
    for column, values in zip(table.columns, cells, strict=True):
        array = pa.array(values, ARROW_TYPES[column.type])
        if column.type == "string":
            array = pc.if_else(pc.equal(array, ""), None, array)
        arrays[column.name] = array
    return pa.table(arrays)


def to_parquet(table: pa.Table) -> bytes:
    sink = pa.BufferOutputStream()
    pq.write_table(table, sink)
    return bytes(sink.getvalue())


def to_csv(table: pa.Table) -> bytes:
    """Quotes only where needed, which Arrow's writer cannot do and `csv` does five times slower."""
    columns = [_each_distinct(column, _field).fill_null("") for column in table.columns]
    lines = pc.binary_join_element_wise(*columns, ",").to_pylist()
    return "\n".join([",".join(table.column_names), *lines, ""]).encode()


def from_csv(content: bytes, fields: list[dict[str, Any]]) -> pa.Table:
    """The inverse of `to_csv`. Raises ArrowException where a column is absent or mistyped."""
    types = {field["name"]: ARROW_TYPES[field["type"]] for field in fields}
    options = csv.ConvertOptions(
        column_types=types, include_columns=list(types), null_values=[""], strings_can_be_null=True
    )
    table = csv.read_csv(
        pa.BufferReader(content),
        parse_options=csv.ParseOptions(newlines_in_values=True),
        convert_options=options,
    )
    for index, name in enumerate(types):
        if types[name] == pa.string():
            table = table.set_column(index, name, _each_distinct(table[name], unguarded))
    return table


def _each_distinct(column: pa.ChunkedArray, convert: Callable[[Any], str]) -> pa.Array:
    coded = column.combine_chunks().dictionary_encode()
    return pa.array(map(convert, coded.dictionary.to_pylist()), pa.string()).take(coded.indices)


def _field(value: Any) -> str:
    if not isinstance(value, str):
        return number_text(value).lower()
    text = as_text(value)
    if "," in text or '"' in text or ";" in text or not text.isprintable():
        return '"' + text.replace('"', '""') + '"'
    return text
