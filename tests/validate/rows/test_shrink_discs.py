"""How far pressure, length and friction tie down the torque of a shrink disc."""

import math

from tests.releases import catalog
from tests.stages import check_text

HEADER = ("d (mm)", "dw (mm)", "Mt (Nm)", "D (mm)", "l (mm)", "H (mm)", "Z", "pN (N/mm²)")
PRESSURES = (251, 263, 244, 258, 239, 255, 247, 261, 242, 253, 249, 257)


def discs(friction=0.13, changes=None):
    """Hubs of steel on shafts with a clearance of IT6 + IT7, by Lamé's equations."""
    rows = []
    for index, pressure in enumerate(PRESSURES):
        shaft, length = 120 + 20 * index, 71 + 6 * index
        bore = shaft + 30 + 4 * index
        clearance = 26 * (0.45 * shaft ** (1 / 3) + 0.001 * shaft) / 1000
        factor, own = (changes or {}).get(index, (1, pressure))
        on_shaft = own - 210_000 * clearance * (1 - (shaft / bore) ** 2) / (2 * shaft)
        torque = round(factor * friction * on_shaft * math.pi * shaft**2 * length / 2000)
        rows.append((bore, shaft, torque, 2 * bore - 20, length, length + 17, 10 + index, own))
    return check_text(
        {"3000.md": catalog(rows, HEADER).replace("keyless bushings", "shrink discs")}
    )


def confirmed(result):
    ids = {i for c in result.validated.checks if c.evidence == "law" for i in c.confirms}
    return [row.cells["torque"].id in ids for row in result.normalized.rows]


def test_a_torque_that_follows_from_the_pressure_is_confirmed():
    result = discs()

    assert (confirmed(result), result.alarms) == ([True] * 12, [])


def test_a_torque_a_tenth_off_is_neither_confirmed_nor_called_wrong():
    result = discs(changes={5: (1.1, PRESSURES[5])})

    assert (confirmed(result).index(False), sum(confirmed(result)), result.alarms) == (5, 11, [])


def test_a_table_with_an_unlikely_friction_confirms_nothing():
    assert not any(confirmed(discs(friction=0.26)))


def test_a_lighter_design_that_keeps_the_law_is_not_given_its_neighbours_torque():
    result = discs(changes={6: (1, 110)})

    assert [s for f in result.alarms for s in f.suspects if s.quantity == "torque"] == []
