"""Columns from the gutters between phrases, and the columns that each phrase stands in."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise

from catalint.extract.pdf.geometry import Word, overlap
from catalint.extract.pdf.text.lines import BULLET, Line, Phrase, are_abreast, is_numeric

_CODE = re.compile(r"[A-Z][\w-]*\d\w*[^\s,]?")
_JOINT = re.compile(r"[)\].a-z\d][A-Z][a-z]{2}")


@dataclass(slots=True)
class Column:
    left: float
    right: float
    # The numbers of the lines that have text in it.
    lines: set[int] = field(default_factory=set)
    phrases: list[Phrase] = field(default_factory=list)

    def absorb(self, other: "Column") -> None:
        self.left, self.right = min(self.left, other.left), max(self.right, other.right)
        self.lines |= other.lines
        self.phrases += other.phrases


def aligned_columns(lines: list[Line]) -> list[Column]:
    """Columns from alignment alone. Narrow phrases found them, so wide ones can span them."""
    entries = [(p, number) for number, line in enumerate(lines) for p in line]
    columns: list[Column] = []
    spanning: list[Phrase] = []
    full = _full_rows(lines)
    for phrase, number in sorted(entries, key=lambda e: (e[1] not in full, e[0].right - e[0].left)):
        first = bisect_right(columns, phrase.left, key=lambda column: column.right)
        end = bisect_left(columns, phrase.right, key=lambda column: column.left)
        own = Column(phrase.left, phrase.right, {number}, [phrase])
        if first >= end:
            columns.insert(first, own)
        elif not any(_distinct(a, b) for a, b in combinations(columns[first:end], 2)):
            for other in [*columns[first + 1 : end], own]:
                columns[first].absorb(other)
            del columns[first + 1 : end]
        else:
            spanning.append(phrase)
    return _without_false_gutters(columns, spanning)


def _full_rows(lines: list[Line]) -> set[int]:
    """The rows of figures that fill every column. The others may have values in the gutters."""
    most = max(map(len, lines), default=0)
    full = {
        number
        for number, line in enumerate(lines)
        if len(line) == most and 2 * sum(phrase.numeric for phrase in line) > most
    }
    return full if len(full) > 2 else set()


def _distinct(a: Column, b: Column) -> bool:
    return not a.lines.isdisjoint(b.lines)


def _without_false_gutters(columns: list[Column], spanning: list[Phrase]) -> list[Column]:
    """Undo the gaps of justified text, bullets, currency signs and uneven alignment."""
    result = columns[:1]
    for column in columns[1:]:
        before = result[-1]
        shared = len(before.lines & column.lines)
        crossing = sum(p.left < before.right and p.right > column.left for p in spanning)
        size = column.phrases[0].size
        values = sum(phrase.numeric for phrase in column.phrases) > len(column.phrases) / 2
        if (
            crossing > (3 if values else 1) * shared
            or (not shared and column.left - before.right < size and not abreast(before, column))
            or (shared == len(before.lines) and _holds_signs(before, column, values))
        ):
            before.absorb(column)
        else:
            result.append(column)
    return result


def abreast(a: Column, b: Column) -> bool:
    return any(are_abreast(p, q) for p in a.phrases for q in b.phrases)


def _holds_signs(before: Column, column: Column, values: bool) -> bool:
    """Whether `before` is only the currency signs or the bullets of `column`."""
    return column.left - before.right < 4 * column.phrases[0].size and all(
        p.text in "$€£" or (BULLET.fullmatch(p.text) and not values) for p in before.phrases
    )


def place(line: Line, columns: list[Column]) -> Line:
    """Give each phrase its columns, first parting neighbours that were set too close."""
    result: Line = []
    for phrase in line:
        _locate(phrase, columns)
        parts = _parted(phrase, columns) if phrase.first < phrase.last else [phrase]
        result += parts
    for a, b in pairwise(result):
        if a.last >= b.first:
            column = columns[b.first]
            a_share, b_share = (overlap(column.left, column.right, p.left, p.right) for p in (a, b))
            if b.first < b.last and (a.first == a.last or b_share < a_share):
                b.first += 1
            elif a.first < a.last:
                a.last -= 1
    return result


def _locate(phrase: Phrase, columns: list[Column]) -> None:
    margin = min(0.35 * phrase.size, (phrase.right - phrase.left) / 3)
    first = bisect_right(columns, phrase.left + margin, key=lambda column: column.right)
    last = bisect_left(columns, phrase.right - margin, key=lambda column: column.left) - 1
    if first > last:
        first = last = max(
            range(max(last, 0), min(first + 1, len(columns))),
            key=lambda i: overlap(columns[i].left, columns[i].right, phrase.left, phrase.right),
        )
    phrase.first, phrase.last = first, last


def _parted(phrase: Phrase, columns: list[Column]) -> list[Phrase]:
    words = [part for word in phrase.words for part in _at_joints(word)]
    runs, joined = [[words[0]]], False
    gaps = [b.left - a.right for a, b in pairwise(words)]
    spaces = any(word.spaced for word in words[1:])
    codes = all(_CODE.fullmatch(word.text) for word in words)
    for (before, word), gap in zip(pairwise(words), gaps, strict=True):
        in_gutter = any(
            before.right < b.left + 1 and word.left > a.right - 1
            for a, b in pairwise(columns[phrase.first : phrase.last + 1])
        )
        numbers = codes or (is_numeric(before.text) and is_numeric(word.text))
        wide = gap > 0.3 * word.size and (not word.spaced or gap > 1.4 * min(gaps))
        # Among words with spaces between them, one without was set on its own.
        alone = spaces and not word.spaced and _JOINT.fullmatch(before.text[-1] + word.text[:3])
        if alone or (in_gutter and gap > 0.15 * word.size and (numbers or wide)):
            runs.append([])
            joined |= bool(alone)
        runs[-1].append(word)
    parts = [Phrase(run) for run in runs]
    for part in parts:
        _locate(part, columns)
    # Words that only ran into each other may both reach into one column.
    apart = all(a.last < b.first or (joined and a.first < b.last) for a, b in pairwise(parts))
    return parts if apart and parts[1:] else [phrase]


def _at_joints(word: Word) -> list[Word]:
    """Headings that are wider than their columns run into each other: `(mm)Torque`."""
    for index, x in word.seams if not word.latex else ():
        if word.text[index - 1] in ")]" and _JOINT.fullmatch(word.text[index - 1 : index + 3]):
            return [
                replace(word, text=word.text[:index], right=x, seams=()),
                replace(word, text=word.text[index:], left=x, spaced=False, seams=()),
            ]
    return [word]
