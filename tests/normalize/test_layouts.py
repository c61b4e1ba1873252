"""Every layout of a product table gives parts."""

import pytest

from tests.normalize.pages import Read


def test_products_in_columns_share_a_value_that_spans_them():
    read = Read("""
        # Servo motors
        Model | < | MX100 | MX200 | MX400
        Rated output | W | 100 | 200 | 400
        Rated torque | N·m | 0.32 | 0.64 | 1.27
        Rated speed | min⁻¹ | 3,000 | < | <
        Rated current | A | 0.9 | 1.6 | 2.7
        Rotor inertia | ×10⁻⁴ kg·m² | 0.05 | 0.17 | 0.28
    """)

    assert read.names == ["MX100", "MX200", "MX400"]
    assert read.rows["MX400"].family == "motor"
    assert read.values("MX400") == {
        "rated_power": (400, "W"),
        "torque": (1.27, "Nm"),
        "rated_speed": (3000, "rpm"),
        "rated_current": (2.7, "A"),
        "inertia": (0.28, "10⁻⁴ kg m²"),
    }


def test_sizes_in_columns_take_their_series_from_the_title():
    read = Read("""
        # Bellows couplings series BK2
        Size | < | < | 15 | 30 | 60
        Rated torque | (Nm) | TKN | 15 | 30 | 60
        Overall length | (mm) | A | 59 | 69 | 83
        Approx. weight | (kg) | | 0.16 | 0.26 | 0.48
    """)

    assert read.values("BK2-30") == {
        "torque": (30, "Nm"),
        "overall_length": (69, "mm"),
        "mass": (0.26, "kg"),
    }


def test_series_side_by_side_share_dimensions_but_not_ratings():
    read = Read("""
        # Locking assemblies
        d mm | D mm | Only KL 21 | KL 20 | < | KL 21 | <
        ^ | ^ | D1 mm | Mt Nm | Fax kN | Mt Nm | Fax kN
        20 | 47 | 53 | 520 | 52 | 320 | 32
        25 | 50 | 56 | 650 | 52 | 400 | 32
        30 | 55 | 61 | 780 | 52 | - | -
    """)

    assert read.names == ["KL-20-20x47", "KL-20-25x50", "KL-20-30x55", "KL-21-20x47", "KL-21-25x50"]
    assert [read.values(f"KL-{n}-25x50")["torque"][0] for n in (20, 21)] == [650, 400]
    assert ["dimension_D1" in read.values(f"KL-{n}-25x50") for n in (20, 21)] == [False, True]


def test_groups_with_their_own_part_numbers_are_parts_of_their_own():
    read = Read("""
        # Sprockets
        Teeth | Pitch diameter mm | Simplex | < | Duplex | <
        ^ | ^ | Part no. | Weight kg | Part no. | Weight kg
        12 | 49.07 | S-0812 | 0.21 | D-0812 | 0.33
        13 | 53.07 | S-0813 | 0.26 | D-0813 | 0.41
    """)

    assert read.values("D-0813") == {
        "teeth": (13, ""),
        "pitch_diameter": (53.07, "mm"),
        "mass": (0.41, "kg"),
    }
    assert {row.family for row in read.rows.values()} == {"sprocket"}


def test_rows_under_one_size_are_its_operating_points():
    read = Read("""
        # Jaw couplings JX
        Size | Spider | Rated torque [Nm] | Max. speed [rpm] | Weight [kg]
        24 | 92 Shore A | 35 | 10600 | 0.6
        ^ | 98 Shore A | 60 | ^ | ^
        28 | 92 Shore A | 95 | 8500 | 1.0
        ^ | 98 Shore A | 160 | ^ | ^
    """)
    points = read.points("JX-28")

    assert [(condition[-10:], point["torque"][0]) for condition, point in points.items()] == [
        ("92 Shore A", 95),
        ("98 Shore A", 160),
    ]
    assert read.values("JX-28")["torque"] == (95, "Nm")


