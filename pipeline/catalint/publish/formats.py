"""A table as Parquet, with its exact text, and as CSV that a spreadsheet can open safely."""

from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from catalint.model.spreadsheet import as_text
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
    columns = []
    for column in table.columns:
        coded = column.combine_chunks().dictionary_encode()
        fields = pa.array(map(_field, coded.dictionary.to_pylist()), pa.string())
        columns.append(fields.take(coded.indices).fill_null(""))
    lines = pc.binary_join_element_wise(*columns, ",").to_pylist()
    return "\n".join([",".join(table.column_names), *lines, ""]).encode()


def _field(value: Any) -> str:
    if not isinstance(value, str):
        return number_text(value).lower()
    text = as_text(value)
    if "," in text or '"' in text or ";" in text or not text.isprintable():
        return '"' + text.replace('"', '""') + '"'
    return text
