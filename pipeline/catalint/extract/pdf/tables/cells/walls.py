"""The rules of one table in one direction, grouped by position."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from catalint.extract.pdf.geometry import Rule, clusters, merged, overlap

# Rules this close are one double rule.
DOUBLE_RULE = 3.0


class Walls:
    """`positions` runs from `low` to `high`, the table's own edges, which count as ruled."""

    def __init__(
        self, rules: Iterable[Rule], low: float, high: float, across: tuple[float, float]
    ) -> None:
        self.positions = [low]
        self.pieces = [[across]]
        # The pieces that are lines, not the edges of a shade.
        self.drawn = [[across]]
        self.across = across
        inner = (rule for rule in rules if low + DOUBLE_RULE < rule.at < high - DOUBLE_RULE)
        groups = clusters(inner, lambda rule: rule.at, DOUBLE_RULE)
        lengths = [sum(r.end - r.start for r in group if not r.shade) for group in groups]
        enough = 0.3 * (across[1] - across[0])
        mostly_drawn = 2 * sum(length > enough for length in lengths) >= len(groups)
        self.is_striped = not mostly_drawn
        for group, length in zip(groups, lengths, strict=True):
            # Stripes often run on through a cell that the drawn rules leave whole.
            if length > enough or (length and mostly_drawn):
                group = [rule for rule in group if not rule.shade]
            elif not length and max(lengths) > enough > sum(
                rule.end - rule.start for rule in group
            ):
                # A highlight in a table that has rules.
                continue
            self.positions.append((group[0].at + group[-1].at) / 2)
            self.pieces.append(merged(((rule.start, rule.end) for rule in group), 1.0))
            self.drawn.append([(rule.start, rule.end) for rule in group if not rule.shade])
        self.positions.append(high)
        self.pieces.append([across])
        self.drawn.append([across])

    def lane(self, position: float) -> int:
        return bisect_right(self.positions, position, 1, len(self.positions) - 1) - 1

    def passes(self, index: int, point: float) -> bool:
        return any(start <= point <= end for start, end in self.pieces[index])

    def is_drawn(self, index: int, point: float) -> bool:
        return any(start <= point <= end for start, end in self.drawn[index])

    def coverage(self, index: int) -> float:
        length = sum(max(overlap(*piece, *self.across), 0) for piece in self.pieces[index])
        return length / (self.across[1] - self.across[0])

    def enclosure(self, position: float, point: float) -> tuple[int, int]:
        """The nearest walls before and after `position` that pass `point` on the other axis."""
        before = self.lane(position)
        after = before + 1
        while before > 0 and not self.passes(before, point):
            before -= 1
        while after < len(self.positions) - 1 and not self.passes(after, point):
            after += 1
        return before, after

    def between(self, low: float, high: float) -> range:
        return range(bisect_right(self.positions, low), bisect_left(self.positions, high))

    def divides(self, low: float, high: float, point: float) -> bool:
        return any(self.passes(index, point) for index in self.between(low, high))