def test_conditions_in_the_header_are_operating_points():
    read = Read("""
        # Jaw couplings JX
        Size | Rated torque [Nm] | < | Weight [kg]
        ^ | 92 ShA | 98 ShA | ^
        24 | 35 | 60 | 0.6
        28 | 95 | 160 | 1.0
    """)

    assert {c: p["torque"][0] for c, p in read.points("JX-24").items()} == {
        "92 ShA": 35,
        "98 ShA": 60,
    }
    assert read.rows["JX-24"].cells["torque"].label == "Rated torque [Nm] / 92 ShA"


def test_groups_of_conditions_repeat_their_labels():
    read = Read("""
        # Worm gear units WG
        Size | Ratio | n1 = 1400 rpm | < | n1 = 900 rpm | <
        ^ | ^ | Torque Nm | Power kW | Torque Nm | Power kW
        30 | 10 | 18 | 0.33 | 20 | 0.24
        ^ | 20 | 19 | 0.19 | 21 | 0.14
        40 | 10 | 40 | 0.71 | 44 | 0.52
        ^ | 20 | 41 | 0.39 | 45 | 0.29
    """)
    point = read.points("WG-40")["Ratio 20, n1 = 900 rpm"]

    assert (point["torque"], point["rated_power"]) == ((45, "Nm"), (0.29, "kW"))
    assert len(read.points("WG-30")) == 4


def test_the_cells_of_a_matrix_do_not_take_the_unit_of_its_axis():
    read = Read("""
        # Gear couplings GX
        Power ratings (kW)
        Size | Speed (rpm) | < | < | <
        ^ | 100 | 500 | 1000 | 1500
        10 | 1.2 | 6.0 | 12 | 18
        15 | 2.5 | 12.5 | 25 | 37.5
        20 | 4.4 | 22 | 44 | 66
    """)
    points = read.points("GX-15")

    assert list(points) == ["100 rpm", "500 rpm", "1000 rpm", "1500 rpm"]
    assert list(points["500 rpm"].values()) == [(12.5, "kW")]


def test_a_pump_gives_its_head_at_each_flow():
    read = Read("""
        # Centrifugal pumps
        Model | Power | < | Q m³/h | 0 | 1.2 | 2.4 | 3.6 | 4.8
        ^ | kW | HP | Q l/min | 0 | 20 | 40 | 60 | 80
        CP 130 | 0.37 | 0.5 | H m | 23 | 21 | 19 | 17 | 14
        CP 150 | 0.75 | 1 | ^ | 29.5 | 28.5 | 27 | 25 | 22
        CP 170 | 1.1 | 1.5 | ^ | 41 | 40 | 38 | 35 | 30
    """)
    points = list(read.points("CP 150").values())

    assert read.values("CP 150")["rated_power"] == (0.75, "kW")
    assert [value for p in points for value in p.values() if value[1] == "m"] == [
        (head, "m") for head in (29.5, 28.5, 27, 25, 22)
    ]


@pytest.mark.parametrize("caption", ["Load ratings (pounds/newtons)", "Load ratings"])
def test_two_lines_print_one_value_in_two_units(caption):
    read = Read(f"""
        # Roller bearings
        {caption}
        Bearing number | Dynamic load rating | Static load rating
        1205 | 5000 | 6100
        ^ | 22200 | 27100
        1206 | 7000 | 8900
        ^ | 31100 | 39600
        1207 | 9000 | 11800
        ^ | 40000 | 52500
    """)
    row = read.rows["1206"]

    assert (row.family, row.point) == ("bearing", 0)
    assert read.values("1206")["dynamic_load_rating"] == (7000, "lbf")
    assert [(repeat.value, repeat.unit) for repeat in row.repeats] == [(31100, "N"), (39600, "N")]


