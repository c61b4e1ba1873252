"""Lines of text with LaTeX in them, set with real scripts, fraction bars and radicals."""

import re
from collections.abc import Callable
from typing import NamedTuple

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable

FONT = "Helvetica"
SIGNS = {"times": " × ", "pm": "±", "mu": "µ", "circ": "°", "cdot": " · ", " ": " ", ",": " "}
SIGNS |= {"tau": "τ", "pi": "π", "max": "max"}
TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|.")
SUBSCRIPT_DIGITS = {0x2080 + digit: f"$_{digit}$" for digit in range(10)}


class Set(NamedTuple):
    """A piece of type, measured from the left end of its baseline."""

    width: float
    height: float
    depth: float
    draw: Callable


def letters(text, size):
    def draw(canvas, x, y):
        canvas.setFont(FONT, size)
        canvas.drawString(x, y, text)

    return Set(stringWidth(text, FONT, size), 0.75 * size, 0.22 * size, draw)


def row(pieces):
    def draw(canvas, x, y):
        for piece in pieces:
            piece.draw(canvas, x, y)
            x += piece.width

    height, depth = (max((piece[i] for piece in pieces), default=0) for i in (1, 2))
    return Set(sum(piece.width for piece in pieces), height, depth, draw)


def raised(piece, rise):
    return Set(
        piece.width,
        piece.height + rise,
        piece.depth - rise,
        lambda canvas, x, y: piece.draw(canvas, x, y + rise),
    )


def fraction(above, below, size):
    width, axis = max(above.width, below.width) + 4, 0.3 * size
    up, down = axis + 1.5 + above.depth, axis - 1.5 - below.height

    def draw(canvas, x, y):
        above.draw(canvas, x + (width - above.width) / 2, y + up)
        canvas.line(x + 1, y + axis, x + width - 1, y + axis)
        below.draw(canvas, x + (width - below.width) / 2, y + down)

    return Set(width, up + above.height, below.depth - down, draw)


def radical(inner):
    top = inner.height + 2

    def draw(canvas, x, y):
        corners = [(0, 2), (2, 3), (4, -inner.depth), (8, top), (inner.width + 10, top)]
        path = canvas.beginPath()
        path.moveTo(x + corners[0][0], y + corners[0][1])
        for right, up in corners[1:]:
            path.lineTo(x + right, y + up)
        canvas.drawPath(path)
        inner.draw(canvas, x + 9, y)

    return Set(inner.width + 11, top + 1, inner.depth, draw)


def maths(tokens, size):
    """Set tokens, taking them off the list, up to the brace that closes their group."""

    def argument(size):
        token = tokens.pop(0)
        return maths(tokens if token == "{" else [token], size)

    pieces = []
    while tokens and (token := tokens.pop(0)) != "}":
        if token == r"\frac":
            pieces.append(fraction(argument(size), argument(size), size))
        elif token == r"\sqrt":
            pieces.append(radical(argument(size)))
        elif token in "^_":
            pieces.append(raised(argument(0.7 * size), (0.4 if token == "^" else -0.2) * size))
        elif token == "{":
            pieces.append(maths(tokens, size))
        elif token not in (r"\text", r"\left", r"\right"):
            sign = SIGNS[token[1:]] if token[0] == "\\" else token
            pieces.append(letters(sign, size))
    return row(pieces)


def words(text, size):
    """The pieces between which a line may break. A formula is never broken."""
    text = re.sub(r"\^\{?\\circ\}?", "°", text.translate(SUBSCRIPT_DIGITS))
    for word in re.findall(r"(?:\$[^$]*\$|[^\s$])+", text):
        parts = enumerate(re.sub(r" ?(\\times|\\cdot) ?", r"\1{}", word).split("$"))
        yield row([maths(TOKEN.findall(p), size) if i % 2 else letters(p, size) for i, p in parts])


class Line(Flowable):
    """A paragraph. `align` is 0 for flush left, 0.5 for centred and 1 for flush right."""

    def __init__(self, text, size, align=0.0):
        super().__init__()
        self.words, self.space = list(words(text, size)), letters(" ", size)
        self.size, self.align = size, align
        self.narrowest = max((word.width for word in self.words), default=0)
        self.widest = sum(word.width + self.space.width for word in self.words)

    def wrap(self, width, height):
        lines = []
        for word in self.words:
            if lines and lines[-1].width + self.space.width + word.width <= width + 0.01:
                lines[-1] = row([lines[-1], self.space, word])
            else:
                lines.append(word)
        self.lines, self.width = lines, width
        self.height = sum(line.height + line.depth + 0.23 * self.size for line in lines)
        return self.width, self.height

    def draw(self):
        self.canv.setLineWidth(0.5)
        y = self.height - 0.115 * self.size
        for line in self.lines:
            line.draw(self.canv, self.align * (self.width - line.width), y - line.height)
            y -= line.height + line.depth + 0.23 * self.size
