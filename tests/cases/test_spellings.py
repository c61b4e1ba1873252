"""One list of bushings, with each label and cell written as other people write it."""

import pytest

from tests.cases.test_cases import published
from tests.stages import check_text

HEADER = ["Part number", "Shaft (mm)", "OD (mm)", "Torque (Nm)", "Thrust (kN)", "Weight (kg)"]
COLUMNS = ("shaft_diameter_mm", "outer_diameter_mm", "torque_nm", "thrust_kn", "mass_kg")
ROWS = [
    ["VK-020", 20, 47, 280, 28, 0.24],
    ["VK-025", 25, 50, 400, 32, 0.27],
    ["VK-030", 30, 55, 570, 38, 0.31],
    ["VK-040", 40, 65, 1000, 50, 0.38],
]
EXPECTED = {
    row[0]: pytest.approx(dict(zip(COLUMNS, row[1:], strict=True)), rel=0.002) for row in ROWS
}


def read(header=HEADER, rows=ROWS, after=""):
    text = "\n".join(";".join(map(str, row)) for row in [header, *rows])
    result = check_text({"list.csv": f"{text}\n{after}"})
    assert result.alarms == []
    return published(result)


def changed(column, label=None, cell=str):
    header = [
        label if at == column and label is not None else text for at, text in enumerate(HEADER)
    ]
    return read(header, [[*row[:column], cell(row[column]), *row[column + 1 :]] for row in ROWS])


@pytest.mark.parametrize(
    ("column", "label"),
    [
        *((0, label) for label in ("Typ", "Size", "Art.-Nr.", "P/N", "Name", "")),
        *(
            (1, label)
            for label in ("Ø d (mm)", "Bohrung (mm)", "I.D. (mm)", "d/mm", "Mil çapı (mm)")
        ),
        *((2, label) for label in ("Außen-Ø [mm]", "Ø est. (mm)", "Buitendiameter (mm)")),
        *((3, label) for label in ("Max. torque (Nm)", "Moment (Nm)", "Torque/Nm", "Md [Nm]")),
        *((4, label) for label in ("Axial (kN)", "Força axial (kN)")),
        *((5, label) for label in ("kg", "m (kg)", "Gewicht kg/Stk.", "massKg")),
    ],
)
def test_a_label_may_be_written_in_many_ways(column, label):
    assert changed(column, label) == EXPECTED


@pytest.mark.parametrize(
    ("column", "label", "factor"),
    [
        (3, "Torque (in 1000 Nm)", 0.001),
        (3, "Torque (Nm) ×10²", 0.01),
        (3, "Torque (kg·cm)", 100 / 9.80665),
        (3, "Torque (m.daN)", 0.1),
        (4, "Thrust (t)", 1 / 9.80665),
        (5, "Weight/100 pcs (kg)", 100),
        (5, "Poids (kg/100 pièces)", 100),
        (5, "Weight per 1000 (kg)", 1000),
    ],
)
def test_a_unit_may_carry_a_factor(column, label, factor):
    assert changed(column, label, lambda value: f"{value * factor:.4f}") == EXPECTED


@pytest.mark.parametrize("form", ["ø {}", "{}k6", "{} h8/H8", "{}mm", "{} +0.02/-0", "dia. {}"])
def test_a_diameter_may_carry_its_sign_or_fit(form):
    assert changed(1, cell=form.format) == EXPECTED


def test_two_figures_are_not_one_with_a_space_for_thousands():
    both = changed(3, "Torque (Nm) (ft lb)", lambda torque: f"{torque} {torque / 1.3558:.0f}")

    assert both == EXPECTED


@pytest.mark.parametrize(
    "note",
    ["\nUnits: mm, daNm, daN, g", "Torque [daNm] Thrust [daN] Weight [g]", ";mm;mm;daNm;daN;g"],
)
def test_units_may_follow_the_table(note):
    header = [label.partition(" (")[0] for label in HEADER]
    rows = [[*row[:3], row[3] // 10, row[4] * 100, round(row[5] * 1000)] for row in ROWS]

    assert read(header, rows, note) == EXPECTED


@pytest.mark.parametrize("nothing", ["–", "n/a", "k.A.", "consult factory"])
def test_a_rating_may_be_withheld(nothing):
    rows = [*ROWS[:2], [*ROWS[2][:3], nothing, nothing, 0.31], ROWS[3]]

    assert read(rows=rows)["VK-030"].keys() == {"shaft_diameter_mm", "outer_diameter_mm", "mass_kg"}
