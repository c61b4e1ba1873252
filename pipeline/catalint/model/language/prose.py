"""A document's running text as plain paragraphs, each character traceable to its line."""

import re
from bisect import bisect_right
from functools import lru_cache
from typing import NamedTuple

from catalint.model.language.latex import on_one_line
from catalint.model.language.text import plain
from catalint.model.records.document import Document, Passage
from catalint.model.records.findings import Place

# A shorter line was ended on purpose, and a longer one is a paragraph that was never wrapped.
_WRAPPED_LENGTHS = range(30, 131)
_MOST_LINES = 40
_LIST_ITEM = re.compile(r"[-•◆*] \D|\d{1,2}[a-z]?[.)] ")
_TYPED = {"º": "°", "μ": "µ", r"\+ ?/ ?[-−–]": "±", "<=": "≤", ">=": "≥"}
_SIGN = re.compile("|".join(f"({pattern})" for pattern in _TYPED))
_REPLACEMENTS = tuple(_TYPED.values())


class Paragraph(NamedTuple):
    """Lines that were wrapped, joined again. `starts` holds the offset of each of `places`."""

    text: str
    places: tuple[Place, ...]
    starts: tuple[int, ...] = (0,)

    @classmethod
    def of(cls, place: Place) -> "Paragraph":
        return cls(readable(place.content.text), (place,))

    def place(self, offset: int) -> Place:
        return self.places[bisect_right(self.starts, offset) - 1]


@lru_cache(maxsize=1 << 13)
def readable(text: str) -> str:
    r"""As it would be typed without LaTeX: `$\pm 0.8\mu\text{m}$` is `± 0.8µm`."""
    text = on_one_line(text, "/", {"cdot": "×"})
    return plain(_SIGN.sub(lambda match: _REPLACEMENTS[(match.lastindex or 1) - 1], text))


def paragraphs(document: Document) -> list[Paragraph]:
    runs: list[list[Place]] = []
    for index, block in enumerate(document.blocks):
        if isinstance(block, Passage):
            place = Place(document.source, index, block)
            if runs and len(runs[-1]) < _MOST_LINES and _continues(runs[-1][-1], place):
                runs[-1].append(place)
            else:
                runs.append([place])
    return [_joined(run) for run in runs]


def _continues(above: Place, place: Place) -> bool:
    line, text = above.content.line, place.content.text.lstrip()
    if line is None or place.content.line != line + 1 or _LIST_ITEM.match(text):
        return False
    # A short, open line after a full stop is a heading.
    if above.content.text.endswith(".") and text[-1:].isalpha() and len(text) < _WRAPPED_LENGTHS[0]:
        return text[:1].islower()
    return len(above.content.text) in _WRAPPED_LENGTHS or text[:1].islower()


def _joined(places: list[Place]) -> Paragraph:
    texts = [readable(place.content.text) for place in places]
    starts = [0]
    for text in texts[:-1]:
        starts.append(starts[-1] + len(text) + 1)
    return Paragraph(" ".join(texts), tuple(places), tuple(starts))
