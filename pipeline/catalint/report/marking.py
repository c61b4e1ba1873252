"""A passage made readable, with the figures in question picked out."""

import re
from collections.abc import Iterable
from functools import lru_cache

from catalint.model.language.latex import on_one_line
from catalint.model.language.text import plain

# Characters kept on either side of a mark in a long passage.
CONTEXT = 160

_POWER = re.compile(r"\^(\d)")
_PARAGRAPH = re.compile(r"</?p>|<br\s*/?>")


@lru_cache(maxsize=1 << 12)
def readable(text: str) -> str:
    """Without the converter's markup, and with LaTeX spelled out on one line."""
    text = _POWER.sub(r"^{\1}", on_one_line(text, " / "))
    return "\n".join(filter(None, map(plain, _PARAGRAPH.split(text))))


def marked(text: str, figures: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    """Pieces of the text, each with a role or none. `figures` are pairs of a print and its role."""
    text = readable(text)
    roles = {readable(raw): role for raw, role in sorted(figures, key=lambda f: f[1] == "suspect")}
    prints = "|".join(map(re.escape, sorted(filter(None, roles), key=len, reverse=True)))
    # 25 is not to be found in 250 or in 1.25.
    whole = rf"((?:(?!\d)|(?<!\d)(?<!\d[.,]))(?:{prints})(?:(?<!\d)|(?![.,]?\d)))"
    pieces = re.split(whole, text) if prints else [text]
    if len(pieces) == 1:
        return [(text, "")]
    last = len(pieces) - 1
    return [
        (piece, roles[piece]) if index % 2 else (_trimmed(piece, index > 0, index < last), "")
        for index, piece in enumerate(pieces)
        if piece
    ]


def _trimmed(text: str, after_mark: bool, before_mark: bool) -> str:
    if len(text) <= CONTEXT * (0.5 + after_mark + before_mark):
        return text
    head = text[:CONTEXT].rpartition(" ")[0] + " " if after_mark else ""
    tail = " " + text[-CONTEXT:].partition(" ")[2] if before_mark else ""
    return f"{head}…{tail}"
