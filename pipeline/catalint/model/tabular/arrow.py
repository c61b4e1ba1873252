"""The types of a table's columns in Arrow, and the way from there to pandas and to Python."""

from typing import Any

import pandas as pd
import pyarrow as pa

ARROW_TYPES = {
    "string": pa.string(),
    "number": pa.float64(),
    "integer": pa.int64(),
    "boolean": pa.bool_(),
}


def to_frame(table: pa.Table) -> pd.DataFrame:
    """Whole numbers stay whole, also where some are absent."""
    frame: pd.DataFrame = table.to_pandas(types_mapper={pa.int64(): pd.Int64Dtype()}.get)
    return frame


def records(frame: pd.DataFrame) -> list[dict[str, Any]]:
    """The rows as plain Python values, with None for an empty cell."""
    rows: list[dict[str, Any]] = pa.Table.from_pandas(frame, preserve_index=False).to_pylist()
    return rows
