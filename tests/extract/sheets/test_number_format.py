import pytest

from catalint.extract.sheets.number_format import displayed, displayed_text
from tests.extract.offices import ods_of_xml
from tests.extract.reading import grids, read

ACCOUNTING = r'_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)'


@pytest.mark.parametrize(
    ("number", "code", "shown"),
    [
        (0.1 + 0.2, "General", "0.3"),
        (98, "0.0", "98.0"),
        (2.345, "0.00", "2.35"),
        (22500, "#,##0", "22500"),
        (22500, r"#\ ##0", "22500"),
        (-1.5, "0.0#", "-1.5"),
        (0.5, "#.00", "0.50"),
        (0.0000137, "0.00E+00", "0.0000137"),
        (12345, "##0.0E+0", "12300"),
        (1.1875, "# ??/??", "1 3/16"),
        (1.1875, r"# ?/16\"", '1 3/16"'),
        (1.19, "# ?/?", "1.19"),
        (0.25, "0%", "25%"),
        (25, '0" %"', "25 %"),
        (20, '0 "mm"', "20 mm"),
        (20, "0 Nm", "20 Nm"),
        (2.5, 'General" kg"', "2.5 kg"),
        (241, "0000", "0241"),
        (410020, r"000\-000", "410-020"),
        (20, '"KX-"000', "KX-020"),
        (4.5, "[$€-407] 0.00", "€ 4.50"),
        (1750, "0.00,", "1.75"),
        (1750, "#,##0,.0", "1.8"),
        (2_500_000, "0.0,,", "2.5"),
        (0.42, "[>=100]0;[>=10]0.0;0.00", "0.42"),
        (12.34, "[>=100]0;[>=10]0.0;0.00", "12.3"),
        (123.4, "[>=100]0;[>=10]0.0;0.00", "123"),
        (12.5, "[<1]0.000;0.0", "12.5"),
        (1750, '[>=1000]0.00," kNm";0" Nm"', "1.75 kNm"),
        (280, '[>=1000]0.00," kNm";0" Nm"', "280 Nm"),
        (0, '0.0;-0.0;"on request"', "on request"),
        (0, "0.0;-0.0;", ""),
        (0, ACCOUNTING, "-"),
        (-3.25, ACCOUNTING, "-3.25"),
        (-3.25, "0.00;[Red]0.00", "-3.25"),
        (-0.02, "+0.000;-0.000;0", "-0.020"),
        (0.02, "+0.000;-0.000;0", "+0.020"),
    ],
)
def test_a_number_has_the_digits_that_its_cell_shows(number, code, shown):
    assert displayed(number, code) == shown


@pytest.mark.parametrize("code", ["0.0.0", "0E+0E+0", "[>5]0", "0/0/0", "@"])
def test_a_format_that_is_not_understood_costs_no_digits(code):
    assert displayed(0.4237, code) == "0.4237"


@pytest.mark.parametrize(
    ("code", "shown"), [('"KX-"@', "KX-20A"), ("0.0", "20A"), (ACCOUNTING, "20A"), (";;;", "")]
)
def test_a_format_may_add_to_a_text_or_hide_it(code, shown):
    assert displayed_text("20A", code) == shown


def number(places, inner="", digits=1):
    given = f'number:decimal-places="{places}" number:min-integer-digits="{digits}"'
    return f"<number:number {given}>{inner}</number:number>"


HYPHEN = '<number:embedded-text number:position="3">-</number:embedded-text>'
IF_LARGE = '<style:map style:condition="value()&gt;=100" style:apply-style-name="whole"/>'


@pytest.mark.parametrize(
    ("value", "style", "shown"),
    [
        (98, number(1), "98.0"),
        (0.4237, '<number:number number:min-integer-digits="1"/>', "0.4237"),
        (0.42, f"{number(2)}<number:text> kg</number:text>", "0.42 kg"),
        (410020, number(0, HYPHEN, digits=6), "410-020"),
        (0.42, number(2) + IF_LARGE, "0.42"),
        (123.4, number(2) + IF_LARGE, "123"),
        (1.1875, '<number:fraction number:min-denominator-digits="2"/>', "1 3/16"),
        (12345, '<number:scientific-number number:decimal-places="2"/>', "12300"),
    ],
)
def test_an_ods_format_is_rendered_from_the_style_of_its_column(tmp_path, value, style, shown):
    styles = (
        f'<number:number-style style:name="n">{style}</number:number-style>'
        f'<number:number-style style:name="whole">{number(0)}</number:number-style>'
        '<style:style style:name="base" style:family="table-cell" style:data-style-name="n"/>'
        '<style:style style:name="c" style:family="table-cell" style:parent-style-name="base"/>'
    )
    table = (
        '<table:table><table:table-column table:number-columns-repeated="2" '
        'table:default-cell-style-name="c"/><table:table-row><table:table-cell '
        f'table:number-columns-repeated="2" office:value-type="float" office:value="{value}"/>'
        "</table:table-row></table:table>"
    )
    assert grids(read(tmp_path, "a.ods", ods_of_xml(table, styles))) == [[[shown, shown]]]
