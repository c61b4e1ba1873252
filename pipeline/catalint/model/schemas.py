"""The pandera schema of each table that passes between stages.

They state what the next stage relies on, and hold for any catalog: a breach is a fault of ours.
"""

from collections.abc import Iterable, Mapping, Sequence
from operator import attrgetter
from typing import Any, get_args

import pandas as pd
from pandera.errors import SchemaErrors
from pandera.pandas import Check, Column, DataFrameSchema

from catalint.model.document import Document, Passage, Table
from catalint.model.errors import CatalintError
from catalint.model.findings import Finding, Kind, Outcome, Role, Severity
from catalint.model.stages import Normalized, Reconciled, Validated

_DTYPES = {"string": "str", "number": "float64", "integer": "Int64", "boolean": "bool"}
_POSITION = {name: Column("Int64", Check.ge(1), nullable=True) for name in ("line", "page")}
_NAME = Column("str", Check.ne(""))
_TEXT = Column("str")


def check_documents(documents: list[Document]) -> None:
    _check("documents", documents, {"source": _NAME}, ["source"])
    blocks = [block for document in documents for block in document.blocks]
    passages = [block for block in blocks if isinstance(block, Passage)]
    _check("passages", passages, {"text": _TEXT, **_POSITION})
    cells = [cell for b in blocks if isinstance(b, Table) for row in b.rows for cell in row]
    spans = dict.fromkeys(("row_span", "column_span"), Column("int64", Check.ge(1)))
    _check("cells", cells, {"text": _TEXT, **_POSITION, **spans})


def check_normalized(normalized: Normalized) -> None:
    source = _one_of(source.name for source in normalized.sources)
    _check("sources", normalized.sources, {"name": _NAME, "decimal": _one_of(".,")}, ["name"])
    status = _one_of(("mapped", "ignored", "unmapped"))
    readings = {"source": source, "block": Column("int64"), "status": status, **_POSITION}
    _check("tables", normalized.tables, readings, ["source", "block"])
    observations = {
        "id": _INDEX,
        "source": source,
        "quantity": _NAME,
        "raw": _TEXT,
        "value": Column("float64", Check(lambda s: s.abs() < float("inf")), nullable=True),
        "step": Column("float64", Check.ge(0)),
        "factor": Column("float64", Check.gt(0)),
        **_POSITION,
    }
    _check("observations", normalized.observations, observations)
    _check("rows", normalized.rows, {"id": _INDEX, "source": source, "family": _NAME, "key": _TEXT})
    parts = {
        "row": _index_of(normalized.rows),
        "part_number": _NAME,
        "multiplier": Column("float64", nullable=True),
        "multiplier_observation": _index_of(normalized.observations, nullable=True),
    }
    _check("parts", normalized.parts, parts)


def check_reconciled(reconciled: Reconciled, normalized: Normalized) -> None:
    _check("editions", reconciled.editions, {"name": _NAME, "rank": Column("int64")}, ["name"])
    values = {
        "edition": _one_of(edition.name for edition in reconciled.editions),
        "family": _NAME,
        "key": _TEXT,
        "quantity": _NAME,
        "observation": _index_of(normalized.observations),
        "agreement": _one_of(("single", "same", "rounding", "conflict")),
    }
    _check("values", reconciled.values, values, ["edition", "family", "key", "quantity"])


def check_validated(validated: Validated, normalized: Normalized) -> None:
    checks = {
        "rule": _NAME,
        "source": _one_of(source.name for source in normalized.sources),
        "outcome": _one_of(get_args(Outcome)),
        "row": _index_of(normalized.rows, nullable=True),
    }
    _check("checks", validated.checks, checks)
    _check_findings(validated.findings, normalized)


def published_schema(name: str, table_schema: Mapping[str, Any]) -> DataFrameSchema:
    """The counterpart of a Data Package's table schema."""
    columns = {}
    for field in table_schema["fields"]:
        constraints = field.get("constraints", {})
        columns[field["name"]] = Column(
            _DTYPES[field["type"]],
            Check.isin(constraints["enum"]) if "enum" in constraints else None,
            nullable=not constraints.get("required"),
            coerce=field["type"] == "integer",
        )
    key = list(table_schema.get("primaryKey", ()))
    return DataFrameSchema(columns, name=name, unique=key or None, strict=True, ordered=True)


def enforce(schema: DataFrameSchema, frame: pd.DataFrame) -> None:
    try:
        schema.validate(frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        first = errors.failure_cases.iloc[0]
        raise CatalintError(
            f"the table of {schema.name} breaks its schema, so nothing was published: "
            f"{first['column']} {first['failure_case']!r} fails {first['check']}. "
            "This is a fault in catalint; please report it with the source"
        ) from errors


def _check_findings(findings: list[Finding], normalized: Normalized) -> None:
    columns = {
        "id": _NAME,
        "rule": _NAME,
        "kind": _one_of(get_args(Kind)),
        "severity": _one_of(get_args(Severity)),
        "message": _NAME,
    }
    _check("findings", findings, columns, ["id"])
    locations = {
        "role": _one_of(get_args(Role)),
        "source": _NAME,
        "observation": _index_of(normalized.observations, nullable=True),
        **_POSITION,
    }
    _check("locations", [at for finding in findings for at in finding.locations], locations)


def _check(
    name: str, records: Sequence[Any], columns: dict[str, Column], key: list[str] | None = None
) -> None:
    frame = pd.DataFrame(
        {
            field: pd.Series(list(map(attrgetter(field), records)), dtype=column.dtype.type)
            for field, column in columns.items()
        }
    )
    enforce(DataFrameSchema(columns, name=name, unique=key), frame)


def _one_of(choices: Iterable[str]) -> Column:
    return Column("str", Check.isin(list(choices)))


def _index_of(records: Sequence[Any], *, nullable: bool = False) -> Column:
    return Column("Int64", [Check.ge(0), Check.lt(len(records))], nullable=nullable)


_INDEX = Column("int64", Check(lambda ids: ids == ids.index, name="equal_to_its_index"))
