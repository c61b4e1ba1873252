"""Publishing records that a test supplies, as one batch."""

import tempfile
from pathlib import Path
from typing import NamedTuple

from catalint.knowledge import load_knowledge
from catalint.model.records.dataset import Dataset, Digest
from catalint.model.settings.decisions import Decisions
from catalint.publish.appraisal.decisions import apply_decisions
from catalint.publish.assembly import assemble
from catalint.publish.metrics import summed
from catalint.publish.share import Contents, Share
from catalint.publish.stage import publish


class Published(NamedTuple):
    dataset: Dataset
    digest: Digest
    share: Share
    contents: Contents

    def files(self):
        """Contents by path in the release, without the reports for people."""
        with tempfile.TemporaryDirectory() as folder:
            batches = [self.share], [self.contents]
            files = assemble(*batches, self.digest, {}, load_knowledge(), Path(folder))
            return {n: c.read_bytes() if isinstance(c, Path) else c for n, c in files.items()}


def published(normalized, reconciled, validated, decisions=()):
    stored = Decisions(decisions=decisions)
    decided = apply_decisions(validated.findings, stored, normalized.observations)
    dataset, share, contents = publish(normalized, reconciled, validated, decided, load_knowledge())
    metrics = summed([share.metrics], decided.findings)
    digest = Digest(decided.findings, metrics, reconciled.editions)
    return Published(dataset, digest, share, contents)
