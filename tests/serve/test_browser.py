"""`catalint serve`, as a maintainer uses it in headless Chromium."""

import pypdfium2
import pytest
from playwright.sync_api import expect
from reportlab.pdfgen.canvas import Canvas

from catalint.model.settings.decisions import read_decisions
from catalint.project.settings import read_settings
from tests.browsing import MARKUP, listed, press
from tests.releases import HEADER, SHAFTS, bushing, catalog, command, csv_rows, write
from tests.shared import shared

FOOT_POUND = 1.3558179483
POUND = 0.45359237


def parts(folder):
    return {row["part_number"]: row for row in csv_rows(folder, "parts")}


def settings(folder):
    return read_settings([folder / "sources"]).config.sources[0]


def read_again(page, label="Save and read again"):
    with page.expect_navigation():
        press(page, label)
    expect(page.locator("#saved")).to_contain_text("Saved in catalogs.yaml")


def cell(page, text):
    return page.locator("#canvas").get_by_role("cell", name=text, exact=True)


def test_a_torque_of_a_real_catalog_leads_to_its_cell_and_a_column_is_mended(page, serve, tmp_path):
    # Only page 12 is read; blank pages keep its number.
    whole = pypdfium2.PdfDocument(shared("corpus/tollok_locking_assemblies_en.pdf"))
    cut = pypdfium2.PdfDocument.new()
    for _ in range(11):
        cut.new_page(612, 792)
    cut.import_pages(whole, [11])
    config = "# Our suppliers\nsources:\n  - {file: tollok.pdf, manufacturer: Tollok}  # inch\n"
    write(tmp_path, {"sources/catalogs.yaml": config})
    cut.save(tmp_path / "sources/tollok.pdf")

    page.goto(serve(tmp_path))
    page.get_by_role("link", name="Documents").click()
    expect(page.locator("#toolbar [aria-current]")).to_have_text("12")
    expect(page.locator(".page .series").first).to_be_visible()
    assert set(page.locator(".page .series").all_text_contents()) == {"TLK 130", "TLK 131"}

    page.get_by_role("link", name="Parts", exact=True).click()
    page.keyboard.type("/tlk 131 40x65\n")
    torque = page.locator(".values .chosen").first
    expect(torque).to_contain_text(f"{664 * FOOT_POUND:.3f} Nm")
    torque.get_by_role("link", name="p. 12").click()
    expect(page.locator(".page .chosen")).to_have_text("664")
    expect(page.locator(".page .chosen")).to_be_in_viewport()
    expect(page.locator("#panel .checks")).to_contain_text("confirmed by thrust")
    expect(page.get_by_label("Column").locator(":checked")).to_contain_text("TLK 131 / Torque")
    number = page.locator(".owners a").inner_text()
    assert float(parts(tmp_path)[number]["overall_length_mm"]) == pytest.approx(1.850 * 25.4)

    page.get_by_label("Column").select_option(label="B inch")
    page.get_by_label("Meaning").select_option(label="Ignore this column")
    page.get_by_label("Column").select_option(label="L3 inch")
    page.get_by_label("Meaning").select_option(label="overall length")
    read_again(page)

    expect(page.locator(".page .chosen")).to_have_text("664")
    expect(page.locator(".settings")).to_contain_text("L3 inch: overall length")
    assert float(parts(tmp_path)[number]["overall_length_mm"]) == pytest.approx(1.614 * 25.4)
    stored = (tmp_path / "sources/catalogs.yaml").read_text()
    for text in ("# Our suppliers", "# inch", "L3 inch: {quantity: overall_length}"):
        assert text in stored


def test_three_decisions_by_keyboard_hold_for_the_next_edition(page, serve, tmp_path, monkeypatch):
    def edition(shafts):
        slips = {28: 431, 44: 1601, 60: 1485}
        return catalog([bushing(d, **({"torque": slips[d]} if d in slips else {})) for d in shafts])

    files = {"sources/axion-2025.md": edition(range(20, 100, 4))}
    monkeypatch.chdir(write(tmp_path, files | {"axion-2026.md": edition(range(16, 108, 4))}))
    page.goto(serve(tmp_path) + "#parts")
    page.keyboard.type("/ax2800\n")
    expect(page.locator("#part h2")).to_have_text("AX2800")
    page.keyboard.type("f")
    expect(page.locator("#detail h2")).to_contain_text("AX2800 torque is 431")
    page.keyboard.type("aAs its thrust\n/torque is\n")
    expect(listed(page)).to_have_count(3)
    page.keyboard.type("jdAs printed\nrLetter 7\n")
    expect(page.locator("#progress")).to_have_text("3 of 3 decided")
    expect(page.locator(".decision")).to_contain_text("Letter 7")
    expect(page.locator(".decision small")).to_have_count(0)
    stored = read_decisions(tmp_path / "sources/decisions.yaml").decisions
    assert [d.status for d in stored] == ["accepted", "dismissed", "reported"]

    assert command("add", "axion-2026.md", "--replaces", "axion-2025.md").exit_code == 0
    page.reload()
    expect(listed(page).locator(".place")).to_contain_text(["axion-2026.md"] * 3)
    expect(listed(page).locator(".status")).to_have_text(["accepted", "dismissed", "reported"])
    corrected = parts(tmp_path)["AX2800"]
    assert (corrected["torque_nm"], corrected["status"]) == ("413", "corrected")

    press(page, "Withdraw")
    press(page, "Saved: run again")
    expect(page.locator("#apply")).to_be_hidden()
    assert len(read_decisions(tmp_path / "sources/decisions.yaml").decisions) == 2


