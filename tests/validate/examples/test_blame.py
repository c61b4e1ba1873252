"""Slips in examples of our own, in five languages."""

import pytest

from tests.stages import check_text
from tests.validate.examples.helpers import blamed, check, of_examples

ENGLISH = """Example: a motor of P = 7.5 kW at n = 1450 rpm drives a pump. Service factor K = 1.5.
T = 9550 · P / n = 9550 · 7.5 / 1450 = 49.4 Nm
Td = T · K = 49.4 · 1.5 = 74.1 Nm"""
GERMAN = """Beispiel: Motor 160 kW, 1485 1/min, Betriebsfaktor 1,4.
TAN = 9550 • 160 kW / 1485 1/min = 1029 Nm
TKN = 1029 Nm • 1,4 = 1440,6 Nm"""
SPANISH = """Ejemplo: par de 1.250 Nm, factor 1,5.
<p>M<sub>d</sub> = 1.250 &times; 1,5 = 1.875 Nm</p>"""
FRENCH = """Exemple : arbre de 40 mm, couple de 1 200 Nm, coefficient de sécurité 1,5.
Étape 2 : 1 200 × 1,5 = 1 800 Nm
F = 2 × 1 800 : 0,04 = 90 000 N = 90 kN"""
ITALIAN = """Esempio: albero da 50 mm, forza assiale 12 kN, coppia 800 Nm, fattore 2,5.
Mtot = √(800² + (12 × 50/2)²) = 854 Nm
Mc = 854 x 2,5 = 2.135 Nm"""
SYMBOLS = """Given
TN = 1029 Nm
SB = 1.25
TK = TN · SB = 1286 Nm
Ts = 2 × (30 + 45) = 2 × 75 = 150"""


@pytest.mark.parametrize("text", [ENGLISH, GERMAN, SPANISH, FRENCH, ITALIAN, SYMBOLS])
def test_a_sound_example_passes_every_check(text):
    checks, findings = check(text)
    assert ({result.outcome for result in checks}, findings) == ({"passed"}, [])


@pytest.mark.parametrize(
    ("text", "right", "wrong", "suspect"),
    [
        (ENGLISH, "/ 1450", "/ 1540", (2, "1540", 1450)),
        (ENGLISH, "= 49.4 Nm", "= 44.9 Nm", (2, "44.9", 49.4)),
        (ENGLISH, "= 74.1", "= 71.4", (3, "71.4", 74.1)),
        (ENGLISH, "9550 · 7.5", "9950 · 7.5", (2, "9950", 9550)),
        (GERMAN, "• 160", "• 106", (2, "106", 160)),
        (SPANISH, "1.875", "1.785", (2, "1.785", 1875)),
        (FRENCH, "= 1 800 Nm", "= 1 600 Nm", (2, "1 600", 1800)),
        (FRENCH, ": 0,04", ": 0,06", (3, "0,06", 0.04)),
        (FRENCH, "90 kN", "9 kN", (3, "9", 90)),
        (ITALIAN, "× 50", "× 500", (2, "500", 50)),
        (SYMBOLS, "1286", "1826", (4, "1826", 1286)),
        (SYMBOLS, "75 = 150", "57 = 114", (5, "57", 75)),
    ],
)
def test_failing_arithmetic_names_one_number(text, right, wrong, suspect):
    assert blamed(check(text.replace(right, wrong))[1]) == [[suspect]]


@pytest.mark.parametrize(
    ("text", "right", "wrong", "suspect"),
    [
        (ENGLISH, "49.4 · 1.5 = 74.1", "62 · 1.5 = 93", (3, "62", 49.4)),
        (GERMAN, "1029 Nm • 1,4 = 1440,6", "1250 Nm • 1,4 = 1750", (3, "1250", 1029)),
        (ITALIAN, "854 x 2,5 = 2.135", "910 x 2,5 = 2.275", (3, "910", 854)),
    ],
)
def test_sound_arithmetic_on_a_wrong_input_names_the_input(text, right, wrong, suspect):
    (finding,) = check(text.replace(right, wrong))[1]
    assert (finding.rule, finding.severity) == ("example-input", "error")
    assert blamed([finding]) == [[suspect]]


def test_a_wrong_result_that_is_carried_on_is_one_finding():
    text = ENGLISH.replace("49.4", "44.9").replace("74.1", "67.4")
    assert blamed(check(text)[1]) == [[(2, "44.9", 49.4)]]


def test_a_given_against_an_operand_lists_both():
    (finding,) = check(ITALIAN.replace("12 kN", "15 kN"))[1]
    assert finding.severity == "warning"
    assert blamed([finding]) == [[(2, "12", 15), (1, "15", 12)]]


def test_a_value_from_a_step_that_is_not_printed_is_left_alone():
    text = "Example: loads of 300 Nm and 120 Nm, factor 1.5.\nT = 420 × 1.5 = 630 Nm"
    assert check(text)[1] == []


