import pytest
from pytest import approx

from catalint import CatalintError
from tests.sizing.choosing import FOOT_POUND, INCH, choose, failed, numbers, tried, with_value


def test_every_series_and_material_that_fits_is_ranked_by_its_margin():
    selection = choose(torque="180Nm", kind="bushing")
    ratings = {
        "T301020": 364,
        "B401020": 335,
        "TTQM2035": 303,
        "6202811DC": 273 * 1.1,
        "6202811UP": 273,
        "TTQM2035DC": 303 * 0.9,
        "T601020": 262,
        "T901020": 234,
        "B801020": 210,
        "TTQM2035EN": 303 * 0.6,
    }
    assert numbers(selection.candidates) == list(ratings)
    assert [c.margin for c in selection.candidates] == approx([t / 180 for t in ratings.values()])
    assert {c.part_number: failed(c) for c in selection.rejected} == {
        number: ["torque"] for number in ("6202811EN", "TTQM2035SS", "6990811")
    }
    assert selection.shortfall is None


def test_a_rating_cites_the_line_that_prints_it():
    assert tried("TTQM2035").source == "fenner-keyless-en.txt:1288"
    assert tried("TTQM2035", edition="trantorque-m").source == "trantorque-m-en.txt:59"


def test_a_load_equal_to_the_rating_holds_in_any_unit_and_a_larger_one_does_not():
    assert failed(tried("6410100", "25.4mm", f"{317 * 12}inlb")) == []
    assert failed(tried("6410100", "25.4mm", "317.1ftlb")) == ["torque"]


def test_only_the_same_nominal_size_fits():
    assert "6202160UP" in numbers(choose("19.05mm", "10Nm").candidates)
    assert "6202160UP" not in numbers(choose("19mm", "10Nm").candidates)
    assert "6202300UP" in numbers(choose("1.188in", "10Nm").candidates)


@pytest.mark.parametrize(
    ("part", "shaft", "foot_pounds"),
    [
        ("B0241", "5/8in", 138),
        ("B0241", "0.774in", 278),
        ("B0241", "0.7in", 138 + (278 - 138) * (0.7 - 0.625) / (0.774 - 0.625)),
        ("HHC0241", "0.7in", 69 + (139 - 69) * (0.7 - 0.625) / (0.774 - 0.625)),
        ("H0504", "42mm", 1475),
        ("HWK0152011", "11/16in", 145),
    ],
)
def test_discs_half_discs_and_couplings_are_rated_on_the_given_shaft(part, shaft, foot_pounds):
    assert tried(part, shaft, "10Nm").torque_nm == approx(foot_pounds * FOOT_POUND)


def test_a_disc_is_never_extrapolated():
    selection = choose("0.78in", "10Nm", part="B0241")
    assert selection.candidates == selection.rejected == ()


def test_what_a_rating_takes_for_granted_is_stated():
    assert any("may fall by 50%" in text for text in tried("HS0301").conditions)
    assert any("does not centre itself" in text for text in tried("B401020").conditions)
    assert any("joins two shafts" in text for text in tried("HWK0152010", "5/8in").conditions)


def test_a_disputed_rating_counts_at_its_lower_candidate_with_a_warning():
    part = tried("H1853", "5-5/8in", "80000ftlb")
    assert part.torque_nm == approx(68_647 * FOOT_POUND)
    assert failed(part) == ["torque"]
    assert "68,647 ft lb or 86,847 ft lb" in part.warnings[0]


@pytest.mark.parametrize(
    "dispute", [{"suggestion": 130.0}, {"agreement": "conflict", "candidates": "130 303"}]
)
def test_a_lower_suggestion_or_print_counts_against_a_part(dispute):
    part = tried("TTQM2035", data=with_value("TTQM2035", "torque", status="disputed", **dispute))
    assert (part.torque_nm, failed(part)) == (130, ["torque"])


def test_a_part_whose_bore_is_disputed_is_not_recommended():
    data = with_value("TTQM2035", "shaft_diameter", status="disputed", suggestion=22.0)
    assert failed(tried("TTQM2035", data=data)) == ["shaft"]


@pytest.mark.parametrize(("part", "shaft"), [("B802004", "1/4in"), ("HWK0602204", "2-1/4in")])
def test_an_incomplete_part_is_never_recommended(part, shaft):
    assert failed(tried(part, shaft, "1Nm")) == ["data"]


@pytest.mark.parametrize(
    ("load", "words"),
    [
        (("20mm", "2000Nm"), "T301020, fails on torque (2,000 Nm needed, 364 Nm available)"),
        (("3.5mm", "1Nm"), f"No part is made for a 3.5 mm shaft. Nearest: {INCH / 8} mm and 4 mm."),
        (("13mm", "1Nm"), "adapter sleeve"),
    ],
)
def test_when_nothing_fits_the_requirement_that_failed_is_named(load, words):
    selection = choose(*load)
    assert selection.candidates == ()
    assert words in selection.shortfall


def test_what_was_not_checked_is_listed():
    assert any(topic.startswith("the hub") for topic in choose().not_checked)
    assert "bending and radial load (none given)" in choose(thrust="1kN").not_checked


def test_names_narrow_the_choice():
    found = choose(torque="10Nm", series="trantorque", material="stainless").candidates
    assert numbers(found) == ["TTQM2035SS", "6990811"]
    assert numbers(choose(edition="trantorque-m-de.txt").candidates) == ["TTQM2035"]


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ({"edition": "1999"}, "there are: fenner-keyless, trantorque-m"),
        ({"part": "TTQM2053"}, "try TTQM2035"),
        ({"kind": "wrench"}, "try bushing, coupling or shrink_disc"),
    ],
)
def test_an_unknown_name_is_refused_with_the_known_ones(option, message):
    with pytest.raises(CatalintError, match=message):
        choose(**option)