def test_a_decision_that_cannot_be_saved_waits_in_the_browser(refused_page, serve, tmp_path):
    page = refused_page
    page.goto(serve(write(tmp_path, {"sources/axion.md": catalog(AX2800={"torque": 431})})))
    write(tmp_path, {"sources/decisions.yaml": "decisions: [broken"})
    page.keyboard.type("dAs printed\n")
    expect(page.locator("#unsaved")).to_contain_text("Not saved: decisions.yaml")
    assert (tmp_path / "sources/decisions.yaml").read_text() == "decisions: [broken"
    page.reload()
    expect(page.locator("#fault")).to_contain_text("decisions.yaml")

    write(tmp_path, {"sources/decisions.yaml": ""})
    press(page, "Save now")
    expect(page.locator("#unsaved")).to_have_count(0)
    assert read_decisions(tmp_path / "sources/decisions.yaml").decisions[0].reason == "As printed"


def test_a_text_is_mended_and_an_override_that_stops_matching_says_so(
    refused_page, serve, tmp_path
):
    def edition(label):
        rows = [(*bushing(shaft), shaft / 8) for shaft in SHAFTS]
        return {"sources/axion.md": f"{MARKUP}\n\n" + catalog(rows, (*HEADER, label))}

    page = refused_page
    page.goto(serve(write(tmp_path, edition("Heft"))) + "#document")
    cell(page, "25.5").click()
    expect(page.locator(".owners")).to_contain_text("AX2400")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#panel blockquote")).to_have_text("3.0")
    page.get_by_label("Meaning").select_option("mass")
    page.get_by_label("Unit").fill("mm")
    page.get_by_role("textbox", name="Series").fill("<i>AX</i>")
    press(page, "Save and read again")
    expect(page.get_by_role("alert")).to_contain_text("'mm' is no unit of mass")
    assert not (tmp_path / "sources/catalogs.yaml").exists()

    page.get_by_label("Unit").fill("lb")
    read_again(page)
    mended = parts(tmp_path)["AX2400"]
    assert (float(mended["mass_kg"]), mended["series"]) == (pytest.approx(3 * POUND), "<i>AX</i>")
    expect(page.locator(".settings")).to_contain_text("series <i>AX</i>; Heft: mass in lb")
    expect(page.locator("img, i")).to_have_count(0)

    write(tmp_path, edition("Load"))
    page.reload()
    expect(page.locator("#panel .loss")).to_contain_text("no column has the label “Heft”")
    read_again(page, "Remove")
    assert settings(tmp_path).tables == ()


def test_a_missed_table_is_read_from_a_box_that_is_drawn_around_it(page, serve, tmp_path):
    write(tmp_path, {"sources/axion.md": catalog()})
    canvas = Canvas(str(tmp_path / "sources/a.pdf"), pagesize=(400, 200))
    for top, row in ((100, ("Part number", "Torque (Nm)")), (116, ("ZX10", "120"))):
        for left, text in zip((100, 220), row, strict=True):
            canvas.drawString(left, 200 - top, text)
    canvas.save()

    page.goto(serve(tmp_path) + "#document?source=a.pdf")
    expect(page.locator("#panel")).to_contain_text("None was found")
    press(page, "Mark a missed table")
    shown = page.locator(".page").bounding_box()
    for x, y, act in ((90, 85, page.mouse.down), (310, 125, page.mouse.up)):
        page.mouse.move(*(shown[k] + at * shown["width"] / 400 for k, at in (("x", x), ("y", y))))
        act()
    read_again(page, "Read as one table")

    [region] = settings(tmp_path).regions
    assert (region.page, region.box) == (1, pytest.approx((90, 85, 310, 125), abs=1))
    expect(page.locator(".page .table")).to_have_count(1)
    assert parts(tmp_path)["ZX10"]["torque_nm"] == "120"


def test_a_table_is_turned_ignored_and_restored(page, serve, tmp_path):
    names, *rows = zip(HEADER, *map(bushing, SHAFTS), strict=True)
    page.goto(serve(write(tmp_path, {"sources/axion.md": catalog(rows, names)})) + "#document")
    cell(page, "306").click()
    expect(page.get_by_label("Column").locator(":checked")).to_have_text("Torque (Nm)")
    page.get_by_label("Products").select_option("rows")
    read_again(page)
    assert "AX2400" not in parts(tmp_path)

    page.get_by_label("Products").select_option("columns")
    page.get_by_label("Family").select_option("other")
    read_again(page)
    assert parts(tmp_path)["AX2400"]["kind"] == "other"

    page.get_by_label("Ignore this table").check()
    read_again(page)
    expect(cell(page, "306")).to_have_class("spot ignored chosen")
    assert (parts(tmp_path), len(settings(tmp_path).tables)) == ({}, 1)
    read_again(page, "Remove")
    assert parts(tmp_path)["AX2400"]["kind"] == "bushing"
