"""The tables' files, and the Data Package that describes them."""

from typing import Any

from catalint.model.dataset import (
    DATASET,
    PACKAGE_FILE,
    SCHEMA_VERSION,
    SUITE_FILE,
    fingerprint,
    to_json,
)
from catalint.model.enforce import checked
from catalint.model.tables import Column, DataTable
from catalint.publish.expectations import suites
from catalint.publish.formats import to_csv, to_parquet

PROFILE = "https://datapackage.org/profiles/2.0/datapackage.json"


def package_files(tables: list[DataTable], properties: dict[str, Any]) -> dict[str, bytes]:
    """`properties` are added to the descriptor."""
    files: dict[str, bytes] = {}
    resources = []
    arrows = {table.name: checked(table) for table in tables}
    for table in tables:
        arrow = arrows[table.name]
        csv, parquet = f"{table.name}.csv", f"{table.name}.parquet"
        files |= {csv: to_csv(arrow), parquet: to_parquet(arrow)}
        resources.append(
            {
                "name": table.name,
                "type": "table",
                "description": table.description,
                **_file(csv, files[csv]),
                "format": "csv",
                "mediatype": "text/csv",
                "encoding": "utf-8",
                # Left to guess, readers take the apostrophe or the space for part of the dialect.
                "dialect": {"delimiter": ",", "quoteChar": '"', "skipInitialSpace": False},
                "schema": _schema(table),
                "parquet": _file(parquet, files[parquet]),
            }
        )
    package = {
        "$schema": PROFILE,
        "name": "catalint-dataset",
        "description": "Parts and ratings read from manufacturers' catalogs, and checked.",
        "schema_version": SCHEMA_VERSION,
        **properties,
        "resources": resources,
    }
    files[SUITE_FILE] = to_json(
        {"schema_version": SCHEMA_VERSION, "suites": suites(package, arrows)}
    )
    files[PACKAGE_FILE] = to_json(package)
    return {f"{DATASET}/{name}": content for name, content in files.items()}


def _file(path: str, content: bytes) -> dict[str, Any]:
    return {"path": path, "bytes": len(content), "hash": fingerprint(content)}


def _schema(table: DataTable) -> dict[str, Any]:
    references = [
        {"fields": [column], "reference": {"resource": other, "fields": [column]}}
        for column, other in table.references
    ]
    return _filled(
        fields=list(map(_field, table.columns)), primaryKey=table.key, foreignKeys=references
    )


def _field(column: Column) -> dict[str, Any]:
    return _filled(
        name=column.name,
        type=column.type,
        description=column.description,
        unit=column.unit,
        constraints=_filled(required=column.required, enum=column.choices),
    )


def _filled(**properties: Any) -> dict[str, Any]:
    return {name: value for name, value in properties.items() if value}
