import pytest

from tests.statements import catalog, check, findings, series, suspects

OVERVIEW = (
    "Series\tShaft range\tLength range\tTorque range\n"
    "KX40\t20 – 50 mm\t26 – 38 mm\t310 – 775 Nm\n"
    "KX55\t0.79 – 1.97 in\t26 – 38 mm\t440 – 1,100 Nm"
)
TEXT = catalog(OVERVIEW, tables=[series("KX40"), series("KX55", 44)])


def changed(old, new):
    assert old in TEXT
    return check(en=TEXT.replace(old, new, 1))


def test_a_true_overview_passes_but_confirms_nothing():
    checked = check(en=TEXT)
    results = [c for c in checked.validated.checks if c.rule == "overview-range"]
    assert [result.outcome for result in results] == ["passed"] * 12
    assert any(checked.row("KX40050").cells["torque"].id in r.observations for r in results)
    assert not any(result.confirms for result in results)


@pytest.mark.parametrize(
    ("old", "new", "suspect"),
    [
        ("310 – 775", "310 – 577", ("577", 775)),
        ("310 – 775", "372 – 775", ("372", 310)),
        ("20 – 50", "12 – 50", ("12", 20)),
        ("26 – 38", "26 – 83", ("83", 38)),
    ],
)
def test_a_slip_in_the_overview_is_named_with_the_tabled_value(old, new, suspect):
    [finding] = findings(changed(old, new))
    assert (finding.severity, suspects(finding)) == ("error", [("en.txt", *suspect)])


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("\t775\t", "\t577\t"),
        ("\t775\t", "\t7775\t"),
        ("\t465\t", "\t46\t"),
        ("KX40020\t20\t", "KX40020\t28\t"),
        ("\t23\t32\t", "\t23\t82\t"),
    ],
)
def test_one_misprinted_cell_does_not_make_the_overview_a_suspect(old, new):
    assert findings(changed(old, new)) == []


def test_a_lone_end_cell_that_leaps_is_doubted_before_the_overview():
    text = TEXT.replace("26 – 38", "26 – 42", 1).replace("71\t29\t38", "71\t29\t{}", 1)
    assert [len(findings(check(en=text.format(length)))) for length in (42, 46, 92)] == [0, 1, 0]


def test_a_converted_range_is_checked_unless_it_is_about_other_parts():
    [finding] = findings(changed("0.79 –", "0.97 –"))
    assert (finding.severity, suspects(finding)) == ("warning", [("en.txt", "0.97", 0.7874)])
    assert findings(changed("0.79 – 1.97", "3/4 – 2 1/2")) == []


def test_a_row_for_a_series_without_tables_is_not_held_against_its_brand():
    overview = OVERVIEW.replace("KX", "Gripex KX") + "\nGripex KX90\t60 – 90 mm\t\t"
    tables = [
        series(name, t).replace("KX", "Gripex KX", 1) for name, t in (("KX40", 31), ("KX55", 44))
    ]
    checked = check(en=catalog(overview, tables=tables))
    results = [c.outcome for c in checked.validated.checks if c.rule == "overview-range"]
    assert results == ["passed"] * 12


def test_both_ends_of_one_range_are_one_finding():
    [finding] = findings(changed("310 – 775", "330 – 820"))
    assert suspects(finding) == [("en.txt", "330", 310), ("en.txt", "820", 775)]


def test_a_smallest_shaft_in_a_sentence_answers_to_the_tables():
    [finding] = findings(check(en=catalog("KX40 fits shafts as small as 16 mm.")))
    assert suspects(finding) == [("en.txt", "16", 20)]
