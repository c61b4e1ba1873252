"""What the search is given: columns of intervals, and ways to group the rows."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

# Fewer different rows could obey almost anything.
FEWEST_ROWS = 4
_ROWS_IN_A_GROUP = 3
_MOST_GROUPINGS = 4


class Column(NamedTuple):
    """One value a row, NaN where there is none. All is in coherent SI where the unit is known."""

    name: str
    low: Floats
    high: Floats
    # The size of the last digit, which an exact number has too.
    step: Floats
    # Empty where it is not known. Only columns that may be of one dimension are added.
    dimension: str = ""


class Scale(NamedTuple):
    """Rows by columns: the middles, their half-widths, and half of the last digit."""

    middle: Floats
    half: Floats
    grain: Floats

    def of_rows(self, rows: Indices) -> "Scale":
        return Scale(self.middle[rows], self.half[rows], self.grain[rows])


class NumberTable:
    """`groupings` label each row, by its material say. A law's constant may differ by label."""

    def __init__(
        self,
        columns: Sequence[Column],
        groupings: Mapping[str, Sequence[Hashable]] | None = None,
        constants: Sequence[float] = (),
    ) -> None:
        """A product that comes to one of the known `constants` is that much less likely chance."""
        self.columns = columns
        self.constants = np.abs(np.log([1, 2, *constants]))
        low, high, step = (np.stack([c[part] for c in columns], axis=1) for part in (1, 2, 3))
        self.size = len(low)
        middle, half = (low + high) / 2, (high - low) / 2
        self.linear = Scale(middle, half, np.maximum(half, step / 2))
        positive = np.where(low > 0, middle, np.nan)
        logs = np.log(positive - half), np.log(positive + half)
        self.logarithmic = Scale(
            (logs[0] + logs[1]) / 2, (logs[1] - logs[0]) / 2, self.linear.grain / positive
        )
        self.present: Mask = ~np.isnan(middle)
        self.groupings = _useful(groupings or {}, self.size)
        kinds = np.array([column.dimension for column in columns])
        # A bare symbol beside lengths is most often one too.
        kinds[kinds == "length"] = ""
        self.addable: Mask = kinds[:, None] == kinds

    def varying(self) -> list[int]:
        """The columns that can take part in a law. One that never changes is in its constant."""
        found = []
        for index, values in enumerate(self.linear.middle.T):
            ordered = np.sort(values[self.present[:, index]])
            if len(ordered) >= FEWEST_ROWS and ordered[1] < ordered[-2]:
                found.append(index)
        return found


def _useful(groupings: Mapping[str, Sequence[Hashable]], size: int) -> dict[str, Indices]:
    """Those with several groups of several rows, the coarsest first, and each only once."""
    found: dict[tuple[int, ...], str] = {}
    for name, labels in groupings.items():
        numbers: dict[Hashable, int] = {}
        coded = tuple([numbers.setdefault(label, len(numbers)) for label in labels])
        if 1 < len(numbers) <= size / _ROWS_IN_A_GROUP:
            found.setdefault(coded, name)
    return {found[coded]: np.array(coded) for coded in sorted(found, key=max)[:_MOST_GROUPINGS]}
