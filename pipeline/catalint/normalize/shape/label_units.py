"""Finding the unit in a label, where `A`, `N` and `in` may as well be a symbol or a word."""

import re

from catalint.knowledge import Knowledge
from catalint.model.figures.numbers import parse_number
from catalint.normalize.vocabulary import vocabulary

_JOINED_UNIT = re.compile(r"(.*[^\W\d_]{3}|[A-Za-z]\w?)[-–—/,:.](.+)")
# Without brackets or words to bear them out, other letters are a drawing's symbols.
_LETTERS_THAT_ARE_UNITS = ("N", "g")
# More often a word than a unit.
_WORDS = ("min", "in", "pol", "gr", "um", "hr", "hrs", "hours", "grad", "l", "cc")


class UnitReader:
    """`hinted` are the dimensions that the words of the label show."""

    def __init__(self, knowledge: Knowledge, hinted: frozenset[str]) -> None:
        self._units, self._known, self._hinted = knowledge.units, vocabulary(knowledge), hinted

    def alike(self, one: str, other: str) -> bool:
        return bool(self._dimensions(one) & self._dimensions(other)) and one != other

    def without_per(self, text: str) -> tuple[str, str]:
        for match in self._known.per.finditer(text):
            if self._units.read(f"kg/{match[1]}") or self._units.read(f"N/{match[1]}"):
                return match[1], f"{text[: match.start()]} {text[match.end() :]}"
        # A hundred of anything that is no unit are pieces.
        counted = self._known.per_hundred.search(text)
        if counted and not (counted[2] and self._units.read(counted[2])):
            count = "100" if counted[1] == "%" else counted[1]
            return f"{count} pcs", f"{text[: counted.start()]} {text[counted.end() :]}"
        return "", text

    def in_brackets(self, inner: str, square: bool) -> list[str]:
        inner = (
            inner.removeprefix("in ")
            if self._units.read(inner[3:]) and inner[3:4] not in "l"
            else inner
        )
        if len(inner) == 1 and inner.isalpha():
            sure = inner in (*_LETTERS_THAT_ARE_UNITS, "m") or square
            exact = any(unit.name == inner for unit in self._units.read(inner))
            return [inner] * (
                self.is_hinted(inner) or (exact and sure and "length" not in self._hinted)
            )
        if inner.casefold() == "min" and "time" not in self._hinted:
            return []
        if (
            inner in self._known.symbols
            and not self.is_hinted(inner)
            and not self._units.spelled(inner)
        ):
            return []
        return self._pair(inner) or [inner] * bool(self._units.read(inner))

    def without_unit(self, tokens: list[str], named: bool) -> tuple[list[str], list[str]]:
        """Split off the last unit that stands without brackets."""
        for end in range(len(tokens), 0, -1):
            last = end == len(tokens)
            for start in range(max(end - 3, 0), end):
                spelling = " ".join(tokens[start:end]).strip(",:;–—")
                company = named or len(tokens) > end - start
                found = self._bare(spelling, end - start, last, company)
                if found and not self._is_condition(tokens[:start], spelling):
                    before = [token.rstrip(",/") for token in tokens[:start]]
                    return before + tokens[end:], found
            joined = _JOINED_UNIT.fullmatch(tokens[end - 1])
            if joined and len(joined[2]) > 1 and (found := self._bare(joined[2], 1, False, True)):
                return [*tokens[: end - 1], joined[1], *tokens[end:]], found
        return tokens, []

    def _bare(self, spelling: str, count: int, last: bool, company: bool) -> list[str]:
        if count == 1 and (pair := self._pair(spelling)):
            return pair
        units = self._units.read(spelling)
        if not units:
            return []
        hinted = self.is_hinted(spelling)
        # `l2` and `m3` are subscripts, and `Min A` is no product of two units.
        if re.fullmatch(r"[A-Za-z]\d", spelling) or re.match(r"(?i)min\b\.? ", spelling):
            return []
        if len(spelling) == 1 and spelling.isalpha():
            usual = spelling in _LETTERS_THAT_ARE_UNITS and not self._hinted
            exact = any(unit.name == spelling for unit in units)
            # Among dimensions, `m` is a drawing's letter far more often than the metre.
            hinted = hinted and spelling != "m"
            return [spelling] * (
                exact and (last or not company or hinted) and (hinted or (usual and company))
            )
        if spelling.casefold().rstrip(".") in _WORDS:
            return [spelling] * (spelling.casefold().rstrip(".") == "in" and last)
        if spelling in self._known.symbols and not (hinted and "pressure" not in self._hinted):
            return []
        if count > 1:
            # `N mm` is a symbol and its unit, unless words make it one product of units.
            single = self.is_hinted(spelling.rpartition(" ")[2])
            joined = bool(re.search(r"[/·.*]", spelling)) and not re.search(
                r"^\w{1,2} \w| [A-Z]$", spelling
            )
            return [spelling] * bool(
                self._units.spelled(spelling) or (not single and (hinted or joined))
            )
        return [spelling] * (
            len(spelling) > 2
            or hinted
            or not spelling.isupper()
            or bool(self._units.spelled(spelling))
        )

    def _pair(self, text: str) -> list[str]:
        """`mm/in` is two units, and `lb/ft` is one."""
        pieces = [piece.strip() for piece in re.split(r"[/|,]", text)]
        return pieces if len(pieces) == 2 and self.alike(*pieces) else []

    def _is_condition(self, before: list[str], spelling: str) -> bool:
        """The unit in `Capacity at 500 rpm` is not the column's."""
        number = before[-1].rpartition("=")[2].lstrip("@") if before else ""
        subscript = len(before) > 1 and len(number) == 1 and len(before[-2]) <= 2
        if parse_number(number) is None or subscript:
            return False
        return not self.is_hinted(spelling)

    def is_hinted(self, spelling: str) -> bool:
        return bool(self._dimensions(spelling) & self._hinted)

    def _dimensions(self, spelling: str) -> set[str]:
        return {unit.dimension for unit in self._units.read(spelling)}
