"""What the rows of a table look like, so that more of them are known wherever they stand."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple, Protocol

from catalint.extract.pdf.text.lines import is_value
from catalint.model.records.document import Box


class Text(Protocol):
    @property
    def text(self) -> str: ...

    @property
    def box(self) -> Box: ...


class Profile(NamedTuple):
    # The edges of the columns, the outer ones included.
    xs: list[float]
    # The texts of each row that has several, by column.
    rows: list[dict[int, str]]
    # The columns of numbers, and those whose texts all hold a digit, as part numbers do.
    numeric: set[int]
    coded: set[int]

    @classmethod
    def of(cls, xs: list[float], rows: list[dict[int, str]]) -> "Profile":
        rows = [row for row in rows if len(row) > 1]
        body = [row for row in rows[len(rows) // 3 :] if _has_figures(list(row.values()))]
        cells = [cell for row in body for cell in row.items()]
        filled = Counter(column for column, _ in cells)
        values = Counter(column for column, text in cells if is_value(text))
        digits = Counter(column for column, text in cells if _has_digit(text))
        numeric = {column for column in filled if values[column] > 0.7 * filled[column]}
        coded = {column for column in filled if digits[column] > 0.9 * filled[column]}
        return cls(xs, rows, numeric, coded)

    @property
    def width(self) -> int:
        return len(self.xs) - 1

    @property
    def is_header(self) -> bool:
        """Whether the table has headings and nothing under them."""
        return len(self.rows) < 5 and not self.numeric

    @property
    def is_headless(self) -> bool:
        return bool(self.numeric) and self._is_record(self.rows[0]) and not self._is_scale()

    def column(self, text: Text) -> int:
        return bisect_right(self.xs, (text.box[0] + text.box[2]) / 2, 1, self.width) - 1

    def covered(self, text: Text) -> tuple[int, int]:
        """The first and last column that a text reaches well into."""
        if self.placed([text]):
            return self.column(text), self.column(text)
        left, top, right, bottom = text.box
        margin = min(bottom - top, (right - left) / 2)
        first, last = (
            bisect_right(self.xs, x, 1, self.width) - 1 for x in (left + margin, right - margin)
        )
        return first, last

    def placed(self, line: Sequence[Text]) -> dict[int, str]:
        """The texts by column; empty unless each keeps within a column of its own."""
        cells = {}
        for text in line:
            left, top, right, bottom = text.box
            column, em = self.column(text), bottom - top
            low = self.xs[column] - em * (1 if column else 3)
            high = self.xs[column + 1] + em * (1 if column + 1 < self.width else 3)
            if column in cells or left < low or right > high:
                return {}
            cells[column] = text.text
        return cells

    def fits(self, line: Sequence[Text]) -> bool:
        """Whether a line could be one more row."""
        cells = self.placed(line)
        usual = median(map(len, self.rows)) if self.rows else self.width
        return len(cells) >= max(2, 0.6 * usual) and self._is_record(cells)

    def is_headed_by(self, line: Sequence[Text]) -> bool:
        """Whether a line has words over most of the columns."""
        columns = {self.column(text) for text in line}
        return (
            len(columns) >= max(2, 0.6 * self.width, 0.8 * len(line))
            and not _has_figures([text.text for text in line])
            and all(len(text.text.split()) < 7 for text in line)
        )

    def _is_record(self, cells: dict[int, str]) -> bool:
        if not self.numeric:
            return self.is_header and _has_figures(list(cells.values()))
        values = [is_value(cells[column]) for column in self.numeric if column in cells]
        key = min(self.rows[-1])
        return (
            sum(values) >= max(min(2, len(self.numeric)), 0.7 * len(values))
            and any(_has_digit(cells[column]) for column in self.numeric if column in cells)
            and (key not in self.coded or key not in cells or _has_digit(cells[key]))
        )

    def _is_scale(self) -> bool:
        """Whether the first row may be sizes or years that head their columns."""
        first = self.rows[0]
        key = min(self.rows[-1])
        figures = [text for column, text in first.items() if column != key]
        labelled = key in self.coded and key in first
        return not labelled and not any("." in text or "," in text for text in figures)


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _has_figures(texts: list[str]) -> bool:
    return sum(is_value(text) and not text[0].isalpha() for text in texts) >= 0.4 * len(texts)
