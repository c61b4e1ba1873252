import pytest

from tests.browsing import browser, watched  # noqa: F401
from tests.report.samples import candidates, checked, reports, slip, write


@pytest.fixture
def page(browser):  # noqa: F811
    """A page that must run without an error and ask for nothing but itself."""
    with watched(browser, lambda url: url.endswith("/report.html"), offline=True) as page:
        yield page


@pytest.fixture(scope="module")
def sample():
    return checked()


@pytest.fixture
def show(page, tmp_path, sample):
    def show(findings=None, decisions=(), result=sample, at=""):
        findings = [slip(result), candidates(result)] if findings is None else findings
        write(tmp_path, reports(result, findings, decisions))
        page.goto("about:blank")
        page.goto((tmp_path / "reports/report.html").as_uri() + at)

    return show
