"""Units that are built from others: with prefixes, powers, products and a power of ten."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

Powers = tuple[int, ...]
"""Of metre, kilogram, second, kelvin, ampere and radian."""

NO_POWERS: Powers = (0,) * 6
PREFIXES = {"µ": 1e-6, "m": 1e-3, "c": 1e-2, "d": 0.1, "da": 10.0, "k": 1e3, "M": 1e6, "G": 1e9}

_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
# A power of ten, also where conversion has lowered its exponent: 10-3, x 106.
SCALE = re.compile(
    r"(?:[x×·*] ?)?(?<![\d.,/])(?<!/ )10 ?(?:(?P<raised>[⁻⁺]? ?[⁰¹²³⁴-⁹]{1,2})(?![⁾)⁰¹²³⁴-⁹]*⁾)"
    r"|\^ ?\{?(?P<marked>[-−]?\d{1,2})\}?"
    r"|[eE](?P<exported>[-+]?\d{1,2})|(?P<negative>[-−–] ?[1-9])(?![\d.,]))(?: ?[x×·*](?= ))?"
    r"|(?<!\d)(?<!\d )[x×] ?(?:10 ?(?P<flat>[3-9])|1[ .,]?(?P<zeros>000(?:[ .,]?000)?))(?![\d.,])"
    r"|(?:^|(?<=[(\[]))(?:in )?1[ .,]?(?P<leading>000(?:[ .,]?000)?) (?=(?:k?N|lb|kg|psi|in|ft))"
)
# `1x10⁶ revs` and `at 10⁷ cycles` are a life, and no factor on the figures.
_COUNTED = re.compile(r"\d ?[x×·] ?10 ?[⁰¹²³⁴-⁹^]|10[⁰¹²³⁴-⁹]+ ?(?i:rev|cycl|umdr|lastw|h\b)")
_TERM = re.compile(r"(?:(\d{1,4}) ?)?([^\W\d_]+|[%°\"]|°[CF])(?: ?\^?(-[1-6]|[2-6])(?!\d))?")
_BETWEEN_TERMS = re.compile(r"[\s.·⋅•∙*×{}()]+|-(?!\d)| x ")
_MOST_TERMS = 4


class Atom(NamedTuple):
    """A unit as a building block."""

    name: str
    factor: float
    powers: Powers
    system: str = ""


class Compound(NamedTuple):
    # It reads back as the same unit.
    name: str
    factor: float
    powers: Powers
    system: str


def split_scale(text: str) -> tuple[int, str]:
    """The power of ten that a text mentions, and the text without it."""
    match = SCALE.search(text) if "1" in text else None
    if match is None or _COUNTED.search(text):
        return 0, text
    digits = (
        match["raised"]
        or match["marked"]
        or match["exported"]
        or match["negative"]
        or match["flat"]
    )
    rest = f"{text[: match.start()]} {text[match.end() :]}".strip()
    if digits:
        return int(digits.translate(_LOWERED).replace(" ", "")), rest
    return (match["zeros"] or match["leading"]).count("0"), rest


def scaled(exponent: int, spelling: str) -> str:
    return f"10{str(exponent).translate(_RAISED)} {spelling}" if exponent else spelling


class Composer:
    """`atoms` are by their exact spelling. Prefixes differ by case, so case counts first."""

    def __init__(self, atoms: Mapping[str, Iterable[Atom]]) -> None:
        self._exact = {_plain(spelling): list(found) for spelling, found in atoms.items()}
        self._any_case: dict[str, list[Atom]] = {}
        clashes = set()
        for spelling, found in self._exact.items():
            if self._any_case.setdefault(spelling.casefold(), found) != found:
                clashes.add(spelling.casefold())
        for spelling in clashes:
            del self._any_case[spelling]

    def compose(self, text: str) -> Iterator[Compound]:
        """Every reading, the literal one first: `kg cm` may mean kilograms of force."""
        above, *below = _plain(text).replace(" per ", "/").split("/")
        if above.strip() == "1" and below:
            above = ""
        parts = [(above, 1)] * bool(above.strip()) + [(part, -1) for part in below]
        terms = [(self._terms(part), sign) for part, sign in parts]
        known = [(term, sign) for some, sign in terms for term in some]
        if not all(some for some, _ in terms) or not 0 < len(known) <= _MOST_TERMS:
            return
        if not above.strip() and not text.lstrip().startswith("1"):
            return
        if (
            any(atoms[0].name == "min" and power * sign > 0 for (_, atoms, power), sign in known)
            and len(known) > 1
        ):
            return
        if any(count != 1 and sign > 0 for (count, _, _), sign in known):
            return
        for choice in product(*(atoms for (_, atoms, _), _ in known)):
            # A mass times an area is an inertia, whatever it is divided by.
            squared = any(
                power * sign == 2 and _kind(atoms[0]) == "length"
                for (_, atoms, power), sign in known
            )
            if squared and any(
                atom != atoms[0] for atom, ((_, atoms, _), _) in zip(choice, known, strict=True)
            ):
                continue
            pairs = zip(choice, known, strict=True)
            yield _compound([(n, atom, power * sign) for atom, ((n, _, power), sign) in pairs])

    def _terms(self, text: str) -> list[tuple[int, list[Atom], int]]:
        """Each factor: a count as in `100 pcs`, the atoms that it may be, and its power."""
        terms = []
        position = 0
        while position < len(text):
            if gap := _BETWEEN_TERMS.match(text, position):
                position = gap.end()
                continue
            match = _TERM.match(text, position)
            pieces = self._pieces(match[2]) if match else []
            if not match or not pieces:
                return []
            terms += [(1, atoms, 1) for atoms in pieces[:-1]]
            terms.append((int(match[1] or 1) or 1, pieces[-1], int(match[3] or 1)))
            position = match.end()
        return terms

    def _pieces(self, letters: str) -> list[list[Atom]]:
        """One unit or, as in `kgcm` and `mdaN`, a weight and a length written together."""
        if atoms := self._atoms(letters):
            return [atoms]
        for cut in range(len(letters) - 1, 0, -1):
            left, right = self._atoms(letters[:cut], True), self._atoms(letters[cut:], True)
            named = (
                left and right and (left[0].name + right[0].name).casefold() == letters.casefold()
            )
            if (
                named
                and "t" not in (left[0].name, right[0].name)
                and {_kind(left[0]), _kind(right[0])} == {"length", "weight"}
            ):
                return [left, right]
        return []

    def _atoms(self, letters: str, joined: bool = False) -> list[Atom]:
        loose = len(letters) > 1 and (len(letters) > 2 or joined)
        return self._exact.get(letters) or self._any_case.get(letters.casefold() * loose, [])


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_LOWERED)


def _kind(atom: Atom) -> str:
    if atom.powers == (1, 0, 0, 0, 0, 0):
        return "length"
    return "weight" if atom.powers[:3] in ((0, 1, 0), (1, 1, -2)) else ""


def _compound(terms: list[tuple[int, Atom, int]]) -> Compound:
    factor, powers = 1.0, NO_POWERS
    above: list[str] = []
    below: list[str] = []
    for count, atom, power in terms:
        factor *= (count * atom.factor) ** power
        powers = tuple(mine + power * its for mine, its in zip(powers, atom.powers, strict=True))
        raised = str(abs(power)).translate(_RAISED) if abs(power) > 1 else ""
        (above if power > 0 else below).append(f"{count} " * (count > 1) + atom.name + raised)
    systems = {atom.system for _, atom, _ in terms} - {""}
    name = " ".join(above or ["1"]) + (f"/{' '.join(below)}" if below else "")
    return Compound(name, factor, powers, systems.pop() if len(systems) == 1 else "")
