"""The words of one line as plain text, with any built-up formula in LaTeX."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise

from catalint.extract.pdf.geometry import Word

_COMMANDS = {
    "×": r"\times",
    "·": r"\cdot",
    "⋅": r"\cdot",
    "÷": r"\div",
    "±": r"\pm",
    "≤": r"\le",
    "≥": r"\ge",
    "≈": r"\approx",
    "π": r"\pi",
}
_LATEX = str.maketrans(
    {sign: f" {command} " for sign, command in _COMMANDS.items()}
    | {"−": "-", "–": "-", "%": r"\%", "$": r"\$", "²": "^{2}", "³": "^{3}"}
)
_COMPOSED = re.compile("[¼-¾⅐-⅞ﬀ-ﬆ]")
_PROSE_WORD = re.compile(r"\(?[^\W\d_]{3,}[.,;:)]*|.*[:;]|\d+[a-z]?\.")
_NAME = re.compile(r"\\text\{[^}]*\}|(?<![\\{\w])[^\W\d_]{3,}(?: [^\W\d_]{2,})*(?: \([^\W\d_]+\))?")


def spell(words: Sequence[Word]) -> str:
    """`words` are in order from left to right."""
    if len(words) == 1 and not words[0].built_up:
        return _tidy(words[0].text)
    built = [index for index, word in enumerate(words) if word.built_up]
    if not built:
        return _tidy(_join(words, [word.text for word in words]))
    start, end = built[0], built[-1] + 1
    while start and not _is_prose(words[start - 1]):
        start -= 1
    if start <= 4 and not any(word.text[-1] in ".:;" for word in words[:start]):
        start = 0
    while end < len(words) and not _is_prose(words[end]):
        end += 1
    return f"{spell(words[:start])} ${latex(words[start:end])}$ {spell(words[end:])}".strip()


def latex(words: Sequence[Word]) -> str:
    text = _join(words, [word.latex or word.text for word in words]).translate(_LATEX)
    return _NAME.sub(lambda m: m[0] if m[0][0] == "\\" else rf"\text{{{m[0]}}}", _tidy(text))


def _is_prose(word: Word) -> bool:
    return not word.latex and _PROSE_WORD.fullmatch(word.text) is not None


def _join(words: Sequence[Word], texts: list[str]) -> str:
    for index, (before, word) in enumerate(pairwise(words), 1):
        if word.left - before.right > (0.08 if word.spaced else 0.17) * max(word.size, before.size):
            texts[index] = " " + texts[index]
    return "".join(texts)


def _tidy(text: str) -> str:
    if not text.isascii():
        text = _COMPOSED.sub(_decomposed, text).replace("⁄", "/")
    return " ".join(text.split())


def _decomposed(match: re.Match[str]) -> str:
    plain = unicodedata.normalize("NFKC", match[0])
    return plain if plain.isalpha() else " " + plain
