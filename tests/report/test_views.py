"""The views of the sources and of the parts, in headless Chromium."""

import pytest
from playwright.sync_api import expect

from catalint.model.records.listing import ListedPoint
from tests.browsing import MARKUP
from tests.report.samples import catalog, publication, rendered, write
from tests.stages import check_text


@pytest.fixture(scope="module")
def kx():
    return check_text({"kx.txt": catalog()})


@pytest.fixture
def show_listing(page, tmp_path, kx):
    """Shows the report with other parts, which `change` makes of those that were read."""

    def show(change, at):
        published, digest, *_ = publication(kx, kx.validated.findings)
        listing = published.listing._replace(parts=change(published.listing.parts))
        files = rendered(kx, published._replace(listing=listing), digest)
        page.goto((write(tmp_path, files) / "reports/report.html").as_uri() + at)

    return show


def numbers(page):
    return page.locator("#part-list li b")


def value_row(page, name):
    return page.locator(".values tr").filter(has=page.get_by_role("link", name=name, exact=True))


def test_sources_come_first_when_a_table_was_not_read_and_show_what_was_left(page, show, kx):
    [read] = kx.normalized.tables
    [document] = kx.documents
    torn = read._replace(
        block=len(document.blocks), line=40, status="unmapped", reason="it is torn"
    )
    documents = [document._replace(blocks=[*document.blocks, document.blocks[read.block]])]
    normalized = kx.normalized._replace(tables=[read, torn])
    show([], result=kx._replace(documents=documents, normalized=normalized))

    expect(page.locator("#sources .loss")).to_have_text(
        "1 table at line 40 was not read: it is torn."
    )
    # Ten rows of six numbers were read, and as many were left.
    expect(page.locator("#sources header .share")).to_contain_text("of 120 numbers")
    expect(page.locator("#sources header progress")).not_to_have_class("good")
    expect(page.locator(".entry:visible")).to_contain_text(["10 parts", "60 numbers left"])
    for entry in page.locator(".entry:visible").all():
        entry.click()
    expect(page.locator(".entry .plain tr", has_text="Torque (Nm)")).to_contain_text("torqueNm")
    expect(page.locator(".entry .grid")).to_contain_text("KX24")


def test_a_part_without_findings_is_found_and_shows_its_evidence(page, show, kx):
    show(kx.validated.findings, result=kx)
    page.keyboard.type("/kx 40")
    page.get_by_role("link", name="among the parts").click()

    expect(numbers(page)).to_have_text(["KX40"])
    expect(value_row(page, "torque").locator("td")).to_have_text(
        ["760 Nm", "verified by law", "760 Nm", "line 9"]
    )
    expect(page.locator(".checks")).to_contain_text("confirmed by thrust")
    expect(page.locator(".laws li", has_text="friction force")).to_contain_text("9 of 10 rows")
    expect(page.locator("#part circle.suspect")).to_have_text("KX32: 846")
    page.get_by_role("combobox", name="Plot").select_option("thrust")
    expect(page.locator("#part circle.chosen")).to_have_text("KX40: 38")
    page.reload()
    expect(page.locator("#part circle.printed")).to_have_count(10)


def test_parts_are_filtered_and_sorted_and_lead_to_their_findings(page, show, kx):
    show(kx.validated.findings, result=kx, at="#parts")
    page.get_by_label("Order").select_option("strongest")
    expect(numbers(page)).to_have_text([f"KX{d}" for d in (56, 52, 48, 44, 32, 40, 36, 28, 24, 20)])
    page.get_by_label("Status of the part").select_option("disputed")
    expect(numbers(page)).to_have_text(["KX32"])
    page.get_by_role("link", name="Probably 486").click()
    expect(page.locator("#detail h2")).to_contain_text("KX32 torque is 846")


def test_each_operating_point_has_its_values(page, show_listing):
    def with_points(parts):
        points = (
            ListedPoint("soft", parts[0].points[0].values),
            ListedPoint(MARKUP, parts[1].points[0].values),
        )
        return [parts[0]._replace(points=points, part_number=MARKUP, series=MARKUP)]

    show_listing(with_points, "#parts")
    expect(value_row(page, "torque")).to_contain_text("190 Nm")
    page.get_by_role("combobox", name="Operating point").select_option(label=MARKUP)
    expect(value_row(page, "torque")).to_contain_text("274 Nm")
    expect(page.locator("#part h2")).to_have_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)


def test_of_thousands_of_parts_only_the_top_of_the_list_is_built(page, show_listing):
    def copies(parts):
        return [
            part._replace(part_number=f"S{n}-{part.part_number}", series=f"S{n}")
            for n in range(300)
            for part in parts
        ]

    show_listing(copies, "#parts")
    expect(page.locator("#part-filters output")).to_have_text("3,000 parts")
    expect(numbers(page)).to_have_count(100)
    page.keyboard.type("/s287kx44\n")
    expect(page.locator("#part h2")).to_have_text("S287-KX44")
    expect(value_row(page, "torque")).to_contain_text("920 Nm")


@pytest.mark.parametrize("address", ["#sources", "#parts", "#parts?part=KX32"])
def test_a_narrow_screen_never_scrolls_sideways(page, show, address):
    page.set_viewport_size({"width": 390, "height": 700})
    show(at=address)
    expect(
        page.get_by_text("KX32").or_(page.locator(".source")).filter(visible=True).first
    ).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 390
