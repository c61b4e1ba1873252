"""Seeded damage to whole tables: every outcome is a result or a clear refusal."""

import random
from contextlib import suppress

import pytest

from catalint.model.errors import CatalintError
from tests.makers import table
from tests.shared import SOURCES
from tests.stages import check_text

ODD_CELLS = [
    *("", "0", "0.0", "-5", "-", "999999999999999", "0.000000001", "1e+99", "1/3", "0/2", "1 1/2"),
    *("M0", "M6 x 0", "8 x M6", "0 x 0", "5 – 3", "+0/-0", "1.000", "1,000", "12 mm", "Total", "x"),
    *("d", "D", "Torque (Nm)", "Thrust (mm)", "Part Number", "Steel", "{}", "²", "WK 15", "\u0660"),
]


def damaged(text, chance):
    rows = [line.split("\t") for line in text.split("\n")]
    for _ in range(chance.choice((1, 3, 10, 40))):
        row = chance.choice([row for row in rows if len(row) > 1])
        at, odd = chance.randrange(len(row)), chance.choice(ODD_CELLS)
        match chance.randrange(7):
            case 0:
                del row[at]
            case 1:
                row.insert(at, odd)
            case 2:
                rows.insert(chance.randrange(len(rows)), list(row))
            case 3:
                for other in rows[chance.randrange(8) :]:
                    other[at : at + 1] = [odd] if len(other) > at + 1 else other[at:]
            case _:
                row[at] = odd
    return "\n".join("\t".join(row) for row in rows)


def samples():
    lines = (SOURCES / "fenner-keyless-en.txt").read_text(encoding="utf-8").split("\n")
    hubs = (SOURCES / "trantorque-m-de.txt").read_text(encoding="utf-8").split("\n")
    parts = (lines[1060:1105], lines[2645:2720], lines[3036:3092], hubs[40:84])
    return [table(), *map("\n".join, parts)]


@pytest.mark.parametrize("seed", range(5))
def test_damaged_tables_never_end_in_a_traceback(seed):
    chance, read = random.Random(seed), 0
    for text in samples() * 2:
        with suppress(CatalintError):
            read += bool(check_text({"a.txt": damaged(text, chance)}).normalized.parts)

    assert read >= 3
