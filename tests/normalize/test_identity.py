"""Series, names, makers, and the joins between tables."""

import pytest

from tests.makers import table
from tests.normalize.pages import Read
from tests.stages import check_text

RATINGS = "Size | Rated torque Nm | Weight kg\n10 | {} | 1.1\n20 | {} | 2.3\n30 | {} | 4.0"


def rated(heading, factor=1):
    return f"{heading}\n\n\n\n" + RATINGS.format(100 * factor, 250 * factor, 600 * factor)


@pytest.mark.parametrize(
    ("heading", "series"),
    [
        ("# Type G20 Standard Flanged Sleeve", "G20"),
        ("# SPACER TYPE SERIES 52", "52"),
        ("# KLX 250L DIMENSIONS", "KLX 250L"),
        ("# Flexible couplings KX 7\nDownload the most up-to-date version at our web site", "KX 7"),
        ("# VELKO couplings\n# Technical data", "VELKO"),
        ("# Cross roller bearings XR Series", "XR"),
        ("# Couplings KX20 to DIN 740\nFor sizes 10 to 30 see page 4.", "KX20"),
        ("# Baureihe BK5 – 230 V", "BK5"),
    ],
)
def test_a_size_takes_its_series_from_the_heading(heading, series):
    assert Read(rated(heading)).rows[f"{series.replace(' ', '-')}-20"].series == series


def test_a_series_keeps_its_decimal_part():
    body = table("d|D|T|Fax", "{d}|{D}|{T}|{F}", "").replace("\t", ";").lstrip()
    result = check_text({"assembly_3015.csv": body, "assembly_3015.1.csv": body})

    assert {row.series for row in result.normalized.rows} == {"3015", "3015.1"}
    assert len({part.part_number for part in result.normalized.parts}) == 32


@pytest.mark.parametrize(
    "printed", ["K-20*", "K-20 1)", "K-20²⁾", "K-20 (a)", "➀ K-20", "K-20 NEU"]
)
def test_a_mark_is_no_part_of_a_name(printed):
    assert Read(f"Model | Weight kg\nK-10 | 1\n{printed} | 2").names == ["K-10", "K-20"]


def test_one_cell_may_list_two_part_numbers():
    assert Read("Item no. | Weight g\n3700, 3712 | 43\n3701, 3713 | 44").names == [
        "3700",
        "3712",
        "3701",
        "3713",
    ]


def test_tables_join_by_their_sizes_and_not_by_position():
    sizes = "Size | A mm | B mm | C mm\n30 | 90 | 31 | 7\n10 | 50 | 11 | 3\n40 | 110 | 41 | 9"
    read = Read(f"{rated('# Couplings KX10')}\n\n{sizes}")

    assert (
        read.values("KX10-30").items() >= {"torque": (600, "Nm"), "dimension_A": (90, "mm")}.items()
    )
    assert "dimension_A" not in read.values("KX10-20")
    assert "torque" not in read.values("KX10-40")


def test_the_same_sizes_with_other_ratings_are_another_design():
    read = Read(rated("# Couplings KX10"), rated("# Couplings KX10 heavy", 2))

    assert read.values("KX10-20")["torque"] == (250, "Nm")
    assert read.values("KX10-heavy-20")["torque"] == (500, "Nm")


def test_a_table_that_is_printed_again_gives_no_new_parts():
    read = Read(rated("# Couplings KX10"), rated("# Couplings KX10 at a glance"))

    assert len(read.names) == 3
    assert [repeat.page for repeat in read.rows["KX10-20"].repeats] == [2, 2]


def test_a_table_of_misalignments_adds_to_parts_but_makes_none():
    limits = (
        "Misalignment\nSize | Axial mm | Radial mm | Angular °\n"
        "10 | 1 | 0.2 | 1\n20 | 2 | 0.3 | 1\n90 | 3 | 0.4 | 1"
    )
    read = Read(f"{rated('# Couplings KX10')}\n\n{limits}")

    assert len(read.names) == 3
    assert read.labelled("KX10-20")["Radial mm"] == (0.3, "mm")


def test_sizes_that_start_again_under_a_label_take_it_into_their_name():
    read = Read("""
        # Freewheels
        Type | Size | Rated torque Nm
        FK | 12 | 9
        ^ | 15 | 17
        FK-RS | 12 | 8
        ^ | 15 | 15
    """)

    assert read.names == ["FK-12", "FK-15", "FK-RS-12", "FK-RS-15"]


@pytest.mark.parametrize(
    ("imprint", "maker"),
    [
        ("© 2024 Velkor Drives, LLC. All rights reserved", "Velkor Drives"),
        ("Velkor Antriebe GmbH, Werkstraße 4\nwww.velkor.de\nSeals by Dicht AG", "Velkor Antriebe"),
        ("www.velkor.com\nAll Velkor couplings are balanced", "Velkor"),
        ("Seals by Dicht AG and Sello S.A.", ""),
    ],
)
def test_the_maker_is_taken_from_the_imprint(imprint, maker):
    assert Read(f"{rated('# KX10')}\n{imprint}").normalized.sources[0].manufacturer == maker
