import pytest

from catalint.model.errors import InputError
from tests.makers import HEADER, ROW, checked, line_of, printed_values, table
from tests.stages import check_files, check_text
from tests.typeset import typeset_text

DISCS = "Shrink discs SX 30\n\nd (mm)|dw (mm)|Mmax (Nm)|D (mm)|MA (Nm)|Z\n"


def text(content, name="a.txt"):
    return check_text({name: content.replace("|", "\t")})


def shafts(row):
    return [cell.value for q, cell in row.cells.items() if q.startswith("shaft_diameter")]


def test_a_row_that_lost_its_first_cell_is_read_whole():
    content = table(f"|{HEADER}", f"|{ROW}").replace("\tLX030", "LX030")
    result = check_text({"lx.txt": content})

    assert printed_values(result.row("LX030"))["torque"] == (525, "Nm")
    assert [(f.rule, f.severity) for f in result.findings] == [("displaced-row", "info")]


def test_an_empty_cell_moves_nothing():
    result = checked(LX020={"L": ""})

    assert "overall_length" not in result.row("LX020").cells
    assert printed_values(result.row("LX020"))["torque"] == (280, "Nm")


def test_an_unreadable_cell_is_left_missing_and_told():
    result = checked(LX030={"T": "5?5"})

    assert result.row("LX030").missing == ("torque",)
    assert [finding.rule for finding in result.suspecting("lx.txt", line_of("LX030"))] == [
        "unreadable-cell"
    ]


def test_a_row_whose_number_is_only_a_footnote_mark_gets_a_key():
    assert checked(LX030={"number": "²"}).row("LX-200-30x55").cells["torque"].value == 525


def test_a_row_of_sums_is_no_part_though_it_fills_every_column():
    rows = "Model|Torque (Nm)|Weight (kg)\nJC-16|18|0.2\nJC-20|35|0.3\nJC-25|68|0.5\n"

    def names(last):
        return [part.part_number for part in text(rows + last).normalized.parts]

    assert names("Total|121|1.0\n") == ["JC-16", "JC-20", "JC-25"]
    assert names("Giant|190|1.4\n") == ["JC-16", "JC-20", "JC-25", "Giant"]


def test_a_total_row_is_no_part():
    result = text(table() + "Total||||||||||||9.1\n")

    assert len(result.normalized.parts) == 16


def test_a_performance_table_joins_its_dimension_table():
    sizes = table("Part Number|d (mm)|D (mm)", "{number}|{d}|{D}")
    ratings = table("d (mm)|Torque (Nm)|Thrust (kN)", "{d}|{T}|{F}", "Performance")
    result = text(f"{sizes}\n{ratings}")

    assert printed_values(result.row("LX080"))["torque"] == (6272, "Nm")
    assert result.alarms == []


@pytest.mark.parametrize(
    "rows",
    [
        "24|19|170|50|5|6\n|20|210|||\n|21|250|||\n30|24|300|60|5|7\n|25|340|||\n|26|380|||\n"
        "36|28|440|72|12|5\n|30|570|||\n|31|630|||",
        "|19|170|||\n24|20|210|50|5|6\n|21|250|||\n|24|300|||\n30|25|340|60|5|7\n|26|380|||\n"
        "|28|440|||\n36|30|570|72|12|5\n|31|630|||",
        "|19|170|||\n24|20|210|50|5|6\n|21|250|||\n30|24|300|||\n|25|340|60|5|7\n|26|380|||\n"
        "|28|440|||\n36|30|570|72|12|5\n|31|630|||",
    ],
    ids=["on the first row", "on the middle row", "on either"],
)
def test_a_part_keeps_its_several_shafts_wherever_the_shared_values_stand(rows):
    result = text(DISCS + rows)

    assert [
        (r.key, r.cells["outer_diameter"].value, shafts(r)) for r in result.normalized.rows
    ] == [
        ("SX-30-24", 50, [19, 20, 21]),
        ("SX-30-30", 60, [24, 25, 26]),
        ("SX-30-36", 72, [28, 30, 31]),
    ]


def test_a_misprint_cannot_swap_the_ends_of_a_range():
    header = "Shrink discs SX 30\n\nd (mm)|ds (mm)|ds (mm)|Mt (Nm)|Mt (Nm)|D (mm)\n"
    rows = "24|19|21|170|250|50\n30|24|26|3000|380|60\n36|28|31|440|630|72\n"
    values = printed_values(text(header + rows).row("SX-30-24"))

    assert (values["torque"], values["torque_max"]) == ((170, "Nm"), (250, "Nm"))


def test_points_that_group_thousands_are_told_from_their_neighbours():
    thousands = {"LX045": {"T": "2.040"}, "LX048": {"T": "2.176"}}

    assert printed_values(checked(**thousands).row("LX045"))["torque"] == (2040, "Nm")


def test_a_number_that_nothing_settles_names_the_setting():
    with pytest.raises(InputError, match=r"a.csv: line 2: .* set `decimal"):
        check_text({"a.csv": "d;D;Mt;Fax\n70;110;6.895;197\n80;120;9.880;247\n"})


def test_ratings_that_all_end_in_zeros_are_coarse_and_may_be_rounded_down():
    rounded = {
        number: {"T": torque}
        for number, torque in zip(
            ("LX045", "LX048", "LX050", "LX055", "LX060", "LX070", "LX075", "LX080"),
            (2000, 2100, 2200, 2600, 3100, 5400, 5800, 6200),
            strict=True,
        )
    }

    assert checked(**rounded).alarms == []


def test_a_title_row_does_not_rename_the_parts_of_a_sheet():
    body = table("d|D|T|Fax", "{d}|{D}|{T}|{F}", "").replace("\t", ";").lstrip()
    keys = [
        [part.part_number for part in check_text({"lx_200.csv": title + body}).normalized.parts]
        for title in ("", "Export 2026;;;\n;;;\n")
    ]

    assert keys[0] == keys[1]
    assert keys[0][0] == "200-20x47"


def test_two_bodies_of_one_size_get_two_keys():
    other = table("d|D|T|Fax", "{d}|{D}|{pw}|{pn}", "")
    result = text(table("d|D|T|Fax", "{d}|{D}|{T}|{F}") + other)

    assert len({part.part_number for part in result.normalized.parts}) == 32


def test_a_dimension_table_over_two_pages_still_joins_its_performance_table(tmp_path):
    sizes = table("Part Number|d (mm)|D (mm)", "{number}|{d}|{D}")
    ratings = table("d (mm)|Torque (Nm)|Thrust (kN)", "{d}|{T}|{F}", "Performance")
    typeset_text(tmp_path / "lx.pdf", f"{sizes}\n{ratings}", size=24)
    result = check_files([tmp_path / "lx.pdf"])

    assert {result.row(number).cells["part_number"].page for number in ("LX020", "LX080")} == {1, 2}
    assert [result.row(number).cells["torque"].value for number in ("LX020", "LX080")] == [
        280,
        6272,
    ]
