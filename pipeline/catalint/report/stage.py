"""The report stage: the published dataset to the files that people read."""

from collections.abc import Sequence
from pathlib import Path

from catalint.model.dataset import Dataset
from catalint.model.document import Document
from catalint.model.stages import Normalized
from catalint.report.markdown import render_markdown
from catalint.report.page import render_page
from catalint.report.workbook import render_workbook


def render_reports(
    documents: list[Document], normalized: Normalized, dataset: Dataset, paths: Sequence[Path] = ()
) -> dict[str, bytes]:
    """Contents by path in the release. `paths` are the source files, for crops of PDF pages."""
    page = render_page(documents, normalized, dataset, paths)
    return {
        "reports/report.html": page.encode(errors="replace"),
        "reports/findings.md": render_markdown(dataset).encode(errors="replace"),
        "reports/findings.xlsx": render_workbook(dataset),
    }
