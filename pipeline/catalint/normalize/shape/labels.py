"""Taking a label apart into its symbol, its words and its unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.compound_units import split_scale
from catalint.model.language.text import folded, plain
from catalint.normalize.shape.label_units import UnitReader
from catalint.normalize.vocabulary import Vocabulary, vocabulary

_BRACKETED = re.compile(r"[(\[（]([^()\[\]]{1,32})[)\]⁾）]")
_DECORATION = re.compile(r"[Øø⌀∅φΦϕ*†‡•∆▲■★①-⑳➀-➓]|⁽?[⁰¹²³⁴-⁹]+[⁾)]|(?<![\w(.,/])\(?\d\)")
_FOOTNOTE = re.compile(r"[⁰¹²³⁴-⁹]+$")
_DRAWING_SYMBOL = re.compile(r"[A-Za-z][A-Za-z0-9]?[0-9]?")
_JOINED_BOUND = re.compile(r"(?<=\w)[-_]?(min|max)\.?$", re.IGNORECASE)
# The unit in `n = 1500 [rpm]` is that of a condition.
_STATED_VALUE = re.compile(r"[=@] ?[\d.,]+ ?$")
_LIKE_A_UNIT = re.compile(r"[a-zA-Zµ]{3,5}|.*[^\W\d][/·].+")


class Label(NamedTuple):
    symbol: str = ""
    words: str = ""
    unit: str = ""
    # A power of ten, and the `100 pcs` of `per 100 pcs`. Either may stand apart from its unit.
    scale: int = 0
    per: str = ""
    # The units of a cell's second figure, as in `Nm (ft lb)`.
    more_units: tuple[str, ...] = ()
    # It seems to have a unit, but none that is known.
    odd_unit: bool = False


@lru_cache(maxsize=1 << 13)
def read_label(text: str, knowledge: Knowledge, above: frozenset[str] = frozenset()) -> Label:
    """`above` are the dimensions that other labels of the column show."""
    known = vocabulary(knowledge)
    scale, text = _without_scale(_in_words(plain(text)[:200]), known)
    reader = UnitReader(knowledge, known.dimensions(text) or above)
    per, text = reader.without_per(text)
    symbol, odd = "", False
    units: list[str] = []

    def take(match: re.Match[str]) -> str:
        nonlocal symbol, odd
        inner = " ".join(_DECORATION.sub("", match[1]).split())
        if _STATED_VALUE.search(match.string[: match.start()]):
            return f" {match[1]} "
        if found := reader.in_brackets(inner, match[0][0] == "["):
            units.extend(found)
        elif not symbol and (inner in known.symbols or re.fullmatch(r"[A-Z]\d?", inner)):
            symbol = inner
        else:
            odd |= bool(_LIKE_A_UNIT.fullmatch(inner)) and not known.is_word(inner)
            return "" if inner.isdigit() and len(inner) == 1 else f" {match[1]} "
        return " "

    tokens = _DECORATION.sub(" ", _BRACKETED.sub(take, text)).split()
    while len(units) < 3:
        rest, found = reader.without_unit(tokens, bool(symbol))
        if found and units and len(units[0]) == 1 and reader.is_hinted(found[0]):
            # `Speed rpm [V]`.
            units = []
        if not found or (units and not reader.alike(found[0], units[0])):
            break
        # In `Length in mm`, the first is more likely a word.
        tokens, units = rest, units + found if found == ["in"] else found + units
    if not symbol:
        tokens, symbol = _without_symbol(
            [t if known.headers.exact(t) else _FOOTNOTE.sub("", t) for t in tokens], known
        )
    if (
        re.search(r"[)\]] ?/ ?\w{1,3} ?[(\[]", text)
        and len(units) == 2
        and not reader.alike(*units)
    ):
        # `P [kW] / n [rpm]`.
        units = ["/".join(units)]
    unit = units[0] if units else ""
    return Label(symbol, " ".join(tokens), unit, scale, per, tuple(units[1:]), odd and not unit)


def _in_words(text: str) -> str:
    """Programs write `wire_dia_mm` and `outerDiameterMm`."""
    camel = re.fullmatch(r"[a-z]{3,}(?:[A-Z][a-z]+)+", text) and not text.startswith(("kgf", "lbf"))
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text) if camel else text.replace("_", " ")


def _without_scale(text: str, known: Vocabulary) -> tuple[int, str]:
    scale, rest = split_scale(text)
    if not scale and (matches := known.scales.exact(text)):
        return int(matches[0].meanings[0]), re.sub(f"(?i){matches[0].letters}", "", text)
    return scale, re.sub(r"[(\[]\s*[)\]]", "", rest)


def _without_symbol(tokens: list[str], known: Vocabulary) -> tuple[list[str], str]:
    """A symbol is the whole label, or opens or closes it. Its subscript may stand apart."""
    if (joined := "".join(tokens).replace("×", "x").rstrip(".")) in known.symbols:
        return [], joined
    if len(tokens) == 2 and len(tokens[0]) == 1 and _by_other_case(joined, known):
        return [], joined
    if (
        len(tokens) > 2
        and (ending := "".join(tokens[-2:]).rstrip(".")) in known.symbols
        and len(ending) > 3
    ):
        return tokens[:-2], ending
    core = [token for token in tokens if re.search(r"[\w<>≤≥]", token)]
    core = [token for token in core if folded(token) not in known.bounds]
    if len(core) == 1:
        bare = _JOINED_BOUND.sub("", core[0])
        if bare in known.symbols or _by_other_case(bare, known):
            return [], bare
        if _DRAWING_SYMBOL.fullmatch(bare) and not known.headers.exact(bare):
            return [], bare
    for index in (0, -1) if len(core) > 1 else ():
        lower = core[index].islower() and _by_other_case(core[index], known) and index == -1
        if lower or core[index] in known.symbols or re.fullmatch(r"[A-Z][0-9]?", core[index]):
            return [token for token in tokens if token != core[index]], core[index]
    return tokens, ""


def _by_other_case(symbol: str, known: Vocabulary) -> bool:
    return len(symbol) > 1 and symbol.casefold() in map(str.casefold, known.symbols)
