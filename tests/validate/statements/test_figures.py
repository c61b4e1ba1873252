import textwrap

import pytest

from catalint.model.records.document import Document, Passage
from catalint.validate.statements import check_statements
from tests.statements import catalog, check, findings, suspects
from tests.validate.examples.helpers import context_of

RUNOUT = {
    "en": "Units are concentric within {} mm.",
    "de": "Der Rundlauf beträgt {} mm.",
    "fr": "La concentricité est de {} mm.",
}


def runouts(**figures):
    return check(**{code: catalog(RUNOUT[code].format(text)) for code, text in figures.items()})


def test_translations_that_agree_pass_but_confirm_nothing():
    checked = runouts(en="0.03", de="0,030", fr="0,03")
    [result] = [c for c in checked.validated.checks if c.rule == "stated-figure"]
    assert (result.outcome, result.confirms, findings(checked)) == ("passed", (), [])


def test_the_odd_translation_out_is_the_suspect():
    [finding] = findings(runouts(en="0.03", de="0,3", fr="0,03"))
    assert (finding.severity, suspects(finding)) == ("error", [("de.txt", "0,3", 0.03)])


def test_even_evidence_lists_both_candidates():
    [finding] = findings(runouts(en="0.03", de="0,05"))
    assert finding.severity == "warning"
    assert set(suspects(finding)) == {("en.txt", "0.03", 0.05), ("de.txt", "0,05", 0.03)}


def test_a_second_unit_breaks_the_tie_within_one_finding():
    english = catalog('Units are concentric within 0.5 mm (0.002").')
    [finding] = findings(check(en=english, de=catalog(RUNOUT["de"].format("0,05"))))
    assert suspects(finding) == [("en.txt", "0.5", 0.05)]


def test_translations_do_not_outvote_a_second_unit():
    english = catalog('Units are concentric within 0.5 mm (0.002").')
    [finding] = findings(check(en=english, de=catalog(RUNOUT["de"].format("0,5"))))
    assert suspects(finding) == [("en.txt", "0.5", 0.0508), ("en.txt", "0.002", 0.01969)]


def test_a_finding_keeps_its_id_when_its_text_is_moved_and_wrapped():
    sentence = "With steel on steel, the temperature limits are -40°C to 120°C (-40°F to 284°F)."
    [plain] = findings(check(en=catalog(sentence)))
    [wrapped] = findings(check(en=catalog("A new line.", textwrap.fill(sentence, 66))))
    assert wrapped.id == plain.id
    assert [suspect.line for suspect in wrapped.suspects] == [5, 6]


@pytest.mark.parametrize(
    ("general", "severities"), [("0.3", ["warning"]), ("1.4", ["info"]), ("1", [])]
)
def test_a_general_figure_is_held_against_those_of_the_subseries(general, severities):
    lists = ("Axial movement", "Mini Series: 0.6 mm", "Standard Series: 1.4 mm")
    text = catalog(*lists, f"The hub will move axially by {general} mm.")
    assert [finding.severity for finding in findings(check(en=text))] == severities


@pytest.mark.parametrize(
    "text",
    [
        "Heat the hub to 100°C (212°F).",
        "Keep the hub 50°C (90°F) above the shaft.",
        'Shafts of 2" (50 mm) and 6" (150 mm) are stocked.',
        "Tighten to 100 ft lb (135 Nm).",
        "It pulls 450 lbs (2 kN) and weighs 11 lbs (5 kg).",
        "Use 40 Nm (20 mm) or 55 Nm (60 Nm).",
    ],
)
def test_values_that_agree_in_two_units_are_left_alone(text):
    assert findings(check(en=text)) == []


def test_a_decimal_point_in_an_inch_figure_is_no_thousands_mark():
    assert findings(check(de='Die Welle misst 1.250" (31,75 mm) bei 0,5 kg und 1,5 kN.')) == []


@pytest.mark.parametrize(
    "text", ["Tighten to 75 ft lb (120 Nm).", "Step\tAction\nLast\tTighten to 75 ft lb (120 Nm)\n"]
)
def test_two_units_that_disagree_are_one_finding_for_all_translations(text):
    [finding] = findings(check(en=text, de="Mit 75 ft lb (120 Nm) anziehen."))
    assert set(suspects(finding)) == {
        (source, raw, value)
        for source in ("en.txt", "de.txt")
        for raw, value in (("75", 88.51), ("120", 101.7))
    }


@pytest.mark.parametrize(
    ("second", "raws"),
    [
        (".07mm for bores over 60mm", []),
        (".07mm for bores over 80mm", [["60", "80"]]),
        (".02mm for bores over 60mm", [[".04", ".02"]]),
    ],
)
def test_bands_join_up_and_widen(second, raws):
    checked = check(en=catalog(f"Tolerance\n\nT = .04mm for bores up to 60mm\n{second}"))
    assert [[suspect.raw for suspect in f.suspects] for f in findings(checked)] == raws


def test_three_different_figures_are_taken_to_be_for_different_things():
    assert findings(runouts(en="0.03", de="0,05", fr="0,08")) == []


@pytest.mark.parametrize(("neighbour", "count"), [("( 10.2 mm )", 0), ("( 12.7 mm )", 1)])
def test_a_callout_is_not_paired_with_its_neighbour_where_it_has_a_partner(neighbour, count):
    drawing = [Passage(text, page=1) for text in ("0.40 in ( 3.3 mm )", neighbour)]
    results = check_statements(context_of([Document("drawing.pdf", drawing)]))
    assert len(results[1]) == count
