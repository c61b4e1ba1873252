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
        columns = (
            f"{_quoted(unused(column.name, taken, str.lower))} {_TYPES[column.type]}"
            for column in table.columns
        )
        places = ("nullif(?, '')" if c.type == "string" else "?" for c in table.columns)
        self._connection.execute(f"CREATE TABLE {name} ({', '.join(columns)})")
        # The table's own check refuses the same cells, and says which.
        with suppress(UnicodeError, OverflowError), self._connection:
            self._connection.executemany(
                f"INSERT INTO {name} VALUES ({', '.join(places)})", zip(*table.cells, strict=True)
            )

    def close(self) -> bytes:
        """Returns the file."""
        with closing(self._connection):
            return self._connection.serialize()


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
