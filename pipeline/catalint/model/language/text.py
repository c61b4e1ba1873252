"""Plain and comparable forms of text that converters have marked up."""

import html
import re
import unicodedata
from functools import lru_cache

_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜ", "0123456789aeoxhklmnpst")
_SUPERSCRIPTS = str.maketrans("0123456789-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾")
_BARE = re.compile(r"[A-Za-z0-9.,/()+-]+(?: [A-Za-z0-9.,/()+-]+)*")
_RAISED = re.compile(r"<sup>([^<]{0,20})</sup>|\^\{([^{}]{0,20})\}")
_BREAK = re.compile(r"</?(?:br|p)\s*/?>")
_MARKUP = re.compile(
    r"</?(?:b|i|u|em|strong|span)>|</sub>|\*\*|^#+ |\\(?:text|mathrm|mathbf)\b|\[[*®]\]|[®™$]|[{}]"
)
# Chinese has no spaces, so each sign counts as a word.
_WORD = re.compile(r"[\u3400-\u9fff]|[^\W_\u3400-\u9fff]+")
# Converters leave a space between a symbol and its subscript.
_SUBSCRIPTED = re.compile(r"(?<![^\W_]{3})(?<=[^\W\d_]) ?(?:_(?=[^\W_])|<sub>|(?=[₀-₉ₐ-ₜ]))")


@lru_cache(maxsize=1 << 15)
def plain(text: str) -> str:
    """Without markup and with subscripts joined: `**M_{t1}**` is `Mt1`."""
    if _BARE.fullmatch(text):
        return text
    text = _RAISED.sub(lambda m: (m[1] or m[2] or "").translate(_SUPERSCRIPTS), text)
    text = _SUBSCRIPTED.sub("", _MARKUP.sub("", _BREAK.sub(" ", text)))
    return " ".join(html.unescape(text.replace("<sub>", "")).translate(_SUBSCRIPTS).split())


@lru_cache(maxsize=1 << 14)
def folded(text: str) -> str:
    """Only the words, in lower case and without accents, for comparing with a vocabulary."""
    letters = unicodedata.normalize("NFKD", plain(text).casefold().replace("ı", "i"))
    return " ".join(_WORD.findall(re.sub("[\u0300-\u036f]", "", letters)))


def printable(line: str) -> str:
    """A file's name or content must not drive the terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)
