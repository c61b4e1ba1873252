"""The batches as one dataset. The rows of one batch are in memory at a time."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path

import pyarrow as pa

from catalint.knowledge import Knowledge
from catalint.model.records.dataset import (
    CONSTRAINTS_FILE,
    FINDINGS_FILE,
    METRICS_FILE,
    Content,
    Digest,
    to_json,
)
from catalint.model.system.progress import progress
from catalint.model.tabular.tables import DataTable
from catalint.publish.files.package import Package
from catalint.publish.files.pieces import unpacked
from catalint.publish.findings import describe_constraints, describe_findings, finding_tables
from catalint.publish.share import Contents, Share
from catalint.publish.tables.evidence import editions_table
from catalint.publish.tables.kinds import KindTables
from catalint.publish.tables.lookups import joined_lookups
from catalint.publish.tables.parts import IDENTITY

# These are sorted as a whole. The other tables list one batch after another.
_BY_IDENTITY = [(column.name, "ascending", "at_start") for column in IDENTITY]
_ORDERS = {
    "parts": _BY_IDENTITY,
    "edition_parts": _BY_IDENTITY,
    "sources": [("source", "ascending")],
}


def assemble(
    shares: list[Share],
    contents: Iterable[Contents],
    digest: Digest,
    source_hashes: Mapping[str, str],
    knowledge: Knowledge,
    folder: Path,
) -> dict[str, Content]:
    """Contents by path in the release. The tables are written into `folder`, which is empty."""
    try:
        with closing(Package(folder, knowledge)) as package:
            _add_batches(package, shares, contents)
            lookups = joined_lookups([share.lookups for share in shares])
            findings = finding_tables(digest.findings)
            for table in (editions_table(digest.editions), *findings, *lookups):
                package.add(table)
    except sqlite3.OperationalError as error:
        # Such as a full disk.
        raise OSError(str(error)) from error
    return package.files(source_hashes) | {
        FINDINGS_FILE: to_json(describe_findings(digest.findings)),
        CONSTRAINTS_FILE: describe_constraints(digest.findings),
        METRICS_FILE: to_json(digest.metrics),
    }


def _add_batches(package: Package, shares: list[Share], contents: Iterable[Contents]) -> None:
    kinds = KindTables([share.headings for share in shares])
    held: dict[str, list[tuple[DataTable, pa.Table]]] = defaultdict(list)
    first = 0
    with progress("Writing", len(shares), "batch") as advance:
        for share, own in zip(shares, contents, strict=True):
            for table, content in own.tables:
                if table.name in _ORDERS:
                    held[table.name].append((table, unpacked(content, first)))
                else:
                    package.add(table, unpacked(content, first))
            for kind, rows in own.kinds.items():
                package.add(kinds.piece(kind, rows))
            first += share.metrics["observations"]
            advance(1)
    for name, pieces in held.items():
        whole = pa.concat_tables(rows for _, rows in pieces)
        package.add(pieces[0][0], whole.sort_by(_ORDERS[name]).combine_chunks())
