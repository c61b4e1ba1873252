import pytest

from catalint.knowledge import load_knowledge
from catalint.model.errors import InputError
from tests.stages import check_text
from tests.statements import catalog, check, series, stated

TWO_SERIES = [series("KX40"), series("KX55", 44)]


@pytest.mark.parametrize(
    ("language", "sentence"),
    [
        ("en", "Turn the shaft to a finish of 0.4 to 1.6 µm."),
        ("de", "Die Rautiefe soll 0,4 bis 1,6 µm betragen."),
        ("es", "La rugosidad debe estar entre 0,4 y 1,6 µm."),
        ("fr", "La rugosité doit être de 0,4 à 1,6 µm."),
        ("it", "La rugosità deve essere tra 0,4 e 1,6 µm."),
    ],
)
def test_a_fact_has_one_key_in_every_language(language, sentence):
    figures = stated(check(**{language: catalog(sentence)}), "stated_figures")
    assert figures == {"KX40": {"finest_finish": 0.4, "roughest_finish": 1.6}}


def test_a_list_of_values_takes_its_topic_from_the_lead_in():
    text = catalog(
        "Axial movement",
        "Expect about:",
        "Mini Series: 0.6 mm",
        "Standard Series: 1.4 mm",
        "Order a spacer of 5 mm with it.",
    )
    assert stated(check(en=text), "stated_figures") == {
        "KX40/mini": {"axial_movement": 0.6, "subseries": "mini"},
        "KX40/standard": {"axial_movement": 1.4, "subseries": "standard"},
    }


def test_a_temperature_difference_has_no_offset():
    rows = check(en=catalog("The temperature may vary by 90°F.")).normalized.rows
    [swing] = [row.cells["temperature_swing"] for row in rows if row.family == "stated_figures"]
    assert swing.interval.middle == pytest.approx(50)


def test_a_fact_is_for_the_series_of_its_sentence_else_of_its_heading_else_of_its_kind():
    text = catalog(
        "All locking assemblies are rated at a friction coefficient of 0.12.",
        "Series KX55",
        "- Stiffer than other locking assemblies",
        "- Bending moment up to 0.4 × Mt",
        "KX40 takes a bending moment of 0.3 × Mt.",
        tables=TWO_SERIES,
    )
    assert stated(check(en=text), "series_facts") == {
        "KX40": {"friction_coefficient": 0.12, "bending_ratio": 0.3},
        "KX55": {"friction_coefficient": 0.12, "bending_ratio": 0.4},
    }


def test_two_figures_for_one_fact_in_one_sentence_are_left_unread():
    text = catalog("On a 20 mm shaft the axial movement is 0.7 mm.")
    assert stated(check(en=text), "stated_figures") == {}


def test_a_document_without_parts_states_nothing_about_them():
    checked = check(en="Gear motors\n\nThe temperature limits are -10°C to 40°C.\n")
    assert checked.normalized.rows == []


def test_users_add_a_fact_in_yaml(tmp_path):
    own = tmp_path / "own.yaml"
    own.write_text(
        "quantities: {chamfer: {dimension: length}}\n"
        "statements:\n"
        "  facts: {chamfer: {gives: [chamfer], about: [chamfer]}}\n"
        "  languages: {en: {topics: {chamfer: [chamfer, lead-in]}}}\n"
    )
    checked = check_text({"a.txt": catalog("Give the hub a lead-in of 2 mm.")}, extensions=[own])
    assert stated(checked, "series_facts") == {"KX40": {"chamfer": 2}}


@pytest.mark.parametrize(
    ("fact", "cause"),
    [
        ("{gives: [runout], about: [wobble]}", "topic 'wobble'"),
        ("{gives: [wobble], about: [shaft]}", "'wobble' is not among the quantities"),
        ("{gives: [runout], about: [shaft], units: [cubit]}", "'cubit' is not among the units"),
        ("{gives: [runout], about: [shaft], before: '('}", "regular expression"),
    ],
)
def test_a_faulty_fact_is_refused_with_its_cause(tmp_path, fact, cause):
    own = tmp_path / "own.yaml"
    own.write_text(f"statements: {{facts: {{mine: {fact}}}}}")
    with pytest.raises(InputError, match=cause):
        load_knowledge([own])


@pytest.mark.parametrize(
    ("lines", "fact"),
    [
        (["The bending moment may reach 0.3 times the rated torque."], {"bending_ratio": 0.3}),
        (["The friction coefficient is 0.14."], {"friction_coefficient": 0.14}),
        (
            ["Adapter sleeves", "The shaft carries a torque of 1.2 × T."],
            {"sleeve_torque_factor": 1.2},
        ),
        (["KX40 shrink disc", "The largest shaft is the bore / 1.25."], {"section_ratio": 1.25}),
        (
            ["On a web over 1.5 times the width, the torque is reduced by 30%."],
            {"web_width_ratio": 1.5, "wide_web_torque_decrease": 30},
        ),
        (["Starting puts 2 × the torque on the shaft."], None),
    ],
)
def test_a_bare_number_is_known_by_its_role_and_its_section_whatever_the_symbols(lines, fact):
    assert stated(check(en=catalog(*lines)), "series_facts").get("KX40") == fact


def test_a_size_with_its_deviations_is_no_tolerance():
    text = catalog("Tolerances", 'T = .284" + .000", -.009" when machined.')
    assert stated(check(en=text), "tolerances") == {}
