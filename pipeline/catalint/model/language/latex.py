"""The LaTeX that converters leave in a text, spelled out."""

import re
import unicodedata
from collections.abc import Mapping

_SIGNS = {
    "times": "×",
    "ast": "×",
    "cdot": "·",
    "div": "÷",
    "pm": "±",
    "circ": "°",
    "lt": "<",
    "gt": ">",
    "min": "min",
    "max": "max",
    **dict.fromkeys(("approx", "simeq"), "≈"),
    **dict.fromkeys(("le", "leq"), "≤"),
    **dict.fromkeys(("ge", "geq"), "≥"),
    **dict.fromkeys(("to", "rightarrow", "Rightarrow"), "→"),
    **dict.fromkeys(("frac", "dfrac", "tfrac"), r"\frac "),
    **dict.fromkeys(("quad", "qquad", "displaystyle"), " "),
    **dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "rm"), ""),
}
_COMMAND = re.compile(r"\\([A-Za-z]+)")
_SPACE = re.compile(r"\\(?:begin|end)\{[a-z*]{1,12}\}|\\(?:[\\ ,;:]|$)|&(?==)")
_STYLED = re.compile(
    r"\\(?:text(?:rm|bf|it)?|math(?:rm|bf|it)|mbox|operatorname|boxed) {0,2}\{([^{}]{0,80})\}"
)
_MICROMETRE = re.compile(r"\\mu ?(?=m\b|\\text)")
_DEGREE = re.compile(r"\^(?:\{ ?° ?\}|°)")
_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_FRACTION = re.compile(rf"\\frac {_GROUP}{_GROUP}")
_ROOT = re.compile(rf"\\sqrt {_GROUP}")
_MAX_NESTING = 8


def with_signs(text: str, own: Mapping[str, str] | None = None) -> str:
    r"""Commands as the signs that they print, or as `own` has them.

    Braces and `$` stay. So do `\frac`, `\sqrt` and unknown commands, each followed by a space.
    """
    if "\\" not in text:
        return text
    text = _SPACE.sub(" ", text.replace(r"\!", "")).replace(r"\%", "%")
    text = _MICROMETRE.sub("μ", text)
    signs = {**_SIGNS, **(own or {})}
    text = _COMMAND.sub(lambda m: signs[m[1]] if m[1] in signs else _greek(m[1]), text)
    return _DEGREE.sub("°", _STYLED.sub(r"\1", text))


def on_one_line(text: str, bar: str, own: Mapping[str, str] | None = None) -> str:
    """With signs, roots as they are typed, and `bar` in fractions. `plain` takes out the rest."""
    text = with_signs(text, own)
    for _ in range(_MAX_NESTING if "\\" in text else 0):
        text = _FRACTION.sub(lambda m: f"{_operand(m[1])}{bar}{_operand(m[2])}", text)
        text = _ROOT.sub(lambda m: f"√{_operand(m[1])}", text)
    return text


def _greek(name: str) -> str:
    size = "CAPITAL" if name[0].isupper() else "SMALL"
    letter = name.upper().removeprefix("VAR").replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(f"GREEK {size} LETTER {letter}")
    except KeyError:
        return f"\\{name} "


def _operand(text: str) -> str:
    return f"({text})" if re.search(r"[-+ /]", text.strip()) else text
