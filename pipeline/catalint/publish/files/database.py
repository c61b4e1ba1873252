"""All tables of a release as one SQLite file."""

import sqlite3
from contextlib import closing, suppress

from catalint.model.tables import DataTable
from catalint.publish.cells import unused

_TYPES = {"string": "TEXT", "number": "REAL", "integer": "INTEGER", "boolean": "INTEGER"}


class Database:
    def __init__(self) -> None:
        self._connection = sqlite3.connect(":memory:")
        self._taken: set[str] = set()
        # What SQL calls each table.
        self.names: dict[str, str] = {}

    def add(self, table: DataTable) -> None:
        """SQL ignores letter case, so `dimension_a` beside `dimension_A` gets a number."""
        self.names[table.name] = unused(table.name.replace("/", "_"), self._taken, str.lower)
        name = _quoted(self.names[table.name])
        taken: set[str] = set()
        names = [_quoted(unused(column.name, taken, str.lower)) for column in table.columns]
        columns = (f"{n} {_TYPES[c.type]}" for n, c in zip(names, table.columns, strict=True))
        self._connection.execute(f"CREATE TABLE {name} ({', '.join(columns)})")
        # Binding None takes several times as long as binding a text, and most cells are empty.
        filled = {
            column: ["" if cell is None else cell for cell in cells]
            for column, cells in zip(names, table.cells, strict=True)
            if cells.count(None) < len(cells)
        }
        if not filled:
            return
        places = ", ".join(["nullif(?, '')"] * len(filled))
        # The table's own check refuses the same cells, and says which.
        with suppress(UnicodeError, OverflowError), self._connection:
            self._connection.executemany(
                f"INSERT INTO {name} ({', '.join(filled)}) VALUES ({places})",
                zip(*filled.values(), strict=True),
            )

    def close(self) -> bytes:
        """Returns the file."""
        with closing(self._connection):
            return self._connection.serialize()


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
