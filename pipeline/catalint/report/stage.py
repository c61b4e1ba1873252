"""The report stage: the published dataset to the files that people read."""

from collections.abc import Container, Sequence
from pathlib import Path

from catalint.model.dataset import PAGE_FILE, Dataset
from catalint.model.document import Document
from catalint.model.stages import Normalized
from catalint.report.markdown import render_markdown
from catalint.report.page import render_page
from catalint.report.workbook import render_workbook


def render_reports(
    documents: list[Document],
    normalized: Normalized,
    dataset: Dataset,
    paths: Sequence[Path] = (),
    new: Container[str] = (),
) -> dict[str, bytes]:
    """Contents by path in the release. `paths` are the source files, for crops of PDF pages.

    `new` has the ids of the findings that the last release lacks.
    """
    page = render_page(documents, normalized, dataset, paths, new)
    return {
        PAGE_FILE: page.encode(errors="replace"),
        "reports/findings.md": render_markdown(dataset).encode(errors="replace"),
        "reports/findings.xlsx": render_workbook(dataset),
    }
