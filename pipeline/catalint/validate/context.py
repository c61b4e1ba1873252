"""Everything that a rule may consult."""

from collections import defaultdict
from collections.abc import Callable

from catalint.knowledge import Knowledge
from catalint.model.records.catalog import Part, Row
from catalint.model.records.document import Document
from catalint.model.records.findings import Finding, Law
from catalint.model.records.stages import Normalized, Reconciled


class Context:
    def __init__(
        self,
        documents: list[Document],
        normalized: Normalized,
        reconciled: Reconciled,
        knowledge: Knowledge,
    ) -> None:
        self.documents = documents
        self.normalized = normalized
        self.reconciled = reconciled
        self.knowledge = knowledge
        # What has been found so far, so that a later checker does not blame a slip twice.
        self.findings: list[Finding] = [*normalized.findings, *reconciled.findings]
        # Adds to each finding what a correction must satisfy, once the rows have been checked.
        self.constrain: Callable[[list[Finding]], list[Finding]] = list
        self.laws: list[Law] = []
        # The families whose rows are read from sentences, not from tables.
        self.stated = {n for n, f in knowledge.families.items() if f.lookup and not f.requires}
        self.sources = {source.name: source for source in normalized.sources}
        self.edition_of = {s: e.name for e in reconciled.editions for s in e.sources}
        self.rows_of: dict[str, list[Row]] = defaultdict(list)
        for row in normalized.rows:
            self.rows_of[row.source].append(row)
        # By source, then by part number.
        self.parts_of: dict[str, dict[str, Part]] = defaultdict(dict)
        for part in normalized.parts:
            self.parts_of[normalized.rows[part.row].source].setdefault(part.part_number, part)
