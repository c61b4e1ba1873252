"""The release gate as Great Expectations suites, one for each table.

They are plain JSON, so that publishing them does not cost the four seconds of importing it.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from catalint.model.records.dataset import SHAFT_CONNECTIONS, Json
from catalint.model.settings.decisions import UNSOUND_RULE

# The values of a table's column; None where that table cannot be read.
LookUp = Callable[[str, str], Iterable[Any] | None]

# Of shaft connections, from an instrument's collet to a ship's shaft: only nonsense lies outside.
_PLAUSIBLE = {
    "shaft_diameter_mm": (0.1, 5_000),
    "shaft_diameter_max_mm": (0.1, 5_000),
    "outer_diameter_mm": (0.1, 10_000),
    "contact_length_mm": (0.1, 10_000),
    "overall_length_mm": (0.1, 20_000),
    "install_torque_nm": (0.001, 100_000),
    "torque_nm": (0.001, 100_000_000),
    "torque_max_nm": (0.001, 100_000_000),
    "thrust_kn": (0.001, 500_000),
    "hub_pressure_mpa": (0.1, 3_000),
    "mass_kg": (0, 100_000),
}


def suites(package: Json, look_up: LookUp) -> list[Json]:
    found = []
    for resource in package["resources"]:
        name, schema = resource["name"], resource["schema"]
        expectations = [*_structure(schema), *_references(schema, look_up)]
        if name == "parts":
            expectations += [*_completeness(package["kinds"], schema), *_plausibility()]
        elif name == "findings" and "database" in package:
            expectations.append(_sound_corrections())
        found.append({"name": name, "expectations": expectations})
    return found


def expect(what: str, description: str, **arguments: Any) -> Json:
    return {"type": f"expect_{what}", "description": description, "kwargs": arguments}


def _structure(schema: Json) -> Iterator[Json]:
    # A table's unique key says more than its primary key does.
    [key, *_] = map(list, schema.get("uniqueKeys") or [schema.get("primaryKey", ())])
    if len(key) == 1:
        yield expect("column_values_to_be_unique", f"{key[0]} is unique", column=key[0])
    elif key:
        about = f"({', '.join(key)}) is unique"
        yield expect("compound_columns_to_be_unique", about, column_list=key)
    for field in schema["fields"]:
        name, constraints = field["name"], field.get("constraints", {})
        if constraints.get("required"):
            yield expect("column_values_to_not_be_null", f"{name} is filled", column=name)
        if choices := list(constraints.get("enum", ())):
            about = f"{name} is one of {', '.join(choices)}"
            yield expect("column_values_to_be_in_set", about, column=name, value_set=choices)


def _references(schema: Json, look_up: LookUp) -> Iterator[Json]:
    for key in schema.get("foreignKeys", ()):
        column, table = key["fields"][0], key["reference"]["resource"]
        if (values := look_up(table, column)) is None:
            continue
        known = values if isinstance(values, range) else sorted(set(values) - {None})
        about = f"{column} stands in {table}"
        if known and all(number == value for number, value in enumerate(known)):
            limits = {"min_value": 0, "max_value": known[-1]}
            yield expect("column_values_to_be_between", about, column=column, **limits)
        else:
            yield expect("column_values_to_be_in_set", about, column=column, value_set=[*known])


def _completeness(kinds: Json, schema: Json) -> Iterator[Json]:
    yield expect("table_row_count_to_be_between", "there is at least one part", min_value=1)
    columns = {field["name"] for field in schema["fields"]}
    # Other kinds need their columns in a table, but not in each of its rows.
    for kind in (kind for kind in SHAFT_CONNECTIONS if kind in kinds):
        for column in (name for name in kinds[kind]["requires"] if name in columns):
            yield expect(
                "column_values_to_not_be_null",
                f"each {kind} has {column}, unless it is marked incomplete",
                column=column,
                row_condition=_all(_is("kind", "==", kind), _is("status", "!=", "incomplete")),
            )
    for kind, family in kinds.items():
        if kind not in SHAFT_CONNECTIONS and (column := family.get("rating")) in columns:
            yield expect(
                "column_values_to_not_be_null",
                f"each verified {kind} has {column}",
                column=column,
                row_condition=_all(_is("kind", "==", kind), _is("status", "==", "verified")),
            )


def _plausibility() -> Iterator[Json]:
    # A disputed part holds its misprint on purpose, and an incomplete one may hide that status.
    sound = _is("status", "!=", "disputed"), _is("status", "!=", "incomplete")
    for column in ("torque_nm", "mass_kg"):
        yield expect(
            "column_values_to_be_between",
            f"{column} is not negative",
            column=column,
            min_value=0,
            row_condition=_all(*sound),
        )
    trusted = _all(*sound, _is("kind", "IN", list(SHAFT_CONNECTIONS)))
    for column, (low, high) in _PLAUSIBLE.items():
        yield expect(
            "column_values_to_be_between",
            f"{column} lies between {low:,} and {high:,}",
            column=column,
            min_value=low,
            max_value=high,
            row_condition=trusted,
        )
    yield expect(
        "column_pair_values_a_to_be_greater_than_b",
        "outer_diameter_mm exceeds shaft_diameter_mm",
        column_A="outer_diameter_mm",
        column_B="shaft_diameter_mm",
        ignore_row_if="either_value_is_missing",
        row_condition=trusted,
    )


def _sound_corrections() -> Json:
    return expect(
        "column_values_to_be_null",
        "no accepted correction breaks a law",
        column="id",
        row_condition=_all(_is("rule", "==", UNSOUND_RULE), _is("status", "!=", "dismissed")),
    )


def _is(column: str, operator: str, value: str | list[str]) -> Json:
    return {
        "type": "comparison",
        "column": {"name": column},
        "operator": operator,
        "parameter": value,
    }


def _all(*conditions: Json) -> Json:
    return {"type": "and", "conditions": list(conditions)}
