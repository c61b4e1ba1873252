"""The suites that a release publishes, read back for the gate."""

from pathlib import Path
from typing import Any

from catalint.model.errors import InputError
from catalint.model.records.dataset import SUITE_FILE, Json
from catalint.release.read import read_versioned


def published_suites(dataset: Path, package: Json) -> dict[str, list[Json]]:
    """The expectations for each table. Raises InputError unless every table has its suite."""
    path = dataset / SUITE_FILE
    try:
        suites = {s["name"]: list(s["expectations"]) for s in read_versioned(path)["suites"]}
        conditions = [e["kwargs"].get("row_condition") for each in suites.values() for e in each]
        plain = all(map(_is_plain, filter(None, conditions)))
    except (KeyError, TypeError, AttributeError):
        raise InputError(str(path), "is damaged") from None
    if not plain:
        raise InputError(str(path), "has a row condition that is more than a comparison")
    for resource in package["resources"]:
        if resource["name"] not in suites:
            raise InputError(str(path), f"has no suite for {resource['name']}")
    return suites


def _is_plain(condition: Any) -> bool:
    """Great Expectations hands a condition's text to pandas, which would run it as code."""
    if not isinstance(condition, dict):
        return False
    if condition["type"] in ("and", "or"):
        return all(map(_is_plain, condition["conditions"]))
    return condition["type"] in ("comparison", "nullity") and bool(
        condition["column"]["name"].isidentifier()
    )
