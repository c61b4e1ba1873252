"""The tables' files, and the Data Package that describes them."""

import json
from typing import Any

from catalint.knowledge import Knowledge
from catalint.model.dataset import DATASET, PACKAGE_FILE, SCHEMA_VERSION, SUITE_FILE, fingerprint
from catalint.model.schemas import enforce, published_schema
from catalint.publish.expectations import suites
from catalint.publish.formats import to_arrow, to_csv, to_parquet
from catalint.publish.layout import Column, Table

PROFILE = "https://datapackage.org/profiles/2.0/datapackage.json"


def package_files(tables: list[Table], knowledge: Knowledge) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    resources = []
    arrows = {table.name: to_arrow(table) for table in tables}
    for table in tables:
        arrow = arrows[table.name]
        schema = _schema(table)
        enforce(published_schema(table.name, schema), arrow.to_pandas())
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
                "schema": schema,
                "parquet": _file(parquet, files[parquet]),
            }
        )
    package = {
        "$schema": PROFILE,
        "name": "catalint-dataset",
        "description": "Parts and ratings read from manufacturers' catalogs, and checked.",
        "schema_version": SCHEMA_VERSION,
        "kinds": _kinds(knowledge),
        "ratings": [name for name, quantity in knowledge.quantities.items() if quantity.rating],
        "resources": resources,
    }
    files[SUITE_FILE] = to_json(
        {"schema_version": SCHEMA_VERSION, "suites": suites(package, arrows)}
    )
    files[PACKAGE_FILE] = to_json(package)
    return {f"{DATASET}/{name}": content for name, content in files.items()}


def to_json(content: object) -> bytes:
    return (json.dumps(content, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


def _file(path: str, content: bytes) -> dict[str, Any]:
    return {"path": path, "bytes": len(content), "hash": fingerprint(content)}


def _kinds(knowledge: Knowledge) -> dict[str, Any]:
    return {
        name: {
            "description": family.description,
            "requires": list(map(knowledge.column_name, family.requires)),
        }
        for name, family in knowledge.families.items()
        if not family.lookup
    }


def _schema(table: Table) -> dict[str, Any]:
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
