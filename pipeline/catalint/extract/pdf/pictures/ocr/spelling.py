"""The model's habits undone: what it writes for a chunk of ink, as the page prints it."""

import re
import unicodedata

from catalint.extract.pdf.layer.characters import UNREADABLE
from catalint.extract.pdf.pictures.ocr.shapes import Chunk

RAISED = str.maketrans("0123456789-+()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾")
CHINESE = re.compile("[\u2e80-\u2fff\u3040-\u9fff]")
# The confidence from which one Chinese sign on its own is believed.
SURE_OF_A_SIGN = 0.95

_MIXED_NUMBER = re.compile(r"(?<![\d/])(\d{2,4})/(2|4|8|16|32|64)(?![\d/])")
# A capital I and a small l look alike.
_INCHES = re.compile(r"(?<![^\s/(.])ln\b(?! ?\()")
_FIGURES = re.compile(r"[\d., ]+")
_FULL_WIDTH = re.compile("[\uff01-\uff5e\u2160-\u216f]")
_STROKES = re.compile("[Il|]*[ⅠⅡⅢ][ⅠⅡⅢIl|]*")
_LOOKALIKES = str.maketrans("一二十丨〇口", "-=+|0□")
_POWER = re.compile(r"\^\{?(-?\d+)\}|\^(-\d+)")
_BROKEN_POWER = re.compile(r"(?<=\d)[\^{][\^{}\-\d⁻⁰¹²³⁴-⁹]*")
_LATEX = re.compile(r"\\(?:mathrm|text|left|right)|_(?=\{)|[\^{}]|^\$(?=.*\$$)|(?<=.)\$$")


def spelled(text: str, confidence: float, chunk: Chunk) -> str:
    if _STROKES.fullmatch(text) and chunk.letters <= 3:
        return "I" * chunk.letters
    text = _FULL_WIDTH.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
    text = _chinese_if_meant(_without_latex(text), confidence)
    text = text.replace("℃", "°C").replace("°°", "°").strip()
    text = _INCHES.sub("In", text)
    if chunk.signed and re.match(r"[.,]?\d", text):
        text = "-" + text
    return _with_stops(_MIXED_NUMBER.sub(_spaced, text), chunk.stops)


def _without_latex(text: str) -> str:
    """A power that the model left half written may have lost its sign, so it is no number."""
    text = _POWER.sub(lambda match: (match[1] or match[2]).translate(RAISED), text)
    return _LATEX.sub("", _BROKEN_POWER.sub(UNREADABLE, text)).replace(r"\times", "×")


def _chinese_if_meant(text: str, confidence: float) -> str:
    """The model also gives Chinese signs for dashes, and for bits of a drawing."""
    latin = text.translate(_LOOKALIKES)
    signs = len(CHINESE.findall(latin))
    if not signs:
        return latin
    return text if signs > 1 or confidence >= SURE_OF_A_SIGN else CHINESE.sub(UNREADABLE, latin)


def _spaced(match: re.Match[str]) -> str:
    """The model drops the thin space of 1 1/4, and nobody prints eleven quarters."""
    digits, denominator = match[1], int(match[2])
    if int(digits) > denominator and int(digits) % 2:
        # 115/16 has two readings, of which 1 15/16 is taken; 213/8 has one.
        for cut in range(max(len(digits) - 2, 1), len(digits)):
            if int(digits[cut:]) < denominator and digits[cut] != "0":
                return f"{digits[:cut]} {digits[cut:]}/{denominator}"
    return match[0]


def _with_stops(text: str, stops: str) -> str:
    """In coarse print the model takes decimal commas for points, which the ink tells apart."""
    if not _FIGURES.fullmatch(text) or len(re.findall("[.,]", text)) != len(stops):
        return text
    marks = iter(stops)
    return re.sub("[.,]", lambda stop: "," if next(marks) == "," else stop[0], text)
