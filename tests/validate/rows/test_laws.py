"""Discovered laws in whole catalogs: their findings, their evidence, and what a user may set."""

import json
import random

import pytest

from tests.law_tables import growing, tubes
from tests.releases import csv_rows, release
from tests.stages import check_text

HEADERS = {"D": "D (mm)", "t": "t (mm)", "d": "d (mm)", "A": "A (cm²)", "G": "G (kg/m)"}


def sheet(printed, names=None):
    count = len(next(iter(printed.values())))
    names = names or [f"R{chr(65 + n // 26)}{chr(65 + n % 26)}1" for n in range(count)]
    rows = [("Type", *printed), *zip(names, *printed.values(), strict=True)]
    return "".join(";".join(row) + "\n" for row in rows)


def steel(slipped=False):
    """The slip swaps the first two digits of one mass."""
    printed = tubes(random.Random(1), 16)
    if slipped:
        mass = printed["G"][12]
        printed["G"][12] = mass[1] + mass[0] + mass[2:]
    return {header: printed[column] for column, header in HEADERS.items()}


def alarms(printed, names=None, extensions=()):
    return check_text({"tubes.csv": sheet(printed, names)}, extensions=extensions).alarms


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    return release(tmp_path_factory.mktemp("laws"), {"tubes.csv": sheet(steel())})


def test_a_sound_table_publishes_its_laws_and_is_confirmed_by_them(published):
    laws = csv_rows(published, "laws")
    assert {law["constant_name"] for law in laws} >= {"the density of steel"}
    assert {(law["rows_holding"], law["rows_missing"]) for law in laws} == {("16", "0")}
    masses = [value for value in csv_rows(published, "values") if value["unit"] == "kg/m"]
    assert {value["evidence"] for value in masses} == {"law"}


def test_a_slip_is_blamed_on_its_cell_with_the_value_that_was_meant():
    right, wrong = (steel(slipped)["G (kg/m)"][12] for slipped in (False, True))
    [finding] = alarms(steel(slipped=True))

    assert [(s.raw, s.expected) for s in finding.suspects] == [(wrong, float(right))]
    assert finding.rule == "product-law"


def test_one_quantity_in_two_unknown_units_is_checked_but_confirms_nothing():
    inches = [round(0.75 + 0.31 * n**1.3, 2) for n in range(12)]
    printed = {"X": [f"{v:.2f}" for v in inches], "Y": [f"{v * 25.4:.1f}" for v in inches]}
    result = check_text({"a.csv": sheet(printed | {"Weight (kg)": list("112233445566")})})

    assert [(w.rule, w.constant_name) for w in result.validated.laws] == [
        ("conversion", "in to mm")
    ]
    assert not any(check.confirms for check in result.validated.checks)


def test_digits_of_a_name_that_spell_a_value_catch_its_slip():
    widths = [12, 17, 21, 26, 34, 38, 45, 53, 59, 67, 72]
    printed = {"Width (mm)": [str(w) for w in widths], "Weight (kg)": list("11223344556")}
    printed["Width (mm)"][6] = "54"
    [finding] = alarms(printed, [f"GX-{width}-B" for width in widths])

    assert [(s.raw, s.expected) for s in finding.suspects] == [("54", 45)]


def test_columns_of_unknown_meaning_that_wander_raise_nothing():
    for seed in range(3):
        printed = growing(random.Random(seed), 20)
        assert alarms({f"{name} (mm)": cells for name, cells in printed.items()}) == []


@pytest.mark.parametrize("everything", [False, True], ids=["one law", "all"])
def test_a_law_can_be_switched_off(tmp_path, everything):
    laws = check_text({"tubes.csv": sheet(steel(slipped=True))}).validated.laws
    setting = {"enabled": False} if everything else {"ignore": [w.id for w in laws if w.misses]}
    (tmp_path / "own.yaml").write_text(json.dumps({"discovery": setting}))

    assert alarms(steel(slipped=True), extensions=[tmp_path / "own.yaml"]) == []


def test_a_pinned_law_checks_a_table_too_short_to_show_it(published, tmp_path):
    [law] = [w for w in csv_rows(published, "laws") if w["constant_name"] == "the density of steel"]
    rule = f"families: {{{law['kind']}: {{rules: {{pinned: {law['declaration']}}}}}}}"
    (tmp_path / "own.yaml").write_text(rule, encoding="utf-8")
    short = {header: cells[11:14] for header, cells in steel(slipped=True).items()}

    assert alarms(short) == []
    assert alarms(steel(), extensions=[tmp_path / "own.yaml"]) == []
    assert [f.rule for f in alarms(short, extensions=[tmp_path / "own.yaml"])] == ["pinned"]
