"""What the words around a figure say of it."""

from catalint.validate.examples.reading.markup import BREAK, CELL, PARAGRAPH
from catalint.validate.examples.reading.tokens import Token
from catalint.validate.examples.tree import Figure

_WORDS_BEFORE, _WORDS_AFTER = 20, 4
_LONGEST_SYMBOL = 4


def describe_figures(tokens: list[Token]) -> list[Figure]:
    """Every figure, with its neighbouring words and the symbol that labels it filled in."""
    found: list[Figure] = []
    sentence: list[str] = []
    for index, token in enumerate(tokens):
        if figure := token.figure:
            figure.before = " ".join(sentence[-_WORDS_BEFORE:])
            following = tokens[index + 1 : index + 1 + _WORDS_AFTER]
            size = next((n for n, t in enumerate(following) if t.kind != "word"), _WORDS_AFTER)
            figure.after = " ".join(word.text for word in following[:size])
            figure.symbol = _label(tokens[max(index - 3, 0) : index], following)
            found.append(figure)
            # The semicolon marks where the words of the next figure begin.
            sentence.append(";")
        elif token.kind == "word":
            sentence.append(token.text)
        elif token.text in (BREAK, PARAGRAPH) or _ends_sentence(tokens, index):
            sentence = []
    return found


def _ends_sentence(tokens: list[Token], index: int) -> bool:
    last = tokens[index - 1]
    abbreviated = last.kind == "word" and len(last.text) <= 3
    return tokens[index].text == "." and not abbreviated


def _label(before: list[Token], after: list[Token]) -> str:
    """The `D` of `2.0 in (D)`, and of `Outside diameter, D: 1.5`."""
    if [token.kind for token in after[:3]] == ["open", "word", "close"]:
        symbol = after[1].text
    elif len(before) > 1 and before[-1].text in (":", CELL) and before[-2].kind == "word":
        symbol = "" if after and after[0].kind == "sign" else before[-2].text
    else:
        return ""
    is_word = len(symbol) > _LONGEST_SYMBOL or (len(symbol) > 2 and symbol[1:].islower())
    return "" if is_word else symbol
