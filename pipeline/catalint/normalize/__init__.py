"""Grids and passages to observations: what each cell says about which part, in which unit.

A table goes through four steps, each a package: `shape`, `measure`, `meaning` and `identity`.
"""

from catalint.knowledge import Knowledge
from catalint.model.records.document import Document
from catalint.model.records.stages import Normalized
from catalint.model.settings.config import Config
from catalint.normalize.as_printed import read_as_printed
from catalint.normalize.by_convention import read_by_convention
from catalint.normalize.findings.gaps import gap_findings
from catalint.normalize.ledger import Ledger, Reading
from catalint.normalize.source import describe_source
from catalint.normalize.statements import read_statements
from catalint.normalize.tables import Tables

__all__ = ["normalize"]


def normalize(documents: list[Document], config: Config, knowledge: Knowledge) -> Normalized:
    ledger = Ledger()
    sources = []
    for document in documents:
        settings = config.source(document.source)
        sources.append(describe_source(document, settings, knowledge))
        reading = Reading(document, sources[-1], settings, knowledge, ledger)
        ledger.findings += gap_findings(document)
        tables = Tables(reading)
        # A document's statements are about the series that are read by convention.
        read_by_convention(tables)
        read_statements(reading)
        read_as_printed(tables)
        tables.outcomes.close()
    readings = [table for _, table in sorted(ledger.tables.items())]
    return Normalized(
        sources, readings, ledger.observations, ledger.rows, ledger.parts, ledger.findings
    )
