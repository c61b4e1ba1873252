from tests.statements import ENGLISH, FACTORS, MACHINES, catalog, chart, check, series, stated

TWO_SERIES = [series("KX40"), series("KX55", 44)]


def statuses(checked):
    return [table.status for table in checked.normalized.tables if table.family != "bushing"]


def test_a_table_of_limits_gives_each_series_its_own():
    table = "Series\tMa\nKX40\tup to 10% higher or up to 25% lower\nKX55\tup to 15% lower"
    checked = check(en=catalog("The tightening torque may be changed:", table, tables=TWO_SERIES))
    assert stated(checked, "series_facts") == {
        "KX40": {"install_torque_increase": 10, "install_torque_decrease": 25},
        "KX55": {"install_torque_decrease": 15},
    }
    assert statuses(checked) == ["mapped"]


def test_an_overview_may_go_on_without_its_first_column():
    first = "Series\tShaft range\tAxial movement\nKX40\t20 – 50 mm\tNo\nKX55\t20 – 50 mm\t0.5 mm"
    second = "\tSelf-locking\tBalance\n\tYes\tGood\n\tNo\tFair"
    checked = check(en=catalog(first, second, tables=TWO_SERIES))
    assert stated(checked, "series_ranges")["KX55/metric"]["shaft_diameter_to"] == 50
    assert stated(checked, "stated_figures")["KX40"] == {"axial_movement": 0}
    assert stated(checked, "series_facts")["KX55"] == {"self_locking": "no", "balance": "fair"}


def test_stress_factors_are_for_the_series_that_head_their_column():
    table = (
        "KX40\tKX55\nB/L < 1.4 C = 1.0\tB/L < 1.2 C = 1.0\nB/L ≥ 1.4 C = 0.7\t1.2 ≤ B/L < 3 C = 0.9"
    )
    factors = stated(check(en=catalog(table, tables=TWO_SERIES)), "stress_factors")
    assert factors["KX40/case 2"] == {"width_ratio_from": 1.4, "stress_factor": 0.7}
    assert list(factors["KX55/case 2"].values()) == [1.2, 3, 0.9]


def test_tolerance_bands_belong_to_the_table_below_them():
    note = "Tolerance\n\nD -0/+T\nT = .04mm for bores up to 60mm\n.07mm for bores over 60mm"
    checked = check(en=catalog(tables=[TWO_SERIES[0], note, TWO_SERIES[1]]))
    shared = {"size_of": "bore", "bore_limits": "-0/+T"}
    assert stated(checked, "tolerances") == {
        "KX55/band 1 of 2": {"tolerance": 0.04, "size_up_to": 60, **shared},
        "KX55/band 2 of 2": {"tolerance": 0.07, "size_over": 60, **shared},
    }


def test_a_flattened_chart_gives_factors_and_machines():
    checked = check(en=catalog(chart(*ENGLISH, MACHINES, FACTORS)))
    factors = stated(checked, "service_factors")
    assert len(factors) == 9
    assert factors["KX40/multi-cylinder engine/heavy"]["service_factor"] == 2.0
    machines = stated(checked, "driven_machines").values()
    assert [(row["machine"], row["load_class"]) for row in machines][1:3] == [
        ("Belts (uniform load)", "even"),
        ("Hoists", "moderate"),
    ]


def test_an_unknown_heading_takes_the_class_left_over_and_says_so():
    classes = ("Driven machines\n\nQuiet running", *ENGLISH[0][1:])
    rows = check(en=catalog(chart(classes, ENGLISH[1], MACHINES, FACTORS))).normalized.rows
    fans = next(row for row in rows if row.family == "driven_machines")
    assert (fans.cells["machine"].text, fans.cells["load_class"].text) == ("Fans", "even")
    assert fans.cells["load_class"].inferred


def test_a_crossed_table_of_factors_is_read_either_way_round():
    classes, movers = ENGLISH
    grid = [("Load", *movers), *((c, *row) for c, row in zip(classes, FACTORS, strict=True))]
    for rows in (grid, zip(*grid, strict=True)):
        checked = check(en=catalog("\n".join(map("\t".join, rows))))
        factors = stated(checked, "service_factors")
        assert factors["KX40/electric motor/heavy"]["service_factor"] == 1.8
        assert statuses(checked) == ["mapped"]


def test_contents_and_tick_charts_are_ignored_but_other_tables_are_not():
    contents = "Contents\n\nOverview\t2\nSizing\t5\nTables\t9"
    ticks = "Feature\tOurs\tKeys\nNo backlash\t•\t\nEasy removal\t•\t•"
    other = "Paint\tMay\tJune\tJuly\nRed\t4\t5\t2\nBlue\t7\t1\t3\nGreen\t2\t9\t8"
    checked = check(en=catalog(contents, "Compared", ticks, "Stock", other))
    assert statuses(checked) == ["ignored", "ignored", "unmapped"]
