"""Chains of equal expressions, picked out of running text."""

from collections.abc import Iterator
from typing import NamedTuple

from catalint.model.records.findings import Place
from catalint.validate.examples.reading.tokens import Token
from catalint.validate.examples.tree import PI, Name, Node, Operation

MAX_EXPRESSION_TOKENS = 150
MAX_EXPRESSION_DEPTH = 20


class Chain(NamedTuple):
    """`a = b = c`. None stands for a side that could not be read whole."""

    sides: list[Node | None]
    place: Place
    position: int
    # The word before a colon that introduces it.
    label: str
    approximate: bool


class _UnreadableError(Exception):
    pass


class Parser:
    def __init__(self, tokens: list[Token], operator_words: set[str]) -> None:
        edge = Token("stop", "", tokens[0].place)
        # Padded, so that looking a few tokens either way is always safe.
        self._tokens = tokens + [edge] * 8
        self._operator_words = operator_words
        self._at = self._start = self._depth = 0

    def chains(self) -> Iterator[Chain]:
        for sentence in self._sentences_with_equations():
            self._at = max(self._at, sentence.start)
            yield from self._chains_until(sentence.stop)

    def _sentences_with_equations(self) -> Iterator[range]:
        """From the punctuation before each equals sign to the sign itself."""
        start = 0
        for index, token in enumerate(self._tokens):
            if token.kind == "stop" and token.text != ":":
                start = index
            elif token.kind == "equals":
                yield range(start, index)

    def _chains_until(self, end: int) -> Iterator[Chain]:
        while self._at <= end:
            start = self._at
            if self._tokens[start].kind == "stop":
                self._at += 1
                continue
            sides, approximate = [self._side()], False
            if sides == [None] and self._tokens[start].text == "(":
                # A whole calculation may stand in brackets.
                self._at = start + 1
                continue
            if not self._starts_afresh(start):
                sides = [None]
            place = self._next.place
            while self._next.kind == "equals":
                approximate |= "=" not in self._take().text
                sides.append(self._side())
            if len(sides) > 1:
                word, colon = self._tokens[start - 2], self._tokens[start - 1]
                label = word.text if colon.text == ":" and word.kind == "word" else ""
                yield Chain(sides, place, start, label, approximate)
            self._at = max(self._at, start + 1)

    @property
    def _next(self) -> Token:
        return self._tokens[self._at]

    def _take(self) -> Token:
        if self._at - self._start >= MAX_EXPRESSION_TOKENS:
            raise _UnreadableError
        self._at += 1
        return self._tokens[self._at - 1]

    def _starts_afresh(self, start: int) -> bool:
        """Whether an expression that begins here is more than the tail of one that was not read."""
        earlier, last, first = (self._tokens[start + offset] for offset in (-2, -1, 0))
        if last.kind == "word":
            spelled_out = earlier.kind in ("number", "word") and last.text in self._operator_words
            after_number = any(t.kind == "number" for t in self._tokens[max(start - 3, 0) : start])
            return not (spelled_out and after_number and first.kind != "word")
        if last.kind in ("number", "close", "unknown"):
            return first.parted or (first.kind == "word" and last.kind != "unknown")
        return last.kind == "stop" or last.text == "("

    def _side(self) -> Node | None:
        self._start, self._depth = self._at, 0
        try:
            node = self._sum()
        except _UnreadableError:
            return None
        runs_on = self._next.kind in ("number", "built", "unknown") or self._next.text == "{"
        # In `2 D × 3`, the 2 is only the beginning.
        runs_on |= self._next.kind == "word" and self._tokens[self._at + 1].text in ("*", "^")
        # In `550 - 34τ`, a symbol belongs to the last number.
        runs_on |= (
            isinstance(node, Operation) and self._next.kind == "word" and not self._next.spaced
        )
        return None if runs_on and not self._next.parted else node

    def _sum(self) -> Node:
        node = self._product()
        while self._next.kind == "sign" and self._next.text in "+-":
            node = Operation(self._take().text, (node, self._product()))
        return node

    def _product(self) -> Node:
        node = self._juxtaposed()
        while (self._next.kind == "sign" and self._next.text in "*/") or self._colon_divides():
            node = Operation(self._take().text.replace(":", "/"), (node, self._juxtaposed()))
        return node

    def _colon_divides(self) -> bool:
        """`144 : 2` divides, but not in `Étape 2 : 144 × 1,25`."""
        last, colon, following = (self._tokens[self._at + offset] for offset in (-1, 0, 1))
        numbered = self._at == self._start + 1 and self._tokens[self._at - 2].kind == "word"
        ends = self._tokens[self._at + 2].kind == "equals"
        between = last.kind in ("number", "close") and following.kind in ("number", "open")
        return colon.text == ":" and colon.spaced and between and (ends or not numbered)

    def _juxtaposed(self) -> Node:
        node = self._power()
        while self._multiplies():
            node = Operation("*", (node, self._power()))
        return node

    def _multiplies(self) -> bool:
        """Whether the next operand stands beside the last as its factor."""
        last, following = self._tokens[self._at - 1], self._next
        if following.parted and not self._depth:
            return following.text in (r"\sqrt", "√") and last.kind == "number"
        is_prose = last.kind == "word" and len(last.text) > 3 and not self._depth
        if following.kind == "built" or following.text == PI:
            return not is_prose
        if following.text in ("(", "["):
            if not following.spaced or self._depth:
                return True
            inside = self._tokens[self._at + 1 : self._at + 3]
            bare = last.kind == "close" or bool(last.figure and not last.figure.unit.text)
            return bare and inside[0].kind == "number" and inside[1].kind == "sign"
        return following.kind == "word" and (last.text == PI or bool(self._depth))

    def _power(self) -> Node:
        base = self._operand()
        if self._next.text != "^":
            return base
        self._take()
        return Operation("^", (base, self._operand()))

    def _operand(self) -> Node:
        token = self._next
        if token.kind not in ("number", "word", "open", "built") and token.text not in ("-", "+"):
            raise _UnreadableError
        if token.kind == "stop" or self._depth >= MAX_EXPRESSION_DEPTH:
            raise _UnreadableError
        self._take()
        if token.figure:
            return token.figure
        if token.kind == "word":
            return self._name(token)
        self._depth += 1
        node = self._nested(token)
        self._depth -= 1
        return node

    def _nested(self, token: Token) -> Node:
        if token.kind == "sign":
            operand = self._operand()
            if self._next.text == "^":
                self._take()
                operand = Operation("^", (operand, self._operand()))
            return operand if token.text == "+" else Operation("-", (operand,))
        if token.text == r"\frac":
            return Operation("/", (self._operand(), self._operand()))
        if token.kind == "open":
            node = self._sum()
            if self._next.kind != "close":
                raise _UnreadableError
            self._take()
            return node
        if token.text == r"\sqrt" and self._next.text == "[":
            raise _UnreadableError
        return Operation("sqrt", (self._operand(),))

    def _name(self, first: Token) -> Name:
        words = [first.text]
        while self._next.kind == "word" and PI not in (first.text, self._next.text):
            if self._next.parted and not self._depth:
                break
            # Prose may run on for longer than any expression.
            self._start += 1
            words.append(self._take().text)
        indexed = len(words) > 1 and len(words[-2]) == 1 and words[-2].isupper()
        symbol = "".join(words[-2:]) if indexed else words[-1]
        return Name(symbol, " ".join(words[-2:]), self._note())

    def _note(self) -> str:
        """The unit in `Speed (rpm)` or `T [ft lb]`."""
        ahead = self._tokens[self._at : self._at + 6]
        size = next((n for n, token in enumerate(ahead) if token.kind == "close"), 0)
        inside = ahead[1:size]
        if ahead[0].text not in ("(", "[") or not inside:
            return ""
        if not all(t.kind == "word" or t.text in ("/", "^", "-", "1") for t in inside):
            return ""
        self._at += size + 1
        return "".join(" " * token.spaced + token.text for token in inside).strip()
