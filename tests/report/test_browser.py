"""The page, in headless Chromium."""

import csv
import shutil

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect, sync_playwright

from catalint.cli import main
from catalint.model.decisions import Decision, read_decisions
from catalint.model.findings import Plot, Point, Working
from tests.report.samples import candidates, catalog, checked, reports, slip, write
from tests.stages import check_text

SLIP, CANDIDATES = "F-00000000aa", "F-00000000bb"
MARKUP = "</script><img src=x onerror=\"document.title='ran'\"><!--"


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        pytest.skip("needs Chromium to test report.html: apt-get install chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """A page that must run without an error and ask for nothing but itself."""
    context = browser.new_context(viewport={"width": 1280, "height": 800}, offline=True)
    page = context.new_page()
    page.set_default_timeout(10_000)
    faults, requests = [], []
    page.on("pageerror", faults.append)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    context.on("request", lambda request: requests.append(request.url.partition("#")[0]))
    yield page
    context.close()
    assert faults == []
    assert [url for url in requests if not url.endswith("/report.html")] == []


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


def press(page, name):
    page.get_by_role("button", name=name).click()


def save(page, reason):
    page.get_by_label("Reason").fill(reason)
    press(page, "Save")


def export(page, folder):
    with page.expect_download() as download:
        press(page, "Export")
    download.value.save_as(folder / download.value.suggested_filename)
    return folder / download.value.suggested_filename


def listed(page):
    return page.locator("#list li:not([hidden])")


def catalint(*arguments):
    result = CliRunner().invoke(main, list(map(str, arguments)))
    assert result.exit_code == 0, result.output
    return result.output


def test_a_decision_travels_from_the_page_to_parts_csv_and_lapses(page, tmp_path, monkeypatch):
    def torque():
        with (tmp_path / "normalized/parts.csv").open(encoding="utf-8") as file:
            part = next(row for row in csv.DictReader(file) if row["part_number"] == "KX32")
        return float(part["torque_nm"]), part["status"]

    monkeypatch.chdir(write(tmp_path, {"sources/kx.txt": catalog().encode()}))
    catalint("run")
    assert torque() == (846, "disputed")

    page.goto((tmp_path / "reports/report.html").as_uri())
    page.get_by_label("Severity", exact=True).select_option("error")
    page.get_by_role("searchbox").fill("kx32 846")
    listed(page).click()
    expect(page.locator("#detail .grid mark.suspect")).to_have_text("846")
    press(page, "Accept")
    page.get_by_label("Value for KX32 torque").fill("486")
    save(page, "Asked the maker")
    page.reload()
    catalint("review", export(page, tmp_path))
    catalint("run", "--fail-on", "error")
    assert torque() == (486, "corrected")

    page.reload()
    expect(page.locator(".decision")).to_contain_text("846 → 486 Nm")
    expect(page.locator("#export")).to_be_disabled()

    (tmp_path / "sources/kx.txt").write_text(catalog(torque="487"), encoding="utf-8")
    assert "has lapsed" in catalint("run")
    assert torque()[0] == 487
    page.reload()
    expect(page.locator("#lapsed")).to_contain_text("1 decision lapsed")


def test_each_filter_narrows_the_list(page, show):
    show(decisions=[Decision(finding=CANDIDATES, status="dismissed", reason="Fine")])
    choices = {
        "severity": ("warning", "KX40"),
        "source": ("kx-de.txt", "KX32"),
        "series": ("KX", "KX32"),
        "rule": ("twins", "KX40"),
        "status": ("open", "KX32"),
    }
    for name, (value, part) in choices.items():
        page.locator(f"[name={name}]").select_option(value)
        expect(listed(page)).to_contain_text([part])
        expect(page.locator("output")).to_have_text("1 of 2 findings")
        expect(page.locator("#detail h2")).to_contain_text(part)
        press(page, "Clear")
        expect(listed(page)).to_have_count(2)
    page.get_by_role("searchbox").fill("nothing like it")
    expect(page.locator("#empty")).to_be_visible()


def test_a_link_opens_a_finding_with_all_that_it_takes_to_judge_it(page, show, sample):
    show([candidates(sample, severity="error"), slip(sample)], at=f"#{SLIP}")
    expect(page.locator("#detail .grid mark.suspect")).to_have_text(["846", "846"])
    expect(page.locator(".workings dd")).to_have_text(["845.5 to 846.5 Nm", "485.6 to 487.2 Nm"])
    expect(page.locator(".witnesses .language")).to_have_text(["de", "en"])
    expect(page.locator(".plot circle")).to_have_count(10)
    expect(page.locator(".plot .label")).to_have_text("KX32")


def test_the_keyboard_alone_decides_among_candidates(page, show, tmp_path):
    show()
    page.keyboard.type("/kx40\naMeasured\n")
    expect(page.get_by_role("alert")).to_contain_text("Tick the cell")
    for _ in range(3):
        page.keyboard.press("Tab")
    page.keyboard.type("37,2\n")
    expect(page.get_by_role("alert")).to_contain_text("decimal point")
    page.keyboard.press("Control+a")
    page.keyboard.type("37.2\n")

    [decision] = read_decisions(export(page, tmp_path)).decisions
    assert [(c.quantity, c.value) for c in decision.corrections] == [("thrust", 37.2)]


def test_a_merged_decision_can_be_withdrawn_in_the_page(page, show, tmp_path):
    show(decisions=[Decision(finding=SLIP, status="dismissed", reason="Fine")])
    press(page, "Withdraw")
    assert read_decisions(export(page, tmp_path)).decisions[0].status == "open"
    press(page, "Undo")
    expect(page.locator("#export")).to_be_disabled()


def test_a_decision_in_the_browser_lapses_when_the_value_changes(page, show):
    show()
    page.keyboard.type("jkdFine\n")
    show(result=checked("648"))
    expect(page.locator("#lapsed-drafts")).to_contain_text(SLIP)
    expect(page.locator("#export")).to_be_disabled()


def test_a_browser_without_storage_warns_and_still_exports(page, show, tmp_path):
    page.add_init_script("Storage.prototype.setItem = () => { throw new Error('full') }")
    show()
    page.keyboard.type("rLetter 3\n")
    expect(page.locator("#no-storage")).to_be_visible()
    assert read_decisions(export(page, tmp_path)).decisions[0].reason == "Letter 3"


def test_markup_from_a_catalog_or_a_reviewer_stays_text(page, show, sample, tmp_path):
    text = catalog().replace("KX Keyless Bushings", MARKUP).replace("KX36", "KX36<i>")
    result = check_text({"kx-en.txt": text, "kx-de.txt": catalog("de")})
    plot, working = (
        Plot(MARKUP, MARKUP, (Point(MARKUP, 1, 1, None, True),)),
        Working(MARKUP, MARKUP),
    )
    show(
        [slip(result, message=MARKUP, series=MARKUP, plot=plot, workings=(working,))], result=result
    )
    reason = f"{MARKUP}: 'é😀\u0085\u2028\u00a0\\ #"
    press(page, "Dismiss")
    save(page, reason)

    expect(page.locator("#detail h2")).to_have_text(MARKUP)
    expect(page.locator("img, i")).to_have_count(0)
    assert page.title() == "Catalog discrepancies"
    assert read_decisions(export(page, tmp_path)).decisions[0].reason == reason


@pytest.mark.parametrize(
    ("changes", "ticked"),
    [({}, True), ({"tentative": True}, False), ({"severity": "warning"}, False)],
)
def test_only_a_firm_suggestion_is_ticked_and_passed_checks_are_shown(
    page, show, sample, changes, ticked
):
    workings = (Working("trend", "It stands out."), Working("friction", "It fits.", passed=True))
    show([slip(sample)._replace(workings=workings, **changes)], at=f"#{SLIP}")
    expect(page.locator("#detail .workings .passed")).to_contain_text(["Passed: It fits."])
    press(page, "Accept")
    expect(page.get_by_label("Correct KX32 torque").first).to_be_checked(checked=ticked)


def test_a_narrow_screen_shows_the_list_or_one_finding_and_never_scrolls_sideways(page, show):
    page.set_viewport_size({"width": 360, "height": 700})
    show()
    expect(page.locator("#detail")).to_be_hidden()
    for link in ("KX32 torque", "All findings", "confirmed"):
        page.get_by_role("link", name=link).click()
        expect(page.locator("#list")).to_be_visible(visible=link == "All findings")
        assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_coverage_is_listed_by_quantity_and_table_and_sorts(page, show):
    show(at="#coverage")
    expect(page.locator("#by-table .place")).to_have_text(["kx-de.txt:3", "kx-en.txt:3"])
    for _ in range(2):
        page.locator("#by-quantity").get_by_role("button", name="Quantity").click()
    expect(page.locator("#by-quantity tbody tr").first).to_contain_text("torque20")


def test_a_long_list_is_whole_but_only_the_open_finding_is_built(page, show, sample):
    show(
        [slip(sample, id=f"F-{n}", message=f"Slip number {n}.") for n in range(1500)], at="#F-1499"
    )
    expect(listed(page)).to_have_count(1500)
    expect(listed(page).last).to_be_in_viewport()
    expect(page.locator("article h2")).to_have_text(["Slip number 1499."])


def test_paper_gets_every_listed_finding_in_full(page, show):
    show()
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("article:visible h2")).to_contain_text(["KX32", "KX40"])
    expect(page.locator("#coverage")).to_be_visible()
    expect(page.locator(".decide")).to_be_hidden()


def test_a_report_without_findings_says_so(page, show):
    show([])
    page.keyboard.type("ja")
    expect(page.locator("#empty")).to_have_text("Nothing was found.")
