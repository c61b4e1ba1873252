"""The stages of dvc.yaml. Each takes the steps of `catalint run` up to its own.

The results of the earlier steps wait in the cache. A stage's files in build/ hold only their keys,
which tell DVC whether the next stage must run.
"""

import shutil
from pathlib import Path

from catalint import chain
from catalint.batches.library import Library
from catalint.batches.store import key_of
from catalint.extract import find_sources
from catalint.model.settings.decisions import DECISIONS_FILE, Decisions, read_decisions
from catalint.project import stage_files as files
from catalint.project.hashes import source_hashes
from catalint.project.settings import SOURCES, read_settings
from catalint.release.write import write_release
from catalint.report import summary

BUILD = Path("build")
SETTINGS = BUILD / "settings.json"
DOCUMENTS = BUILD / "documents.json"
NORMALIZED = BUILD / "normalized.json"
RECONCILED = BUILD / "reconciled.json"
VALIDATED = BUILD / "validated.json"
DATASET = BUILD / "dataset.json"
PUBLISHED = BUILD / "published"
RENDERED = BUILD / "rendered"


def extract(*, keep_going: bool) -> None:
    library = _library(keep_going=keep_going)
    keys = {name: key_of(member.extracted.key) for name, member in library.members.items()}
    files.write_record(DOCUMENTS, keys)
    # DVC cannot know which knowledge files the user lists, so later stages depend on this key.
    key = key_of(read_settings([SOURCES]).config, library.software.key)
    files.write_record(SETTINGS, {"keep_going": keep_going, "key": key})


def normalize() -> None:
    library = _library()
    files.write_record(NORMALIZED, {n: library.members[n].normalized.key for n in library.outlines})


def reconcile() -> None:
    """A batch is reconciled and checked in one step, so that it is loaded once."""
    library = _library()
    batches = {stored.key: batch.names for batch, stored, _ in library.checked}
    editions = {edition.name: edition.sources for edition in library.ranked[0]}
    files.write_record(RECONCILED, {"batches": batches, "editions": editions})


def validate() -> None:
    findings = _library().decided.findings
    files.write_record(VALIDATED, {"findings": len(findings), "key": key_of(findings)})


def publish() -> None:
    library = _library(decided=True)
    digest = chain.digest_of(library)
    hashes = source_hashes(library.files)
    shutil.rmtree(PUBLISHED, ignore_errors=True)
    files.write_files(
        PUBLISHED, chain.dataset_of(library, digest, hashes, PUBLISHED / "normalized")
    )
    files.write_record(DATASET, {"key": key_of([s.key for s in library.publishing], digest)})


def report() -> str:
    """Returns the summary for the terminal."""
    library = _library(decided=True)
    digest = chain.digest_of(library)
    files.write_files(RENDERED, chain.reports_of(library, digest, Path()))
    return summary(digest)


def release() -> None:
    write_release(Path(), files.files_in(PUBLISHED) | files.files_in(RENDERED))


def _library(*, keep_going: bool | None = None, decided: bool = False) -> Library:
    if keep_going is None:
        keep_going = bool(files.read_record(SETTINGS).get("keep_going"))
    inputs = chain.Inputs(
        find_sources([SOURCES], keep_going=keep_going),
        read_settings([SOURCES]),
        read_decisions(SOURCES / DECISIONS_FILE) if decided else Decisions(),
    )
    return chain.open_library(inputs, Path(), keep_going=keep_going, jobs=None)
