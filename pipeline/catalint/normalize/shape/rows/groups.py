"""Finding the rows that share one set of values, where the file does not mark the span."""

from itertools import pairwise
from statistics import median

# The cost of a group whose values stand a row off its middle, that is a row longer or shorter than
# usual, and within which the sizes start again.
_OFF_CENTRE = 1.0
_UNUSUAL_LENGTH = 0.6
_RESTART_WITHIN = 3.0
_LONGEST_GROUP = 40


def group_starts(leaders: list[int], restarts: set[int], count: int) -> list[int]:
    """`leaders` are the rows that hold the values: each group's first or, failing that, its middle.

    `restarts` are rows whose size is no larger than the one above.
    """
    if leaders[0] == 0 and 2 * len(restarts.difference(leaders)) <= len(restarts) + 1:
        return leaders
    usual = median(second - first for first, second in pairwise(leaders))
    # By where the next group starts: the least cost so far, and the starts that lead to it.
    ways: dict[int, tuple[float, list[int]]] = {0: (0.0, [])}
    for leader, following in pairwise([*leaders, count]):
        ends = range(max(leader + 1, following - _LONGEST_GROUP), following + 1)
        ways = {
            end: min(
                (cost + _cost(start, leader, end, usual, restarts), [*starts, start])
                for start, (cost, starts) in ways.items()
            )
            for end in (ends if following < count else [count])
        }
    return ways[count][1]


def _cost(start: int, leader: int, end: int, usual: float, restarts: set[int]) -> float:
    off_centre = max(abs(leader - (start + end - 1) / 2) - 0.5, 0) * 2
    within = sum(row in restarts for row in range(start + 1, min(end, start + _LONGEST_GROUP)))
    unusual = abs(end - start - usual)
    return _OFF_CENTRE * off_centre + _UNUSUAL_LENGTH * unusual + _RESTART_WITHIN * within
