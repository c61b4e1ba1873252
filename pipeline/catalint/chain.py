"""The stages, chained in one process. The DVC stages call the same steps one at a time."""

import json
import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from catalint.extract import SecondOpinion, extract, find_sources
from catalint.knowledge import load_knowledge
from catalint.model import schemas
from catalint.model.dataset import FINDINGS_FILE, METRICS_FILE, WORK, Dataset
from catalint.model.decisions import DECISIONS_FILE, Decisions, read_decisions
from catalint.model.document import Document
from catalint.model.errors import InputError
from catalint.model.stages import Normalized
from catalint.model.tables import Start, at_once
from catalint.normalize import normalize
from catalint.project.hashes import source_hashes
from catalint.project.last_release import new_findings
from catalint.project.settings import SOURCES, Settings, find_in, read_settings
from catalint.publish.stage import publish
from catalint.reconcile import reconcile
from catalint.release.write import write_release
from catalint.report import render_reports
from catalint.validate import validate

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Release:
    """What `run` wrote. `findings` and `metrics` are as in the JSON files of reports/."""

    folder: Path
    findings: list[dict[str, Any]] = field(repr=False)
    metrics: dict[str, Any] = field(repr=False)


def run(
    paths: PathLike | Iterable[PathLike] = SOURCES,
    *,
    out: PathLike = ".",
    config: PathLike | None = None,
    decisions: PathLike | None = None,
    keep_going: bool = False,
    jobs: int | None = None,
) -> Release:
    """Read and check the catalogs, and write `out`/normalized and `out`/reports.

    The arguments are those of `catalint run`. Unusable input raises CatalintError, and leaves
    the previous outputs as they were.
    """
    dataset = build(
        [Path(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)],
        Path(out),
        None if config is None else Path(config),
        None if decisions is None else Path(decisions),
        keep_going=keep_going,
        jobs=jobs,
    )
    findings = json.loads(dataset.files[FINDINGS_FILE])["findings"]
    return Release(Path(out), findings, json.loads(dataset.files[METRICS_FILE]))


class Inputs(NamedTuple):
    files: list[Path]
    settings: Settings
    decisions: Decisions


class Prepared(NamedTuple):
    """A release that is ready to be written, and what it was made of."""

    documents: list[Document]
    normalized: Normalized
    dataset: Dataset
    # Contents by path in the release.
    files: dict[str, bytes]


def build(
    paths: list[Path],
    out: Path,
    config_file: Path | None,
    decisions_file: Path | None,
    *,
    keep_going: bool,
    jobs: int | None,
    start: Start = at_once,
) -> Dataset:
    inputs = find_inputs(paths, config_file, decisions_file, keep_going=keep_going)
    prepared = prepare(inputs, out, keep_going=keep_going, jobs=jobs, start=start)
    write_release(out, prepared.files)
    return prepared.dataset


def find_inputs(
    paths: list[Path], config_file: Path | None, decisions_file: Path | None, *, keep_going: bool
) -> Inputs:
    return Inputs(
        find_sources(paths, keep_going=keep_going),
        read_settings(paths, config_file),
        _decisions(paths, config_file, decisions_file),
    )


def prepare(
    inputs: Inputs, out: Path, *, keep_going: bool, jobs: int | None, start: Start = at_once
) -> Prepared:
    """`start` may hand the checking and encoding of tables to another process."""
    files, (config, extensions), decisions = inputs
    knowledge = load_knowledge(extensions)

    documents = extract(files, config, jobs=jobs, cache=out / WORK / "cache", keep_going=keep_going)
    checks = schemas.check(schemas.extracted_tables(documents), start)
    normalized = normalize(documents, config, knowledge)
    checks += schemas.check(schemas.normalized_tables(normalized), start)
    reconciled = reconcile(normalized, config, knowledge)
    checks += schemas.check(schemas.reconciled_tables(reconciled, normalized), start)
    validated = validate(
        documents, normalized, reconciled, knowledge, SecondOpinion(documents, files)
    )
    checks += schemas.check(schemas.validated_tables(validated, normalized), start)
    dataset, package = publish(normalized, reconciled, validated, decisions, knowledge, start)
    new = new_findings(dataset.findings, out, files)
    reports = render_reports(documents, normalized, dataset, files, new)
    for wait in checks:
        wait()
    release = package.files(source_hashes(files)) | dataset.files | reports
    return Prepared(documents, normalized, dataset, release)


def _decisions(paths: list[Path], config_file: Path | None, named: Path | None) -> Decisions:
    """From the file named, or from beside the configuration, or from one of the folders."""
    if named and not named.is_file():
        raise InputError(str(named), "no such file")
    beside = config_file and find_in([config_file.parent], DECISIONS_FILE, "--decisions")
    found = named or beside or find_in(paths, DECISIONS_FILE, "--decisions")
    return read_decisions(found) if found else Decisions()
