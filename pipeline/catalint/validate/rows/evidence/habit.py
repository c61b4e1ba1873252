"""Makers who round a little more than their digits show, as a whole table gives away."""

from catalint.model.figures.interval import Interval

# The habit shows as small misses in many rows, and large ones in few.
_COARSEST = 0.025
_SHARE_OF_ROWS = 0.1
_FEWEST_ROWS = 3
_NEXT, _FURTHEST = 1.6, 0.06


def as_kept(factor: Interval, ratios: list[Interval]) -> Interval:
    """The factor, widened to take in the table's small misses where they are its habit."""
    misses = [
        max(ratio.low / factor.high - 1, 1 - ratio.high / factor.low)
        for ratio in ratios
        if not ratio.overlaps(factor)
    ]
    small = [miss for miss in misses if miss <= _COARSEST]
    enough = max(_FEWEST_ROWS, _SHARE_OF_ROWS * len(ratios), len(misses) - len(small) + 1)
    if len(small) < enough:
        return factor
    # A miss that is hardly larger than the habit's is more of the same.
    reach = max(small)
    for miss in sorted(misses):
        if reach < miss <= min(_NEXT * reach, _FURTHEST):
            reach = miss
    return factor.widened(reach * 1.001)
