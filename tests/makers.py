"""An invented series of locking assemblies whose figures follow from first principles."""

import math

from tests.stages import check_text

FRICTION = 0.12
# d, D, contact length, overall length, screws, thread, tightening torque
BODIES = [
    (20, 47, 17, 20, 8, 6, 15),
    (22, 47, 17, 20, 8, 6, 15),
    (25, 50, 17, 20, 9, 6, 15),
    (28, 55, 17, 20, 10, 6, 15),
    (30, 55, 17, 20, 10, 6, 15),
    (35, 60, 17, 20, 12, 6, 15),
    (38, 65, 17, 20, 14, 6, 15),
    (40, 65, 17, 20, 14, 6, 15),
    (45, 75, 20, 24, 14, 8, 37),
    (48, 80, 20, 24, 14, 8, 37),
    (50, 80, 20, 24, 14, 8, 37),
    (55, 85, 20, 24, 15, 8, 37),
    (60, 90, 20, 24, 16, 8, 37),
    (70, 110, 24, 28, 16, 10, 70),
    (75, 115, 24, 28, 16, 10, 70),
    (80, 120, 24, 28, 16, 10, 70),
]
HEADER = (
    "Part Number|d (mm)|D (mm)|L (mm)|L1 (mm)|Qty|Screw|Install Torque (Nm)|Torque (Nm)"
    "|Thrust (kN)|Hub Pressure (N/mm²)|Weight (kg)"
)
ROW = "{number}|{d}|{D}|{l}|{L}|{n}|M{m}|{ma}|{T}|{F}|{pn}|{kg}"
FIRST_LINE = 4


def figures():
    for shaft, outer, contact, length, screws, thread, tightening in BODIES:
        thrust = 1400 * screws * tightening / thread
        yield {
            "number": f"LX{shaft:03}",
            "d": shaft,
            "D": outer,
            "l": contact,
            "L": length,
            "n": screws,
            "m": thread,
            "ma": tightening,
            "T": round(thrust * shaft / 2000),
            "F": f"{thrust / 1000:.1f}",
            "N": round(thrust),
            "pw": round(thrust / FRICTION / math.pi / shaft / contact),
            "pn": round(thrust / FRICTION / math.pi / outer / contact),
            "kg": f"{6.6e-6 * math.pi / 4 * (outer**2 - shaft**2) * length:.2f}",
        }


def table(header=HEADER, row=ROW, title="Locking assemblies LX 200", **changes):
    """Tab-separated text. `LX030={"T": 1}` changes a figure, and `LX030=None` drops the row."""
    rows = [
        row.format(**(part | changes.get(part["number"], {})))
        for part in figures()
        if changes.get(part["number"], {}) is not None
    ]
    return "\n".join([title, "", header, *rows, ""]).replace("|", "\t")


def line_of(number):
    return FIRST_LINE + [part["number"] for part in figures()].index(number)


def checked(*arguments, **changes):
    return check_text({"lx.txt": table(*arguments, **changes)})


def printed_values(row):
    return {q: (cell.value, cell.unit) for q, cell in row.cells.items() if cell.value is not None}


def blamed(finding):
    return [(s.part_number, s.quantity, s.raw, s.expected) for s in finding.suspects]
