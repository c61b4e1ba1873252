"""The page, in headless Chromium."""

import csv
import re
import subprocess

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

from catalint.cli import main
from catalint.model.records.findings import Plot, Point, Working
from catalint.model.settings.decisions import Decision, read_decisions
from tests.browsing import MARKUP, export, listed, press, save
from tests.report.samples import candidates, catalog, checked, slip, write
from tests.stages import check_text

SLIP, CANDIDATES = "F-00000000aa", "F-00000000bb"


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
        page.locator(f"#filters [name={name}]").select_option(value)
        expect(listed(page)).to_contain_text([part])
        expect(page.locator("#filters output")).to_have_text("1 of 2 findings")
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
    expect(page.locator("#detail h2")).to_have_text(["Slip number 1499."])


def test_paper_gets_every_listed_finding_in_full(page, show):
    show()
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("#printed h2:visible")).to_contain_text(["KX32", "KX40"])
    expect(page.locator("#coverage")).to_be_visible()
    expect(page.locator(".decide")).to_be_hidden()


def test_a_report_without_findings_says_so(page, show):
    show([])
    page.keyboard.type("ja")
    expect(page.locator("#empty")).to_have_text("Nothing was found.")


def test_filters_stay_in_the_address(page, show):
    show()
    page.get_by_label("Severity", exact=True).select_option("warning")
    listed(page).click()
    expect(page).to_have_url(re.compile(rf"#{CANDIDATES}\?severity=warning$"))
    page.reload()
    expect(listed(page)).to_contain_text(["KX40"])
    expect(page.locator("#filters output")).to_have_text("1 of 2 findings")


def test_saving_moves_to_the_next_open_finding_and_keeps_the_authors_name(
    page, show, sample, tmp_path
):
    findings = [slip(sample, id=f"F-{n}", message=f"Slip number {n}.") for n in range(3)]
    show(findings, [Decision(finding="F-1", status="dismissed", reason="Fine", author="Kim")])
    page.clock.set_fixed_time("2026-03-31T12:00:00")
    press(page, "Dismiss")
    page.get_by_label("Your name").fill("Jo")
    save(page, "First")
    expect(page.locator("#detail h2")).to_have_text("Slip number 2.")
    page.keyboard.type("rSecond\nk")
    expect(page.locator(".signature")).to_have_text("Kim")

    decisions = read_decisions(export(page, tmp_path)).decisions
    assert [(d.finding, d.reason, d.author, str(d.date)) for d in decisions] == [
        ("F-0", "First", "Jo", "2026-03-31"),
        ("F-2", "Second", "Jo", "2026-03-31"),
    ]


def test_many_are_decided_at_once_but_only_firm_suggestions_are_accepted_so(page, show, tmp_path):
    show()
    page.keyboard.type("maAs the thrust\n")
    expect(page.get_by_role("alert")).to_contain_text(f"1 finding, such as {CANDIDATES}")
    press(page, "those with a firm suggestion")
    press(page, "Save")
    [decision] = read_decisions(export(page, tmp_path)).decisions
    assert (decision.finding, [c.value for c in decision.corrections]) == (SLIP, [486])

    press(page, "Decide many")
    page.get_by_role("button", name="all", exact=True).click()
    page.keyboard.type("rLetter 4\n")
    decisions = read_decisions(export(page, tmp_path)).decisions
    assert [(d.status, d.reason) for d in decisions] == [("reported", "Letter 4")] * 2


def test_findings_that_the_committed_release_lacks_are_new(page, tmp_path, monkeypatch):
    def git(*arguments):
        identity = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
        subprocess.run(["git", *identity, *arguments], check=True, capture_output=True)

    def report():
        catalint("run")
        return (tmp_path / "reports/report.html").read_bytes()

    monkeypatch.chdir(write(tmp_path, {"sources/kx.txt": catalog().encode()}))
    without_git = report()
    git("init")
    git("add", "reports/findings.json")
    git("commit", "-m", "Release")
    assert report() == without_git

    write(tmp_path, {"sources/kx.txt": catalog().replace("\t1094\t", "\t1904\t").encode()})
    catalint("run", "--out", "scratch")
    assert report() == report() == (tmp_path / "scratch/reports/report.html").read_bytes()
    page.goto((tmp_path / "reports/report.html").as_uri())
    expect(listed(page)).to_have_count(2)
    page.get_by_label("Age").select_option("new")
    expect(listed(page)).to_contain_text(["KX48 torque is 1904"])
    expect(page.locator("#detail .new")).to_be_visible()
