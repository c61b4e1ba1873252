"""A table as Parquet, with its exact text, and as CSV that a spreadsheet can open safely."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as csv
import pyarrow.parquet as pq

from catalint.model.tabular.arrow import ARROW_TYPES
from catalint.model.tabular.spreadsheet import as_text, unguarded

# All but a few texts are of this kind, and stand in a CSV file as they are.
_PLAIN = r"^\w[\w ./()-]*$"
# Bounds the memory that writing takes.
ROWS_AT_A_TIME = 32_768


class TableFiles:
    """The two files of one table, which grow a piece at a time."""

    def __init__(self, stem: Path, schema: pa.Schema) -> None:
        stem.parent.mkdir(parents=True, exist_ok=True)
        self.csv, self.parquet = (Path(f"{stem}.{ending}") for ending in ("csv", "parquet"))
        self.csv.write_bytes(_header(schema.names))
        # Opened here, since Arrow cannot open every name that Python can.
        self._sink = self.parquet.open("wb")
        self._writer = pq.ParquetWriter(self._sink, schema)

    def add(self, table: pa.Table) -> None:
        if table.num_rows:
            self._writer.write_table(table, row_group_size=ROWS_AT_A_TIME)
            with self.csv.open("ab") as file:
                file.writelines(_lines(table))

    def close(self) -> None:
        with self._sink:
            self._writer.close()


def _header(names: list[str]) -> bytes:
    return f"{','.join(names)}\n".encode()


def _lines(table: pa.Table) -> Iterator[bytes]:
    """Quotes only where needed, which Arrow's writer cannot do and `csv` does five times slower."""
    for batch in table.to_batches(ROWS_AT_A_TIME):
        columns = (
            _each_odd_text(column, _field) if column.type == pa.string() else column.cast("string")
            for column in batch.columns
        )
        lines = pc.binary_join_element_wise(*columns, ",", null_handling="replace")
        whole = pa.ListArray.from_arrays([0, len(lines)], lines)
        yield pc.binary_join(whole, "\n")[0].as_buffer().to_pybytes() + b"\n"


def from_csv(content: bytes, fields: list[dict[str, Any]]) -> pa.Table:
    """A CSV file of `TableFiles`. Raises ArrowException for an absent or mistyped column."""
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
    if not odd.true_count:
        return column
    converted = pa.array(map(convert, coded.dictionary.filter(odd).to_pylist()), pa.string())
    return pc.replace_with_mask(coded.dictionary, odd, converted).take(coded.indices)


def _field(value: str) -> str:
    text = as_text(value)
    if "," in text or '"' in text or ";" in text or not text.isprintable():
        return '"' + text.replace('"', '""') + '"'
    return text
