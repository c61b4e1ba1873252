from tests.statements import (
    ENGLISH,
    FACTORS,
    FRENCH,
    ITALIAN,
    MACHINES,
    catalog,
    chart,
    check,
    findings,
    suspects,
)

SLIPPED = (FACTORS[0], ("1.3", "1.6", "1.7"), FACTORS[2])


def text(words, factors=FACTORS, machines=MACHINES):
    return catalog(chart(*words, machines, factors))


def test_a_sound_chart_raises_nothing():
    assert findings(check(en=text(ENGLISH), fr=text(FRENCH), it=text(ITALIAN))) == []


def test_a_factor_that_differs_in_one_translation_is_an_error():
    [finding] = findings(check(en=text(ENGLISH), fr=text(FRENCH, SLIPPED), it=text(ITALIAN)))
    assert (finding.severity, suspects(finding)) == ("error", [("fr.txt", "1.6", 1.5)])


def test_a_slip_that_all_translations_share_breaks_the_even_steps():
    [finding] = findings(check(en=text(ENGLISH, SLIPPED), fr=text(FRENCH, SLIPPED)))
    assert finding.severity == "warning"
    assert suspects(finding) == [("en.txt", "1.6", 1.5), ("fr.txt", "1.6", 1.5)]


def test_a_chart_without_even_steps_is_not_held_to_them():
    uneven = (("1.0", "1.2", "1.5"), ("1.3", "1.6", "2.0"), ("1.8", "2.3", "3.0"))
    assert findings(check(en=text(ENGLISH, uneven))) == []


def test_a_machine_in_two_classes_is_one_finding_for_all_translations():
    english = text(ENGLISH, machines=(["Fans"], ["Kilns"], ["Kiln", "Shredders"]))
    french = text(FRENCH, machines=(["Ventilateurs"], ["Fours"], ["Fours", "Broyeurs"]))
    [finding] = findings(check(en=english, fr=french))
    assert [suspect.raw for suspect in finding.suspects] == ["Kilns", "Kiln", "Fours", "Fours"]