def test_a_rounded_result_may_be_carried_on_with_its_hidden_digits():
    text = "Example: τ = 45,000 psi\nA = 0.5 × 2.625 = 1.31\nF = 45000 × 1.31 = RESULT"
    assert check(text.replace("RESULT", "59,062"))[1] == []
    assert blamed(check(text.replace("RESULT", "59,620"))[1])[0][0][:2] == (3, "59,620")


def test_a_formula_answers_to_the_step_that_applies_it():
    text = "Example: F = 900 N, D = 0.4 m\nT = F × D / 3 = 900 × 0.4 / 2 = 180 Nm"
    assert blamed(check(text)[1]) == [[(2, "3", 2)]]


def test_what_ocr_read_is_never_an_error():
    (finding,) = check(ENGLISH.replace("= 74.1", "= 71.4"), ocr=True)[1]
    assert finding.severity == "warning"


@pytest.mark.parametrize(
    ("text", "right", "wrong", "line"),
    [
        (ENGLISH, "74.1 Nm", "74.1 kNm", 3),
        (ENGLISH, "49.4 Nm", "49.4 N", 2),
        (ITALIAN, "854 Nm", "854 mm", 2),
        (GERMAN.replace("= 1029 Nm •", "= 1029  Nm •"), "1029  Nm", "1029 kN", 3),
    ],
)
def test_a_unit_of_the_wrong_dimension_or_size_is_one_finding(text, right, wrong, line):
    findings = check(text.replace(right, wrong))[1]
    assert blamed(findings) == [[(line, wrong, None)]]


@pytest.mark.parametrize(
    ("text", "right", "wrong", "severity"),
    [
        ("1 ft lb = NUMBER Nm", "1.356", "1.536", "error"),
        ("1 lb = NUMBER N", "4.448", "4.484", "error"),
        ("1 kW = NUMBER hp", "1.341", "1.344", "warning"),
        ("T (in-lb) = NUMBER x HP / RPM", "63025", "36025", "error"),
        ("HP = T (ft lb) x RPM / NUMBER", "5252", "2552", "error"),
        ("Couple [Nm] = NUMBER × Puissance [CV] / Vitesse", "7024", "7204", "error"),
        (r"$M_t = \frac{NUMBER \cdot P}{n}$", "9550", "9850", "error"),
    ],
)
def test_a_constant_answers_to_its_definition(text, right, wrong, severity):
    checks, findings = check(text.replace("NUMBER", right))
    assert ([result.outcome for result in checks], findings) == (["passed"], [])
    findings = check(text.replace("NUMBER", wrong))[1]
    assert blamed(findings) == [[(1, wrong, float(right))]]
    assert findings[0].severity == severity


CATALOG = """Keyless bushings

Part Number\td (mm)\tD (mm)\tTorque (Nm)\tThrust (kN)\tHub Pressure (N/mm²)
KB2047\t20\t47\t270\t27.0\t93
KB2550\t25\t50\t405\t32.4\t104
KB3055\t30\t55\t540\t36.0\t112
KB3560\t35\t60\t735\t42.0\t121
KB4065\t40\t65\t920\t46.0\t128

Example: a hub of 280 N/mm² on part number KB2550.
Part number KB2550 has a torque rating of 405 Nm.
S = 405 / 150 = 2.7
Dmin = Hp × D / (S - Hp/2) + D = 104 × 50 / (280 - 104/2) + 50 = 72.8 mm
"""


def in_catalog(right, wrong):
    assert right in CATALOG
    return of_examples(check_text({"bushings.txt": CATALOG.replace(right, wrong)}).findings)


@pytest.mark.parametrize(
    ("right", "wrong", "suspects"),
    [
        ("Example", "Example", []),
        ("rating of 405", "rating of 450", [[(11, "450", 405)]]),
        ("104 × 50", "140 × 50", [[(13, "140", 104)]]),
        (
            "104 × 50 / (280 - 104/2) + 50 = 72.8",
            "112 × 50 / (280 - 112/2) + 50 = 75.0",
            [[(13, "112", 104)]],
        ),
        # The table's own rules blame its cell, and the example is right.
        ("50\t405", "50\t450", []),
    ],
)
def test_an_example_answers_to_the_row_of_its_part(right, wrong, suspects):
    assert blamed(in_catalog(right, wrong)) == suspects


@pytest.mark.parametrize("cited", ["KB2555", "KB255"])
def test_an_unlisted_part_is_matched_by_the_values_of_the_example(cited):
    (finding,) = in_catalog("number KB2550", f"number {cited}")
    assert {(s.raw, s.part_number) for s in finding.suspects} == {(cited, "KB2550")}


def test_a_listed_part_whose_values_go_unused_is_a_warning():
    (finding,) = in_catalog("on part number KB2550", "on part number KB3560")
    assert (finding.severity, finding.suspects[0].part_number) == ("warning", "KB2550")
