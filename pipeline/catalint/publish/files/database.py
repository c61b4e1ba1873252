"""All tables of a release as one SQLite file."""

import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pyarrow as pa

from catalint.model.tabular.tables import DataTable
from catalint.publish.cells import unused
from catalint.publish.files.formats import ROWS_AT_A_TIME

_TYPES = {"string": "TEXT", "number": "REAL", "integer": "INTEGER", "boolean": "INTEGER"}


class Database:
    def __init__(self, path: Path) -> None:
        self._connection = sqlite3.connect(path)
        # The file is a draft until it is whole.
        self._connection.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
        self._taken: set[str] = set()
        self._columns: dict[str, list[str]] = {}
        # What SQL calls each table.
        self.names: dict[str, str] = {}

    def create(self, table: DataTable) -> None:
        """SQL ignores letter case, so `dimension_a` beside `dimension_A` gets a number."""
        self.names[table.name] = unused(table.name.replace("/", "_"), self._taken, str.lower)
        taken: set[str] = set()
        names = [_quoted(unused(column.name, taken, str.lower)) for column in table.columns]
        self._columns[table.name] = names
        columns = (f"{n} {_TYPES[c.type]}" for n, c in zip(names, table.columns, strict=True))
        name = _quoted(self.names[table.name])
        self._connection.execute(f"CREATE TABLE {name} ({', '.join(columns)})")

    def add(self, name: str, rows: pa.Table) -> None:
        for batch in rows.to_batches(ROWS_AT_A_TIME):
            filled = {
                column: cells
                for column, cells in zip(self._columns[name], batch.columns, strict=True)
                if cells.null_count < len(cells)
            }
            if filled:
                places = ("nullif(?, '')" if cells.null_count else "?" for cells in filled.values())
                self._connection.executemany(
                    f"INSERT INTO {_quoted(self.names[name])} ({', '.join(filled)}) "
                    f"VALUES ({', '.join(places)})",
                    zip(*map(_bindable, filled.values()), strict=True),
                )

    def close(self) -> None:
        with closing(self._connection):
            self._connection.commit()


def _bindable(cells: pa.Array) -> list[object]:
    """An empty cell is "": binding None, or a bool, takes several times as long."""
    coded = (cells.cast(pa.int64()) if cells.type == pa.bool_() else cells).dictionary_encode()
    distinct = np.empty(len(coded.dictionary) + 1, object)
    distinct[:-1], distinct[-1] = coded.dictionary.to_numpy(zero_copy_only=False), ""
    bindable: list[object] = distinct[coded.indices.fill_null(-1).to_numpy()].tolist()
    return bindable


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
