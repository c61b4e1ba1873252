"""Taking a header cell apart into its symbol, its words and its unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.text import folded, plain
from catalint.normalize.vocabulary import Vocabulary, vocabulary

_BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,24})[)\]]")
_DECORATION = re.compile(r"[Øø⌀∅*†‡]|[⁰¹²³⁴-⁹]+[⁾)]")
_FOOTNOTE = re.compile(r"[⁰¹²³⁴-⁹]+$")
_DRAWING_SYMBOL = re.compile(r"[A-Za-z][A-Za-z0-9]?[0-9]?")
_JOINED_BOUND = re.compile(r"(?<=\w)[-_]?(min|max)\.?$", re.IGNORECASE)


class Label(NamedTuple):
    symbol: str = ""
    words: str = ""
    unit: str = ""


@lru_cache(maxsize=1 << 13)
def read_label(text: str, knowledge: Knowledge, has_company: bool = False) -> Label:
    """`has_company`: other labels head the same column, so a lone `N` may be its unit."""
    known = vocabulary(knowledge)
    symbol = unit = ""

    def take(match: re.Match[str]) -> str:
        nonlocal symbol, unit
        inner = _DECORATION.sub("", match[1]).strip()
        if inner in known.symbols and not symbol and not knowledge.units.spelled(inner):
            symbol = inner
        elif knowledge.units.spelled(inner) and not unit:
            unit = inner
        else:
            return f" {match[1]} "
        return " "

    tokens = _DECORATION.sub(" ", _BRACKETED.sub(take, plain(text))).split()
    if not unit:
        tokens, unit = _without_unit(tokens, knowledge, has_company or bool(symbol))
    if not symbol:
        tokens, symbol = _without_symbol([_FOOTNOTE.sub("", token) for token in tokens], known)
    return Label(symbol, " ".join(tokens), unit)


def _without_unit(tokens: list[str], knowledge: Knowledge, named: bool) -> tuple[list[str], str]:
    """Split off a unit that ends the label without brackets."""
    for count in (2, 1):
        spelling = " ".join(tokens[-count:])
        units = [u for u in knowledge.units.spelled(spelling) if u.name not in knowledge.rare_units]
        if len(tokens) < count or not units or spelling in vocabulary(knowledge).symbols:
            continue
        lone_letter = len(spelling) == 1 and spelling.isalpha()
        if not lone_letter or (spelling == units[0].name and (named or len(tokens) > 1)):
            return [token.rstrip(",/") for token in tokens[:-count]], spelling
    return tokens, ""


def _without_symbol(tokens: list[str], known: Vocabulary) -> tuple[list[str], str]:
    """A symbol is the whole label, or opens or closes it. Its subscript may stand apart."""
    if (joined := "".join(tokens).replace("×", "x")) in known.symbols:
        return [], joined
    if len(tokens) == 2 and len(tokens[0]) == 1 and _by_other_case(joined, known):
        return [], joined
    if len(tokens) > 2 and (ending := "".join(tokens[-2:])) in known.symbols and len(ending) > 3:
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
