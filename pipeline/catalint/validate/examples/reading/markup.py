"""LaTeX, HTML and Unicode mathematics brought to one plain notation."""

import html
import re
import unicodedata

from catalint.model.language.latex import with_signs

# Each of the first three ends a passage or cell, so that counting them finds a token's place.
LINE, PARAGRAPH, CELL, BREAK = "\n", "\f", "\t", "\v"

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SIGNS = str.maketrans("₀₁₂₃₄₅₆₇₈₉−–⋅∙∗÷⁄~µ", "0123456789--···// μ")
# A relation other than equality ends a calculation.
_RELATIONS = ("le", "leq", "ge", "geq", "lt", "gt", "to", "rightarrow", "Rightarrow")
_COMMANDS = {"div": "/", **dict.fromkeys(_RELATIONS, ";")}
_INDEX = r"[^\W_]{1,12}(?:[ ,.][^\W_]{1,12})?\.?"


def _subscript(match: re.Match[str]) -> str:
    return re.sub(r"\W", "", match[1] or match[2] or match[3])


def _vulgar_fraction(match: re.Match[str]) -> str:
    return " " + unicodedata.normalize("NFKD", match[0]).replace("⁄", "/")


def plain_notation(text: str) -> str:
    r"""`\frac`, `\sqrt`, braces and `$` stay; subscripts join their symbol; powers follow `^`."""
    text = re.sub(r"</?(?:p|li|div)>", BREAK, text)
    text = re.sub(r"<br ?/?>", " ", re.sub(r"</?(?:b|i|u|em|strong|span)>|[®™]", "", text))
    text = re.sub(r"(?<![\w)])\*\*+|\*\*+(?![\d(])", "", text)
    text = re.sub(r"&#?\w{1,8};", lambda m: " ".join(html.unescape(m[0]).split()) or " ", text)
    text = re.sub(r"<sup>([^<\s]{1,12})</sup>", r"^{\1}", text.replace("**", "^"))
    text = re.sub(r"[⁰¹²³⁴-⁹]{1,2}⁾", "", text)
    text = re.sub(r"[⁰¹²³⁴-⁹⁻]+", lambda m: f"^{{{m[0].translate(_RAISED)}}}", text)
    text = re.sub("[¼-¾⅐-⅞]", _vulgar_fraction, text).translate(_SIGNS)
    text = re.sub(r"\\[()\[\]]", "$", text.replace(r"\\", BREAK).replace("&", " "))
    text = with_signs(text.replace("{,}", ",").replace("{}", ""), _COMMANDS)
    for _ in range(2):
        text = re.sub(
            rf" ?(?:_\{{ ?({_INDEX}) ?\}}|<sub>({_INDEX})</sub>|_([^\W_]))", _subscript, text
        )
    text = re.sub(r"\^\{ ?(-?\d{1,3}|°) ?\}", r"^\1", text).replace("^°", "°")
    text = re.sub(" {2,}", " ", text)
    # A mixed number, a fraction of an inch, and a unit set as a fraction.
    text = re.sub(r"(?<=\d) ?\\frac \{(\d\d?)\}\{(2|4|8|16|32|64)\}", r" \1/\2", text)
    text = re.sub(r"""\\frac \{(\d\d?)\}\{(\d\d?)\}(?=''|["″”])""", r"\1/\2", text)
    return re.sub(
        r"\\frac \{(\d[\d.,]{0,20}\s{0,4}[A-Za-z]{1,4})\}\{ ?([a-z]{1,3}\^\d)\}", r"\1/\2", text
    )