@pytest.mark.parametrize("cell", ["{} ({})", "{} / {}", "{} [{}]", "{} {}"])
def test_one_cell_prints_one_value_in_two_units(cell):
    rows = (("C1", "1.25", "31.8"), ("C2", "1.50", "38.1"), ("C3", "2.00", "50.8"))
    body = "".join(f"\n{name} | {cell.format(a, b)} | 1.5" for name, a, b in rows)
    read = Read(f"Part no. | Length in (mm) | Weight lb{body}")

    assert read.values("C2")["field_length"] == (1.5, "in")
    assert [(repeat.value, repeat.unit) for repeat in read.rows["C2"].repeats] == [(38.1, "mm")]


def test_a_pair_that_converts_no_units_stays_as_printed():
    read = Read("""
        Part no. | Torque Nm (ft lb) | Weight kg
        C-10 | 10 (20) | 1.5
        C-20 | 20 (45) | 1.9
        C-30 | 30 (50) | 2.5
    """)

    assert read.values("C-20") == {"mass": (1.9, "kg")}
    assert "20 (45)" in {cell.text for cell in read.rows["C-20"].cells.values()}


def test_a_data_sheet_is_one_part():
    read = Read("""
        # Induction motor
        Product code: 4711082
        Power | 5.5 kW | Poles | 4
        Rated speed | 1460 rpm | Rated torque | 36 Nm
        Starting torque | 79 Nm | Weight | 62 kg
    """)

    assert read.names == ["4711082"]
    assert read.values("4711082").items() >= {"torque": (36, "Nm"), "mass": (62, "kg")}.items()
    assert read.labelled("4711082")["Starting torque"] == (79, "Nm")


def test_a_data_sheet_takes_its_name_from_its_title():
    read = Read("""
        # Deep groove ball bearing 6205-2RS
        Bore diameter | d | 25 | mm
        Outside diameter | D | 52 | mm
        Width | B | 15 | mm
        Dynamic load rating | C | 14.8 | kN
        Static load rating | C0 | 7.8 | kN
    """)

    assert read.names == ["6205-2RS"]
    assert read.values("6205-2RS")["static_load_rating"] == (7.8, "kN")


def test_a_second_half_may_lack_some_columns():
    read = Read("""
        # Sprockets No. 40
        Teeth | Pitch dia., mm | OD, mm | Max. bore, mm | Teeth | Pitch dia., mm | OD, mm
        10 | 41.10 | 46.7 | 16 | 13 | 53.07 | 59.1
        11 | 45.08 | 50.9 | 19 | 14 | 57.07 | 63.3
        12 | 49.07 | 55.0 | 22 | 15 | 61.08 | 67.4
    """)

    assert read.names == [f"No.-40-{teeth}" for teeth in range(10, 16)]
    assert read.values("No.-40-14")["pitch_diameter"] == (57.07, "mm")


def test_names_may_stand_at_the_right_of_values_that_a_group_shares():
    read = Read("""
        # Deep groove ball bearings
        Principal dimensions | < | < | Basic load ratings | < | Limiting speed | Mass | Designation
        d | D | B | C | C0 | | |
        mm | < | < | kN | < | r/min | kg | -
        20 | 42 | 12 | 9.95 | 5 | 24 000 | 0.067 | 6004
         | 47 | 14 | 13.5 | 6.55 | 20 000 | 0.11 | 6204
         | 52 | 15 | 16.8 | 7.8 | 19 000 | 0.14 | 6304
        25 | 47 | 12 | 11.9 | 6.55 | 20 000 | 0.078 | 6005
         | 52 | 15 | 14.8 | 7.8 | 18 000 | 0.13 | 6205
    """)

    assert read.values("6205") == {
        "shaft_diameter": (25, "mm"),
        "outer_diameter": (52, "mm"),
        "width": (15, "mm"),
        "dynamic_load_rating": (14.8, "kN"),
        "static_load_rating": (7.8, "kN"),
        "max_speed": (18000, "rpm"),
        "mass": (0.13, "kg"),
    }


