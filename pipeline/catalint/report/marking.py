"""A passage made readable, with the figures in question picked out."""

import re
from collections.abc import Iterable
from functools import lru_cache

from catalint.model.language.text import plain

# Characters kept on either side of a mark in a long passage.
CONTEXT = 160

_SIGNS = {
    "times": "×",
    "cdot": "·",
    "div": "÷",
    "pm": "±",
    "approx": "≈",
    "leq": "≤",
    "geq": "≥",
    "pi": "π",
    "sigma": "σ",
    "mu": "µ",
    "tau": "τ",
    "circ": "°",
    "left": "",
    "right": "",
    "quad": " ",
}
_COMMAND = re.compile(r"\\([a-z]+)")
_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_FRACTION = re.compile(rf"\\[dt]?frac{_GROUP}{_GROUP}")
_ROOT = re.compile(rf"\\sqrt{_GROUP}")
_SPACE = re.compile(r"\\(?:begin|end)\{[a-z*]+\}|\\[\\ ,;!]|&(?==)")
_POWER = re.compile(r"\^(\d)")
_PARAGRAPH = re.compile(r"</?p>|<br\s*/?>")
_MAX_NESTING = 8


@lru_cache(maxsize=1 << 12)
def readable(text: str) -> str:
    """Without the converter's markup, and with LaTeX spelled out on one line."""
    if "\\" in text or "^" in text:
        for _ in range(_MAX_NESTING):
            text = _FRACTION.sub(lambda m: f"{_operand(m[1])} / {_operand(m[2])}", text)
            text = _ROOT.sub(lambda m: f"√{_operand(m[1])}", text)
        text = _SPACE.sub(" ", text).replace("\\%", "%")
        text = _POWER.sub(r"^{\1}", _COMMAND.sub(lambda m: _SIGNS.get(m[1], m[0]), text))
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


def _operand(text: str) -> str:
    return f"({text})" if re.search(r"[-+ /]", text.strip()) else text


def _trimmed(text: str, after_mark: bool, before_mark: bool) -> str:
    if len(text) <= CONTEXT * (0.5 + after_mark + before_mark):
        return text
    head = text[:CONTEXT].rpartition(" ")[0] + " " if after_mark else ""
    tail = " " + text[-CONTEXT:].partition(" ")[2] if before_mark else ""
    return f"{head}…{tail}"
