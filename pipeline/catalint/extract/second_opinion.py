"""Before a catalog is blamed for a figure in a PDF, a second reader must see the same figure."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from catalint.extract.source import Source
from catalint.model.records.document import Cell, Document, Table

if TYPE_CHECKING:
    # `catalint tables` starts faster without these.
    from catalint.model.records.findings import Finding, Location


class SecondOpinion:
    """Takes findings, and gives them back with those that rest on a doubtful reading reworded."""

    def __init__(self, documents: Sequence[Document], paths: Sequence[Path]) -> None:
        self._documents = {document.source: document for document in documents}
        self._sources = {source.name: source for source in map(Source, paths)}

    def __call__(self, findings: list[Finding]) -> list[Finding]:
        cells = {
            at: cell
            for finding in findings
            if finding.kind != "extraction" and finding.severity != "info"
            for at in finding.suspects
            if (cell := self._cell(at))
        }
        if not cells:
            return findings

        from catalint.extract.pdf.layer.rereading import other_reading, shown_letters

        places: dict[str, dict[int, list[Location]]] = defaultdict(lambda: defaultdict(list))
        for at in cells:
            places[at.source][at.page or 0].append(at)
        others = {
            at: (cells[at].text, other)
            for source, pages in places.items()
            for page, letters in shown_letters(self._sources[source].path, list(pages))
            for at in pages[page]
            if (other := other_reading(cells[at], letters))
        }
        return [_reworded(finding, others) for finding in findings]

    def _cell(self, at: Location) -> Cell | None:
        """None where pdfplumber cannot judge: it reads no pictures, and sees what is hidden."""
        if at.block is None or at.row is None or at.column is None or not at.page or not at.box:
            return None
        document, source = self._documents[at.source], self._sources.get(at.source)
        table = document.blocks[at.block]
        if not source or not isinstance(table, Table) or at.row >= len(table.rows):
            return None
        # Repairs move cells, so the one that was read is the one with the location's box.
        cells = (cell for row in (table.rows[at.row], *table.rows) for cell in row)
        cell = next((c for c in cells if (c.page, c.box) == (at.page, at.box) and c.text), None)
        left, top, right, bottom = at.box
        hidden = any(
            box[0] < right and left < box[2] and top < (box[1] + box[3]) / 2 < bottom
            for gap in document.gaps
            if gap.scope == "hidden" and at.page in gap.pages and (box := gap.box)
        )
        return cell if cell and not (cell.ocr or hidden) and source.format == "pdf" else None


def _reworded(finding: Finding, others: dict[Location, tuple[str, str]]) -> Finding:
    readings = dict.fromkeys(others[at] for at in finding.suspects if at in others)
    if not readings or finding.kind == "extraction" or finding.severity == "info":
        return finding
    differences = "; ".join(f"“{first}” and “{second}”" for first, second in readings)
    return finding._replace(
        kind="extraction",
        severity="warning",
        message=(
            f"Two readers of the PDF differ here ({differences}), so the fault is probably "
            f"catalint's and not the catalog's: compare the page. By the first: {finding.message}"
        ),
        tentative=True,
    )
