"""A batch's rows of a table, checked and packed until the whole table is written."""

import pyarrow as pa
import pyarrow.compute as pc

from catalint.model.tabular.enforce import checked
from catalint.model.tabular.tables import DataTable

# The columns that hold numbers of observations: one, or several with spaces between them.
_ONE = ("observation",)
_SEVERAL = ("witnesses", "observations", "confirms")


def packed(table: DataTable) -> tuple[DataTable, bytes]:
    rows, sink = checked(table), pa.BufferOutputStream()
    options = pa.ipc.IpcWriteOptions(compression="zstd", use_threads=False)
    with pa.ipc.new_stream(sink, rows.schema, options=options) as stream:
        stream.write_table(rows)
    return table._replace(cells=()), sink.getvalue().to_pybytes()


def unpacked(content: bytes, first: int) -> pa.Table:
    """`first` is the number in the release of the batch's first observation."""
    options = pa.ipc.IpcReadOptions(use_threads=False)
    rows = pa.ipc.open_stream(content, options=options).read_all()
    for index, name in enumerate(rows.column_names if first and rows.num_rows else ()):
        if name in _ONE:
            rows = rows.set_column(index, name, pc.add(rows[name], first))
        elif name in _SEVERAL:
            lists = pc.split_pattern(rows[name].combine_chunks(), " ")
            numbers = pc.add(lists.values.cast(pa.int64()), first).cast(pa.string())
            moved = pa.ListArray.from_arrays(lists.offsets, numbers, mask=lists.is_null())
            rows = rows.set_column(index, name, pc.binary_join(moved, " "))
    return rows
