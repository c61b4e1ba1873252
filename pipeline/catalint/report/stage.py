"""The report stage: the published dataset to the files that people read."""

from collections.abc import Container

from catalint.model.records.dataset import PAGE_FILE, Digest
from catalint.report.markdown import render_markdown
from catalint.report.page import render_page
from catalint.report.sections import Section
from catalint.report.workbook import render_workbook


def render_reports(
    sections: list[Section], digest: Digest, new: Container[str] = ()
) -> dict[str, bytes]:
    """Contents by path in the release. `new` has the ids of findings that the last one lacks."""
    page = render_page(sections, digest, new)
    return {
        PAGE_FILE: page.encode(errors="replace"),
        "reports/findings.md": render_markdown(digest).encode(errors="replace"),
        "reports/findings.xlsx": render_workbook(digest),
    }
