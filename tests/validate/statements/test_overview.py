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


def test_a_true_overview_confirms_the_cells_at_the_ends():
    checked = check(en=TEXT)
    results = [c for c in checked.validated.checks if c.rule == "overview-range"]
    assert [result.outcome for result in results] == ["passed"] * 12
    assert any(checked.row("KX40050").cells["torque"].id in r.confirms for r in results)


@pytest.mark.parametrize(
    ("old", "new", "suspect"),
    [
        ("310 – 775", "310 – 577", ("577", 775)),
        ("310 – 775", "372 – 775", ("372", 310)),
        ("20 – 50", "12 – 50", ("12", 20)),
        ("26 – 38", "26 – 83", ("83", 38)),
        ("0.79 –", "0.97 –", ("0.97", 0.7874)),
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


def test_both_ends_of_one_range_are_one_finding():
    [finding] = findings(changed("310 – 775", "330 – 820"))
    assert suspects(finding) == [("en.txt", "330", 310), ("en.txt", "820", 775)]


def test_a_smallest_shaft_in_a_sentence_answers_to_the_tables():
    [finding] = findings(check(en=catalog("KX40 fits shafts as small as 16 mm.")))
    assert suspects(finding) == [("en.txt", "16", 20)]
