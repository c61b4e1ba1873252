"""Matching two sequences in order, keeping only the matches that are certain."""

from collections.abc import Callable


def align(items: int, places: int, gain: Callable[[int, int], int]) -> dict[int, int]:
    """Item -> place, for the items that take the same place in every best alignment."""
    gains = [[gain(item, place) for place in range(places)] for item in range(items)]
    before = _best_totals(gains, places)
    after = _best_totals([row[::-1] for row in reversed(gains)], places)
    best = before[items][places]
    certain = {}
    for item in range(items):
        rest = after[items - item - 1]
        options = [
            place
            for place in range(places)
            if before[item][place] + gains[item][place] + rest[places - place - 1] == best
        ]
        optional = any(before[item][cut] + rest[places - cut] == best for cut in range(places + 1))
        if len(options) == 1 and not optional:
            certain[item] = options[0]
    return certain


def _best_totals(gains: list[list[int]], places: int) -> list[list[int]]:
    """[i][p] is the best total for the first i items in the first p places."""
    totals = [[0] * (places + 1)]
    for row in gains:
        above, current = totals[-1], [0]
        for place, gain in enumerate(row):
            current.append(max(above[place] + gain, above[place + 1], current[place]))
        totals.append(current)
    return totals
