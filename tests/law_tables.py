"""Tables that we compute from their physics, and tables that have none. Columns are as printed."""

import math
import random

import numpy as np

from catalint.model.figures.numbers import parse_number
from catalint.validate.rows.discovery.table import Column, NumberTable


def figures(value, count=3):
    """Rounded to so many significant figures."""
    decimals = count - 1 - math.floor(math.log10(value))
    return f"{round(value, decimals):.{max(decimals, 0)}f}"


def columns(rows):
    return {name: [row[name] for row in rows] for name in rows[0]}


def motors(rng, count):
    rows = []
    for index in range(count):
        power = round(0.55 * 400 ** (index / count) * rng.uniform(0.95, 1.05), 2)
        speed = rng.choice([970, 1460, 2930]) + rng.randrange(-25, 25)
        rows.append(
            {
                "P": f"{power:.2f}",
                "n": f"{speed}",
                "T": figures(9550 * power / speed, 4),
                "m": figures(14 * power**0.8 * rng.uniform(0.85, 1.15)),
            }
        )
    return columns(rows)


def tubes(rng, count):
    rows = []
    for index in range(count):
        outer = round(21.3 * 20 ** (index / count), 1)
        wall = round(outer**0.5 * rng.uniform(0.3, 0.9), 1)
        inner = outer - 2 * wall
        area, moment = math.pi / 4 * (outer**2 - inner**2), math.pi / 64 * (outer**4 - inner**4)
        rows.append(
            {
                "D": f"{outer:.1f}",
                "t": f"{wall:.1f}",
                "d": f"{inner:.1f}",
                "A": figures(area / 100),
                "G": figures(area * 0.00785),
                "I": figures(moment / 1e4, 4),
                "W": figures(2 * moment / outer / 1e3, 4),
                "i": figures(math.sqrt(moment / area) / 10),
            }
        )
    return columns(rows)


def springs(rng, count):
    rows = []
    for index in range(count):
        wire = round(0.5 * 10 ** (index / count), 2)
        outer, coils = round(wire * rng.uniform(6, 13), 1), round(rng.uniform(8, 60), 1)
        rate = 81500 * wire**4 / (8 * (outer - wire) ** 3 * coils)
        preload, travel = wire**2 * rng.uniform(3, 8), round(coils * wire * rng.uniform(1, 2), 1)
        rows.append(
            {
                "d": f"{wire:.2f}",
                "De": f"{outer:.1f}",
                "n": f"{coils:.1f}",
                "R": figures(rate, 4),
                "F0": figures(preload),
                "s": f"{travel:.1f}",
                "F": figures(preload + rate * travel, 4),
            }
        )
    return columns(rows)


def pumps(rng, count):
    rows = []
    for index in range(count):
        flow = round(6 * 80 ** (index / count) * rng.uniform(0.9, 1.1), 1)
        head, efficiency = round(rng.uniform(12, 90), 1), round(rng.uniform(52, 84), 1)
        rows.append(
            {
                "Q": f"{flow:.1f}",
                "q": figures(flow * 4.4029),
                "H": f"{head:.1f}",
                "eta": f"{efficiency:.1f}",
                "P": figures(flow * head / 3.67 / efficiency),
            }
        )
    return columns(rows)


def growing(rng, count, width=10):
    """Columns that grow together, by steps of their own or about a power of the size."""
    table = {}
    for column in range(width):
        value, power, scatter = rng.uniform(5, 200), rng.uniform(0.5, 3), rng.uniform(0.03, 0.12)
        walks, values = rng.random() < 0.5, []
        for index in range(count):
            if walks:
                value *= 1 + rng.uniform(0.2, 1.8) * 2.5 * power / count
            size = 1 if walks else 12 ** (power * index / count) * rng.lognormvariate(0, scatter)
            values.append(figures(value * size, 4))
        table[f"c{column}"] = values
    return table


def wide(seed, count):
    """Thirty columns: four kinds of law beside columns that only grow."""
    rng = random.Random(seed)
    parts = [make(rng, count) for make in (motors, tubes, springs, pumps)] + [
        growing(rng, count, 6)
    ]
    return {f"{name}{at}": cells for at, part in enumerate(parts) for name, cells in part.items()}


def as_table(printed, groupings=None):
    """Bare numbers: no column has a dimension."""
    found = []
    for name, cells in printed.items():
        value, step = np.array([parse_number(cell) or (np.nan, np.nan) for cell in cells]).T
        found.append(Column(name, value - step / 2, value + step / 2, step))
    return NumberTable(found, groupings)
