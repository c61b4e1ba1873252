"""A cell's figures compared with what pdfplumber reads in its box."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from catalint.extract.pdf.geometry import holds, page_box, turned, union
from catalint.extract.pdf.layer.characters import UNREADABLE, plain
from catalint.extract.pdf.layer.second_reader import Letter, letters_by_page
from catalint.model.records.document import Cell

_DASHES = str.maketrans("−–—˙˒", "---.,")
_FIGURE = re.compile(r"[-.,]?\d")
_LEADER = re.compile(r"(?:\. ?){3,}")


def shown_letters(path: Path, numbers: list[int]) -> Iterator[tuple[int, list[Letter]]]:
    """By page, the letters that run along a side of it, with boxes as a cell has them."""
    for number, letters in letters_by_page(path, numbers):
        yield number, _shown(path, number, letters)


def _shown(path: Path, number: int, painted: list[Letter]) -> list[Letter]:
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(path)) as pdf, closing(pdf[number - 1]) as page:
            turns = page.get_rotation() // 90
            x, y, _, _ = turned(page_box(page), turns)
    except (OSError, pypdfium2.PdfiumError):
        return []
    letters = []
    for letter in painted:
        short, long = sorted(map(abs, (letter.direction.real, letter.direction.imag)))
        if short <= 0.15 * long:
            left, top, right, bottom = turned(letter.box, turns)
            box = left - x, top - y, right - x, bottom - y
            letters.append(letter._replace(text=plain(letter.text), box=box))
    return letters


def other_reading(cell: Cell, letters: list[Letter]) -> str | None:
    """What the letters in the cell say, if its figures are not theirs."""
    box = cell.box or (0, 0, 0, 0)
    inside = _once([letter for letter in letters if holds(box, letter.box)])
    if any(UNREADABLE in letter.text for letter in inside) or not _figures(_spelled(inside)):
        return None
    # A word that reaches over the cell's edge belongs to the cell that has most of it.
    words = (word for word in _words(letters) if holds(box, union(each.box for each in word)))
    readings = [
        _spelled(inside),
        _spelled(_once([letter for word in words for letter in word])),
        _spelled(sorted(inside, key=lambda letter: letter.box[0])),
        _spelled(sorted(inside, key=lambda letter: (round(letter.box[3] / 3), letter.box[0]))),
    ]
    return None if _figures(cell.text) in map(_figures, readings) else readings[0]


def _figures(text: str) -> list[str]:
    """Digits, with their signs and decimal marks. The readers may differ in spaces and letters."""
    text = unicodedata.normalize("NFKC", text.translate(_DASHES)).translate(_DASHES)
    return _FIGURE.findall("".join(_LEADER.sub("", text).split()))


def _once(letters: list[Letter]) -> list[Letter]:
    """Without the copies that fake bold type."""
    kept: list[Letter] = []
    for letter in letters:
        left, top, right, bottom = letter.box
        reach = 0.4 * min(right - left, bottom - top)
        if not any(
            other.text == letter.text
            and abs(other.box[0] - left) <= reach
            and abs(other.box[1] - top) <= reach
            for other in kept
        ):
            kept.append(letter)
    return kept


def _words(letters: list[Letter]) -> Iterator[list[Letter]]:
    word: list[Letter] = []
    for letter in letters:
        if word and (letter.text.isspace() or not _follows(word[-1], letter)):
            yield word
            word = []
        if not letter.text.isspace():
            word.append(letter)
    if word:
        yield word


def _follows(before: Letter, letter: Letter) -> bool:
    a, b = before.box, letter.box
    reach = 0.15 * max(a[2] - a[0], a[3] - a[1])
    return max(b[0] - a[2], a[0] - b[2], b[1] - a[3], a[1] - b[3]) < reach


def _spelled(letters: list[Letter]) -> str:
    return " ".join("".join(letter.text for letter in word) for word in _words(letters))
