"""A page's letters as pdfplumber reads them: slowly, but without PDFium's blind spots."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, NamedTuple

from catalint.extract.pdf.geometry import turned
from catalint.model.records.document import Box


class Letter(NamedTuple):
    # Longer than one character for a ligature, and for a glyph without a meaning: "(cid:7)".
    text: str
    # In frame 0.
    box: Box
    origin: tuple[float, float]
    # The direction in which it runs, anticlockwise.
    direction: complex
    named_font: bool


def read_letters(path: Path, number: int) -> list[Letter]:
    return dict(letters_by_page(path, [number]))[number]


def letters_by_page(path: Path, numbers: list[int]) -> Iterator[tuple[int, list[Letter]]]:
    """In the order in which each page paints them. None for a page on which pdfplumber fails.

    Opening the file takes half as long as reading a page, so it is opened once.
    """
    import pdfplumber

    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
    unread = set(numbers)
    # Its parser fails in many ways; the first reading then stands alone.
    with suppress(Exception), pdfplumber.open(path, pages=numbers) as document:
        for page in document.pages:
            with suppress(Exception), closing(page):
                letters = _letters(page)
                unread.remove(page.page_number)
                yield page.page_number, letters
    yield from ((number, []) for number in sorted(unread))


def _letters(page: Any) -> list[Letter]:
    turns = page.page_obj.rotate // 90 % 4
    left, bottom, right, top = page.page_obj.mediabox
    # pdfplumber measures from the bottom left of the sheet as it is shown.
    x, _, _, y = turned((left, -top, right, -bottom), turns)
    return [_letter(char, x, y, turns) for char in _characters(page.layout)]


def _characters(layout: Iterable[Any]) -> Iterator[Any]:
    for item in layout:
        if hasattr(item, "fontname"):
            yield item
        elif isinstance(item, Iterable):
            yield from _characters(item)


def _letter(char: Any, x: float, y: float, turns: int) -> Letter:
    a, b, _, _, e, f = char.matrix
    box = turned((x + char.x0, y - char.y1, x + char.x1, y - char.y0), -turns)
    origin = turned((x + e, y - f, x + e, y - f), -turns)[:2]
    return Letter(
        char.get_text(), box, origin, complex(a, b) * 1j**turns, char.fontname != "unknown"
    )
