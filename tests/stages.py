"""Running the stages up to validate, without publishing."""

import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

from catalint.extract import extract
from catalint.knowledge import load_knowledge
from catalint.model.records.stages import Normalized, Reconciled, Validated
from catalint.model.settings.config import Config
from catalint.model.settings.yaml_file import read_yaml, validated
from catalint.normalize import normalize
from catalint.reconcile import reconcile
from catalint.validate import validate
from tests.shared import SOURCES, shared


class Checked(NamedTuple):
    documents: list
    normalized: Normalized
    reconciled: Reconciled
    validated: Validated

    @property
    def findings(self):
        return self.validated.findings

    @property
    def alarms(self):
        return [finding for finding in self.findings if finding.severity != "info"]

    def suspecting(self, source, line):
        """The findings that have a suspect on this line."""
        return [
            finding
            for finding in self.findings
            if any((s.source, s.line) == (source, line) for s in finding.suspects)
        ]

    def row(self, part_number, source=None):
        rows = (
            self.normalized.rows[part.row]
            for part in self.normalized.parts
            if part.part_number == part_number
        )
        return next(row for row in rows if source in (None, row.source))


def check_files(paths, config=None, extensions=()):
    config = config or Config()
    knowledge = load_knowledge(extensions)
    documents = extract(list(paths), config, jobs=1)
    normalized = normalize(documents, config, knowledge)
    reconciled = reconcile(normalized, config, knowledge)
    return Checked(
        documents, normalized, reconciled, validate(documents, normalized, reconciled, knowledge)
    )


def check_text(texts, config=None, extensions=()):
    """`texts` maps file names to their content."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in texts.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        return check_files([Path(folder, name) for name in texts], config, extensions)


def shipped_config():
    return validated(Config, read_yaml(SOURCES / "catalogs.yaml"), "catalogs.yaml")


@cache
def complete():
    """The five complete catalogs; skips the test where they are absent."""
    return check_files(sorted(shared("catalogs").glob("*.txt")), shipped_config())


@cache
def extracts():
    return check_files(sorted(SOURCES.glob("*.txt")), shipped_config())
