"""A table as Parquet, with its exact text, and as CSV that a spreadsheet can open safely."""

import io
from collections.abc import Callable
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as csv
import pyarrow.parquet as pq

from catalint.model.arrow import ARROW_TYPES
from catalint.model.spreadsheet import as_text, unguarded

# All but a few texts are of this kind, and stand in a CSV file as they are.
_PLAIN = r"^\w[\w ./()-]*$"
# Bounds the memory that writing takes.
_ROWS_AT_A_TIME = 32_768


def to_parquet(table: pa.Table) -> bytes:
    sink = pa.BufferOutputStream()
    pq.write_table(table, sink, row_group_size=_ROWS_AT_A_TIME)
    return bytes(sink.getvalue())


def to_csv(table: pa.Table) -> bytes:
    """Quotes only where needed, which Arrow's writer cannot do and `csv` does five times slower."""
    sink = io.BytesIO()
    sink.write(f"{','.join(table.column_names)}\n".encode())
    for batch in table.to_batches(_ROWS_AT_A_TIME):
        columns = (
            _each_odd_text(column, _field) if column.type == pa.string() else column.cast("string")
            for column in batch.columns
        )
        lines = pc.binary_join_element_wise(*columns, ",", null_handling="replace").to_pylist()
        sink.write("\n".join([*lines, ""]).encode())
    return sink.getvalue()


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
            table = table.set_column(
                index, name, _each_odd_text(table[name].combine_chunks(), unguarded)
            )
    return table


def _each_odd_text(column: pa.Array, convert: Callable[[str], str]) -> pa.Array:
    coded = column.dictionary_encode()
    odd = pc.invert(pc.match_substring_regex(coded.dictionary, _PLAIN))
    converted = pa.array(map(convert, coded.dictionary.filter(odd).to_pylist()), pa.string())
    return pc.replace_with_mask(coded.dictionary, odd, converted).take(coded.indices)


def _field(value: str) -> str:
    text = as_text(value)
    if "," in text or '"' in text or ";" in text or not text.isprintable():
        return '"' + text.replace('"', '""') + '"'
    return text
