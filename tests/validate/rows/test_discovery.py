"""The search for laws, on bare numbers that we computed."""

import random

import numpy as np
import pytest

from catalint.validate.rows.discovery.engine import discover
from catalint.validate.rows.laws.equation import solved
from tests.law_tables import as_table, figures, growing, motors, pumps, springs, tubes, wide


def laws(printed, groupings=None):
    """By each law as a formula, the rows that break it."""
    table, found = as_table(printed, groupings), {}
    for law in discover(table):
        equation, names = solved(law.relation, table.linear.middle[0]), list(printed)
        text = f"{names[equation.subject]} = {equation.named(names)}"
        found[text] = np.flatnonzero(law.misses).tolist()
    return found


@pytest.mark.parametrize(
    ("make", "expected"),
    [
        (motors, {"P = n * T"}),
        (springs, {"s = (F - F0) / R", "R = (d^4 / (De - d)^3) / n"}),
        (tubes, {"G = A", "I = D * W", "D = 2 * t + d"}),
    ],
)
def test_products_sums_and_mixed_forms_are_found_without_units(make, expected):
    assert laws(make(random.Random(1), 24)).keys() >= expected


def test_one_quantity_in_two_units_does_not_double_the_laws():
    assert len(laws(pumps(random.Random(1), 24))) == 2


@pytest.mark.parametrize("count", [8, 30, 400])
def test_a_slip_breaks_its_law_in_its_own_row_only(count):
    printed = motors(random.Random(2), count)
    printed["T"][5] = figures(float(printed["T"][5]) * 1.1)

    assert laws(printed) == {"P = n * T": [5]}


@pytest.mark.parametrize("count", [6, 12, 40, 200])
def test_columns_that_merely_grow_together_have_no_law(count):
    assert [laws(growing(random.Random(seed), count)) for seed in range(5)] == [{}] * 5


def test_a_column_that_adds_nothing_is_left_out():
    printed = motors(random.Random(3), 30)
    printed["nearly_one"] = [f"{1 + index % 3 / 1000:.3f}" for index in range(30)]

    assert list(laws(printed)) == ["P = n * T"]


def test_a_constant_may_differ_between_groups_whose_rows_take_turns():
    printed, materials = motors(random.Random(4), 40), ["steel", "bronze"] * 20
    printed["T"] = [figures(float(t) * (1, 0.6)[at % 2], 4) for at, t in enumerate(printed["T"])]
    printed["T"][7] = figures(float(printed["T"][7]) * 2)

    assert laws(printed) == {}
    assert laws(printed, {"material": materials}) == {"P = n * T": [7]}


def test_neighbours_that_leave_a_law_together_are_another_design():
    printed = motors(random.Random(5), 40)
    printed["T"][20:23] = [figures(float(torque) * 1.2, 4) for torque in printed["T"][20:23]]

    assert laws(printed) == {"P = n * T": []}


def test_empty_cells_zeros_and_negative_numbers_hide_no_law():
    printed = tubes(random.Random(6), 30)
    printed["W"][::2] = [""] * 15
    printed["offset"] = [str(index % 5 - 2) for index in range(30)]

    assert "I = D * W" in laws(printed)


def test_thirty_columns_give_their_laws_and_no_others():
    found = laws(wide(1, 60))

    assert len(found) == 10
    assert not any("c" in formula for formula in found)