def test_a_table_of_no_family_keeps_every_label_and_unit():
    read = Read("""
        # European I-beams
        | G | h | tw | A | Iy | Wel.y | iy | It | Iw x10⁻³
        | kg/m | mm | mm | cm² | cm⁴ | cm³ | cm | cm⁴ | cm⁶
        IPE 80 | 6.0 | 80 | 3.8 | 7.64 | 80.1 | 20.0 | 3.24 | 0.70 | 0.12
        IPE 100 | 8.1 | 100 | 4.1 | 10.3 | 171 | 34.2 | 4.07 | 1.20 | 0.35
        IPE 120 | 10.4 | 120 | 4.4 | 13.2 | 318 | 53.0 | 4.90 | 1.74 | 0.89
    """)
    labelled = read.labelled("IPE 100")

    assert read.rows["IPE 100"].family == "other"
    assert [
        labelled[key] for key in ("G / kg/m", "h / mm", "A / cm²", "Iy / cm⁴", "Wel.y / cm³")
    ] == [
        (8.1, "kg/m"),
        (100, "mm"),
        (10.3, "cm²"),
        (171, "cm⁴"),
        (34.2, "cm³"),
    ]
    assert len(labelled) == 9


def test_sizes_without_a_name_are_named_by_the_columns_that_tell_them_apart():
    read = Read("""
        # Square hollow sections SHS
        B mm | t mm | Mass kg/m | Area cm²
        40 | 3.0 | 3.41 | 4.34
        ^ | 4.0 | 4.39 | 5.59
        50 | 3.0 | 4.35 | 5.54
        ^ | 4.0 | 5.64 | 7.19
    """)

    assert read.names == ["SHS-40x3.0", "SHS-40x4.0", "SHS-50x3.0", "SHS-50x4.0"]


@pytest.mark.parametrize(
    ("page", "reason"),
    [
        (
            """
            Service factors
            Type | 3 h | 10 h | 24 h
            Pump 1 | 1.0 | 1.25 | 1.5
            Fan 2 | 1.25 | 1.5 | 1.75
            Mill 3 | 1.5 | 1.75 | 2.0
            """,
            "it lists service factors",
        ),
        (
            """
            Shaft tolerances
            Size | Over mm | Up to mm | Upper mm | Lower mm
            1 | 10 | 18 | 0.012 | 0.001
            2 | 18 | 30 | 0.015 | 0.002
            3 | 30 | 50 | 0.018 | 0.002
            """,
            "it lists tolerances",
        ),
    ],
)
def test_some_tables_list_no_parts(page, reason):
    read = Read(page)

    assert (read.names, read.alarms) == ([], [])
    assert [(t.status, t.reason) for t in read.normalized.tables] == [("ignored", reason)]


def test_rows_of_figures_that_were_not_read_are_a_warning_with_page_and_reason():
    parts = "Part no. | Weight kg\nK-100 | 1.5\nK-200 | 2.5"
    [warning] = Read(parts, "7 | 2.5 | 13 | 4\n3 | 1.5 | 17 | 9\n8 | 4.5 | 11 | 2").alarms

    assert (warning.rule, warning.locations[0].page) == ("unmapped-tables", 2)
    assert "it has no header" in warning.message


def test_a_failure_on_one_table_leaves_the_others_standing(monkeypatch):
    from catalint.normalize.identity import products

    whole = products.conditions_of

    def failing(records, table, *rest):
        return whole(records, table, *rest) if table.shaped.grid.first.content.page == 1 else 1 / 0

    monkeypatch.setattr(products, "conditions_of", failing)
    read = Read("Part no. | Weight kg\nK-100 | 1.5", "Part no. | Mass kg\nK-200 | 2.5")

    assert read.names == ["K-100"]
    assert [(f.locations[0].page, "catalint failed" in f.message) for f in read.alarms] == [
        (2, True)
    ]
