"""The stages, chained. The DVC stages take the same steps, and each stops after its own."""

import json
import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from catalint.batches.library import Library
from catalint.extract import find_sources
from catalint.model.errors import InputError
from catalint.model.records.dataset import WORK, Content, Digest, to_json
from catalint.model.settings.decisions import DECISIONS_FILE, Decisions, read_decisions
from catalint.project.hashes import source_hashes
from catalint.project.last_release import new_findings
from catalint.project.settings import SOURCES, Settings, find_in, read_settings
from catalint.publish.findings import describe_findings
from catalint.publish.metrics import summed
from catalint.release.write import drafting, replace_release
from catalint.report import render_reports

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
    digest = build(
        [Path(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)],
        Path(out),
        None if config is None else Path(config),
        None if decisions is None else Path(decisions),
        keep_going=keep_going,
        jobs=jobs,
    )
    findings = json.loads(to_json(describe_findings(digest.findings)))["findings"]
    return Release(Path(out), findings, json.loads(to_json(digest.metrics)))


class Inputs(NamedTuple):
    files: list[Path]
    settings: Settings
    decisions: Decisions


class Prepared(NamedTuple):
    """A release whose tables have yet to be written."""

    library: Library
    digest: Digest
    # Contents by path in the release.
    reports: dict[str, bytes]
    source_hashes: dict[str, str]


def build(
    paths: list[Path],
    out: Path,
    config_file: Path | None,
    decisions_file: Path | None,
    *,
    keep_going: bool,
    jobs: int | None,
) -> Digest:
    inputs = find_inputs(paths, config_file, decisions_file, keep_going=keep_going)
    prepared = prepare(inputs, out, keep_going=keep_going, jobs=jobs)
    write(prepared, out)
    return prepared.digest


def find_inputs(
    paths: list[Path], config_file: Path | None, decisions_file: Path | None, *, keep_going: bool
) -> Inputs:
    return Inputs(
        find_sources(paths, keep_going=keep_going),
        read_settings(paths, config_file),
        _decisions(paths, config_file, decisions_file),
    )


def prepare(inputs: Inputs, out: Path, *, keep_going: bool, jobs: int | None) -> Prepared:
    library = open_library(inputs, out, keep_going=keep_going, jobs=jobs)
    digest = digest_of(library)
    return Prepared(library, digest, reports_of(library, digest, out), source_hashes(inputs.files))


def write(prepared: Prepared, out: Path) -> None:
    library, digest, reports, hashes = prepared
    with drafting(out) as folder:
        replace_release(out, {**dataset_of(library, digest, hashes, folder), **reports})


def open_library(inputs: Inputs, out: Path, *, keep_going: bool, jobs: int | None) -> Library:
    return Library(*inputs, out / WORK / "cache", keep_going=keep_going, jobs=jobs)


def digest_of(library: Library) -> Digest:
    findings = library.decided.findings
    metrics = summed([share.metrics for share, _ in library.published], findings)
    return Digest(findings, metrics, library.ranked[0])


def reports_of(library: Library, digest: Digest, out: Path) -> dict[str, bytes]:
    sections = [section for _, section in library.published]
    return render_reports(sections, digest, new_findings(digest.findings, out, library.files))


def dataset_of(
    library: Library, digest: Digest, hashes: dict[str, str], folder: Path
) -> dict[str, Content]:
    """Contents by path in the release. The tables are written into `folder`."""
    from catalint.publish.assembly import assemble

    shares = [share for share, _ in library.published]
    contents = (stored.bulk() for stored in library.publishing)
    return assemble(shares, contents, digest, hashes, library.knowledge, folder)


def _decisions(paths: list[Path], config_file: Path | None, named: Path | None) -> Decisions:
    """From the file named, or from beside the configuration, or from one of the folders."""
    if named and not named.is_file():
        raise InputError(str(named), "no such file")
    beside = config_file and find_in([config_file.parent], DECISIONS_FILE, "--decisions")
    found = named or beside or find_in(paths, DECISIONS_FILE, "--decisions")
    return read_decisions(found) if found else Decisions()
