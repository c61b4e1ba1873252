"""The tables' files, and the Data Package that describes them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import pyarrow as pa

from catalint.knowledge import Knowledge
from catalint.model.records.dataset import (
    DATABASE_FILE,
    DATASET,
    PACKAGE_FILE,
    SCHEMA_VERSION,
    SUITE_FILE,
    Content,
    Json,
    fingerprint,
    to_json,
)
from catalint.model.tabular.enforce import checked
from catalint.model.tabular.tables import Column, DataTable
from catalint.publish.files.database import Database
from catalint.publish.files.expectations import suites
from catalint.publish.files.formats import TableFiles
from catalint.publish.rows import (
    TO_EDITION,
    TO_EDITION_PART,
    TO_FINDING,
    TO_OBSERVATION,
    TO_PART,
    TO_SOURCE,
)

PROFILE = "https://datapackage.org/profiles/2.0/datapackage.json"
_REFERRED_TO = {TO_EDITION, TO_EDITION_PART, TO_OBSERVATION, TO_PART, TO_SOURCE, TO_FINDING}


class Package:
    """Writes the tables into a folder as their rows come, and keeps only what others refer to."""

    def __init__(self, folder: Path, knowledge: Knowledge) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._folder, self._knowledge = folder, knowledge
        self._tables: dict[str, tuple[DataTable, TableFiles]] = {}
        self._referred: dict[tuple[str, str], list[pa.Array]] = defaultdict(list)
        self._database = Database(folder / DATABASE_FILE)
        self._open = ExitStack()
        self._open.callback(self._database.close)

    def add(self, table: DataTable, rows: pa.Table | None = None) -> None:
        """More rows of a table: its cells, or `rows` that have passed its schema already."""
        rows = checked(table) if rows is None else rows
        if table.name not in self._tables:
            files = TableFiles(self._folder / table.name, rows.schema)
            self._open.callback(files.close)
            self._tables[table.name] = table._replace(cells=()), files
            self._database.create(table)
        self._tables[table.name][1].add(rows)
        self._database.add(table.name, rows)
        for column in (column for column in table.key if (column, table.name) in _REFERRED_TO):
            self._referred[table.name, column] += rows[column].chunks

    def close(self) -> None:
        self._open.close()

    def _known(self, table: str, column: str) -> Sequence[Any]:
        chunks = self._referred[table, column]
        if (column, table) == TO_OBSERVATION:
            return range(sum(map(len, chunks)))
        return [cell for chunk in chunks for cell in chunk.to_pylist()]

    def files(self, source_hashes: Mapping[str, str]) -> dict[str, Content]:
        """Contents by path in the release, once it is closed."""
        database = self._folder / DATABASE_FILE
        files: dict[str, Content] = {DATABASE_FILE: database}
        resources = []
        for name in sorted(self._tables, key=lambda name: (name != "parts", name)):
            table, written = self._tables[name]
            files |= {f"{name}.csv": written.csv, f"{name}.parquet": written.parquet}
            resources.append(_resource(table, written.csv, written.parquet))
        sources = [{"title": name, "hash": each} for name, each in sorted(source_hashes.items())]
        package = {
            "$schema": PROFILE,
            "name": "catalint-dataset",
            # Not of Parquet and SQLite, whose bytes depend on the library that writes them.
            "id": fingerprint(to_json([sources, [resource["hash"] for resource in resources]])),
            "description": "Parts and ratings read from manufacturers' catalogs, and checked.",
            "schema_version": SCHEMA_VERSION,
            "sources": sources,
            **_knowledge_for_readers(self._knowledge),
            "resources": resources,
            "database": {
                "description": "All tables as one SQLite file. `tables` gives their names in it.",
                **_file(DATABASE_FILE, database),
                "mediatype": "application/vnd.sqlite3",
                "tables": self._database.names,
            },
        }
        gate = {
            "schema_version": SCHEMA_VERSION,
            "suites": suites(package, self._known),
        }
        files |= {PACKAGE_FILE: to_json(package), SUITE_FILE: to_json(gate)}
        return {f"{DATASET}/{name}": content for name, content in files.items()}


def _knowledge_for_readers(knowledge: Knowledge) -> Json:
    """What the gate and `diff` need of it, since they read only the release."""
    kinds = {
        name: {
            "description": family.description,
            "requires": list(map(knowledge.column_name, family.requires)),
            "rating": knowledge.column_name(family.rating),
        }
        for name, family in knowledge.families.items()
        if not family.lookup
    }
    ratings = [name for name, quantity in knowledge.quantities.items() if quantity.rating]
    return {"kinds": kinds, "ratings": ratings}


def _resource(table: DataTable, csv: Path, parquet: Path) -> Json:
    return {
        "name": table.name,
        "type": "table",
        "description": table.description,
        **_file(f"{table.name}.csv", csv),
        "format": "csv",
        "mediatype": "text/csv",
        "encoding": "utf-8",
        # Left to guess, readers take the apostrophe or the space for part of the dialect.
        "dialect": {"delimiter": ",", "quoteChar": '"', "skipInitialSpace": False},
        "schema": _schema(table),
        "parquet": _file(f"{table.name}.parquet", parquet),
    }


def _file(path: str, content: Path) -> Json:
    return {"path": path, "bytes": content.stat().st_size, "hash": fingerprint(content)}


def _schema(table: DataTable) -> Json:
    references = [
        {"fields": [column], "reference": {"resource": other, "fields": [column]}}
        for column, other in table.references
    ]
    return _filled(
        fields=list(map(_field, table.columns)),
        primaryKey=table.key,
        uniqueKeys=table.unique and [table.unique],
        foreignKeys=references,
    )


def _field(column: Column) -> Json:
    return _filled(
        name=column.name,
        type=column.type,
        description=column.description,
        unit=column.unit,
        constraints=_filled(required=column.required, enum=column.choices),
    )


def _filled(**properties: Any) -> Json:
    return {name: value for name, value in properties.items() if value}
