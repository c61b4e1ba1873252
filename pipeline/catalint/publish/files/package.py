"""The tables' files, and the Data Package that describes them."""

from collections.abc import Callable, Mapping
from typing import Any

from catalint.knowledge import Knowledge
from catalint.model.dataset import (
    DATABASE_FILE,
    DATASET,
    PACKAGE_FILE,
    SCHEMA_VERSION,
    SUITE_FILE,
    Json,
    fingerprint,
    to_json,
)
from catalint.model.tables import Column, DataTable, Start
from catalint.publish.files.database import Database
from catalint.publish.files.expectations import suites

PROFILE = "https://datapackage.org/profiles/2.0/datapackage.json"


class Package:
    """Each table's encoding starts when it is added, so that another process can see to it."""

    def __init__(self, knowledge: Knowledge, start: Start) -> None:
        self.tables: dict[str, DataTable] = {}
        self._encoded: dict[str, Callable[[], tuple[bytes, bytes]]] = {}
        self._knowledge, self._start = knowledge, start
        self._database = Database()

    def add(self, *tables: DataTable) -> None:
        for table in tables:
            # Only the key's cells are needed again, and the others are most of a run's memory.
            cells = [table.column(c.name) if c.name in table.key else () for c in table.columns]
            self.tables[table.name] = table._replace(cells=cells)
            self._encoded[table.name] = self._start(_encode, table)
            self._database.add(table)

    def files(self, source_hashes: Mapping[str, str]) -> dict[str, bytes]:
        """Contents by path in the release. No table can be added afterwards."""
        files = {DATABASE_FILE: self._database.close()}
        resources = []
        for name in sorted(self.tables, key=lambda name: (name != "parts", name)):
            csv, parquet = self._encoded[name]()
            files |= {f"{name}.csv": csv, f"{name}.parquet": parquet}
            resources.append(_resource(self.tables[name], csv, parquet))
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
                **_file(DATABASE_FILE, files[DATABASE_FILE]),
                "mediatype": "application/vnd.sqlite3",
                "tables": self._database.names,
            },
        }
        gate = {
            "schema_version": SCHEMA_VERSION,
            "suites": suites(package, lambda table, key: self.tables[table].column(key)),
        }
        files |= {PACKAGE_FILE: to_json(package), SUITE_FILE: to_json(gate)}
        return {f"{DATASET}/{name}": content for name, content in files.items()}


def _encode(table: DataTable) -> tuple[bytes, bytes]:
    # Imported late, so that a run can leave pandas to its second process.
    from catalint.model.enforce import checked
    from catalint.publish.files.formats import to_csv, to_parquet

    arrow = checked(table)
    return to_csv(arrow), to_parquet(arrow)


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


def _resource(table: DataTable, csv: bytes, parquet: bytes) -> Json:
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


def _file(path: str, content: bytes) -> Json:
    return {"path": path, "bytes": len(content), "hash": fingerprint(content)}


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
