"""The stages of dvc.yaml. Each reads files, takes one step of `catalint run`, and writes files.

Each imports only its own stage, so that the code that dvc.yaml lists for it is all that it runs.
"""

from pathlib import Path

from catalint.extract import SecondOpinion, document_from_json, document_to_json, find_sources
from catalint.knowledge import Knowledge, load_knowledge
from catalint.model import schemas
from catalint.model.config import Config
from catalint.model.dataset import WORK, Dataset, fingerprint
from catalint.model.decisions import DECISIONS_FILE, read_decisions
from catalint.model.document import Document
from catalint.model.stages import Reconciled, Validated
from catalint.model.tables import at_once
from catalint.project import stage_files as files
from catalint.project.hashes import source_hashes
from catalint.project.settings import SOURCES, read_settings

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
    from catalint.extract import extract

    paths = find_sources([SOURCES], keep_going=keep_going)
    config, extensions = read_settings([SOURCES])
    # A faulty knowledge file stops the pipeline before anything is read.
    load_knowledge(extensions)
    documents = extract(paths, config, cache=Path(WORK, "cache"), keep_going=keep_going)
    schemas.check(schemas.extracted_tables(documents))
    files.write_record(DOCUMENTS, list(map(document_to_json, documents)))
    # DVC cannot know which knowledge files the user lists, so later stages depend on this digest.
    digests = [fingerprint(path.read_bytes()) for path in extensions]
    files.write_record(SETTINGS, [config.model_dump(mode="json"), digests, source_hashes(paths)])


def normalize() -> None:
    from catalint.normalize import normalize

    normalized = normalize(_documents(), *_settings())
    schemas.check(schemas.normalized_tables(normalized))
    files.write_normalized(NORMALIZED, normalized)


def reconcile() -> None:
    from catalint.reconcile import reconcile

    normalized = files.read_normalized(NORMALIZED)
    reconciled = reconcile(normalized, *_settings())
    schemas.check(schemas.reconciled_tables(reconciled, normalized))
    files.write_record(RECONCILED, reconciled)


def validate() -> None:
    from catalint.validate import validate

    normalized = files.read_normalized(NORMALIZED)
    reconciled = files.read_record(RECONCILED, Reconciled)
    documents = _documents()
    reread = SecondOpinion(documents, find_sources([SOURCES], keep_going=True))
    validated = validate(documents, normalized, reconciled, _settings()[1], reread)
    schemas.check(schemas.validated_tables(validated, normalized))
    files.write_record(VALIDATED, validated)


def publish() -> None:
    from catalint.publish.stage import publish

    dataset, package = publish(
        files.read_normalized(NORMALIZED),
        files.read_record(RECONCILED, Reconciled),
        files.read_record(VALIDATED, Validated),
        read_decisions(SOURCES / DECISIONS_FILE),
        _settings()[1],
        at_once,
    )
    hashes = files.read_record(SETTINGS, tuple[object, object, dict[str, str]])[2]
    files.write_files(PUBLISHED, package.files(hashes) | dataset.files)
    files.write_record(DATASET, dataset._replace(files={}))


def report() -> str:
    """Returns the summary for the terminal."""
    from catalint.project.last_release import new_findings
    from catalint.report import render_reports, summary

    dataset = files.read_record(DATASET, Dataset)
    paths = find_sources([SOURCES], keep_going=True)
    new = new_findings(dataset.findings, Path(), paths)
    reports = render_reports(_documents(), files.read_normalized(NORMALIZED), dataset, paths, new)
    files.write_files(RENDERED, reports)
    return summary(dataset)


def release() -> None:
    from catalint.release.write import write_release

    write_release(Path(), files.read_files(PUBLISHED) | files.read_files(RENDERED))


def _settings() -> tuple[Config, Knowledge]:
    config, extensions = read_settings([SOURCES])
    return config, load_knowledge(extensions)


def _documents() -> list[Document]:
    return [
        document_from_json(text, str(DOCUMENTS)) for text in files.read_record(DOCUMENTS, list[str])
    ]
