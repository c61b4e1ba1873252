"""The release gate: the published suites, run by Great Expectations on the published files."""

import os
from collections.abc import Collection
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa

from catalint.model.errors import InputError
from catalint.model.records.dataset import (
    CERTIFICATE_FILE,
    PACKAGE_FILE,
    SCHEMA_VERSION,
    SUITE_FILE,
    Json,
    fingerprint,
    to_json,
)
from catalint.model.tabular.arrow import to_frame
from catalint.publish.files.expectations import expect, suites
from catalint.publish.files.formats import from_csv
from catalint.release.identity import match_parts, parts_in_csv
from catalint.release.read import (
    dataset_folder,
    described_files,
    read_bytes,
    read_package,
    release_folder,
)
from catalint.release.suites import published_suites
from catalint.release.write import locked, replace_files

MAX_EXAMPLES = 20

_UNCHANGED = expect(
    "column_values_to_be_null", f"each file is as {PACKAGE_FILE} describes it", column="changed"
)
_ACCOUNTED_FOR = expect(
    "column_values_to_be_null", "each part is still there or was withdrawn", column="lost"
)


def certify(folder: Path, previous: Path | None = None, withdrawn: Collection[str] = ()) -> Json:
    """Writes the certificate into reports/, passed or not, and returns it.

    `withdrawn` names the part numbers and series that may be gone since the `previous` release.
    """
    dataset, out = dataset_folder(folder), release_folder(folder)
    before = parts_in_csv(previous) if previous else None
    with locked(out):
        package = read_package(dataset)
        tables, results = _read_tables(dataset, package)
        frames = {name: to_frame(table) for name, table in tables.items()}
        try:
            published = published_suites(dataset, package)
        except InputError as error:
            published = {}
            results.append(_result("files", f"{SUITE_FILE} holds the suites", 1, [error.cause]))
        gate = _gate(published, package, tables)
        frames["files"] = _files(dataset, package)
        gate.append({"name": "files", "expectations": [_UNCHANGED]})
        if before is not None and "parts" in tables:
            frames["previous"] = _fates(before, frames["parts"], withdrawn)
            gate.append({"name": "previous", "expectations": [_ACCOUNTED_FOR]})
        results += _validate(gate, frames)
        certificate = {
            "schema_version": SCHEMA_VERSION,
            "success": all(result["success"] for result in results),
            "dataset": fingerprint(read_bytes(dataset / PACKAGE_FILE)),
            "results": sorted(results, key=lambda r: (r["success"], r["table"], r["expectation"])),
        }
        replace_files(out, {CERTIFICATE_FILE: to_json(certificate)})
    return certificate


def _gate(
    published: dict[str, list[Json]], package: Json, tables: dict[str, pa.Table]
) -> list[Json]:
    """The published suites, and what the tables demand as they now are, so that neither an edited
    suite nor an edited table weakens the gate. In an untouched release the two are the same."""
    gate = []
    for suite in suites(package, lambda t, c: tables[t][c].to_pylist() if t in tables else None):
        if (name := suite["name"]) in tables:
            own = published.get(name, [])
            lacking = [e for e in suite["expectations"] if e not in own]
            gate += [{"name": name, "expectations": each} for each in (own, lacking) if each]
    return gate


def _read_tables(dataset: Path, package: Json) -> tuple[dict[str, pa.Table], list[Json]]:
    """From CSV. The Parquet twins need no suite: their hashes tie them to the same release."""
    tables, failures = {}, []
    for resource in package["resources"]:
        try:
            content = read_bytes(dataset / resource["path"])
            tables[resource["name"]] = from_csv(content, resource["schema"]["fields"])
        except (InputError, pa.ArrowException) as error:
            cause = error.cause if isinstance(error, InputError) else str(error)
            failures.append(_result(resource["name"], "has its columns and types", 1, [cause]))
    return tables, failures


def _files(dataset: Path, package: Json) -> pd.DataFrame:
    def changed(file: Json) -> str | None:
        path = dataset / file["path"]
        same = path.is_file() and fingerprint(read_bytes(path)) == file["hash"]
        return None if same else path.name

    files = described_files(package)
    return pd.DataFrame({"changed": list(map(changed, files))})


def _fates(before: pd.DataFrame, now: pd.DataFrame, withdrawn: Collection[str]) -> pd.DataFrame:
    kept = before.index.isin(match_parts(before, now))
    explained = before["part_number"].isin(withdrawn) | before["series"].isin(withdrawn)
    return pd.DataFrame({"lost": before["part_number"].mask(kept | explained)})


def _validate(gate: list[Json], frames: dict[str, pd.DataFrame]) -> list[Json]:
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig
    from great_expectations.exceptions.exceptions import GreatExpectationsError

    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("release").add_dataframe_asset("table")
    definition = asset.add_batch_definition_whole_dataframe("whole")
    results = []
    for suite in gate:
        frame = frames[suite["name"]]
        batch = definition.get_batch({"dataframe": frame})
        try:
            expectations = gx.ExpectationSuite(**suite)
            # It logs those that it cannot use, and goes on without them.
            if len(expectations.expectations) < len(suite["expectations"]):
                raise ValueError("an expectation is not valid")
        except (GreatExpectationsError, ValueError, TypeError, KeyError) as error:
            cause = " ".join(str(error).split())
            results.append(_result(suite["name"], "has a suite that can be run", 1, [cause]))
            continue
        results += [_outcome(suite["name"], o, frame) for o in batch.validate(expectations).results]
    # Of an expectation that was run in two forms, a failure stands.
    results.sort(key=lambda result: not result["success"])
    return list({(result["table"], result["expectation"]): result for result in results}.values())


def _outcome(table: str, outcome: Any, frame: pd.DataFrame) -> Json:
    description = outcome.expectation_config.description or outcome.expectation_config.type
    if outcome.success:
        return _result(table, description, 0, [])
    rows = outcome.result.get("partial_unexpected_index_list", [])
    names = frame.get("part_number")
    values = outcome.result.get("partial_unexpected_list", [])
    examples = values if names is None else list(names[rows].dropna()) or values
    return _result(table, description, outcome.result.get("unexpected_count") or 1, examples)


def _result(table: str, expectation: str, failures: int, examples: list[Any]) -> Json:
    return {
        "table": table,
        "expectation": expectation,
        "success": not failures,
        "failures": failures,
        "examples": list(dict.fromkeys(map(str, examples)))[:MAX_EXAMPLES],
    }
