"""Slanted headings, stood upright at their feet so that they head the columns they rise from."""

import math

from catalint.extract.pdf.geometry import Word, clusters, turned, union
from catalint.model.records.document import Box

# So many labels with their feet on one level are headings; fewer belong to a drawing.
FEWEST_HEADINGS = 3


def slanted_headings(letters: list[Word], frame: int) -> tuple[list[Word], list[Word]]:
    """The headings as turned words of `frame`, and the other letters. Those are in frame 0."""
    labels = [label for label in _labels(letters) if len(label) > 1 or label[0].text.isalpha()]
    size = min((label[0].size for label in labels), default=0.0)
    headings: list[Word] = []
    taken: set[Word] = set()
    for row in clusters(labels, lambda label: _foot(label, frame)[3], 1.5 * size):
        if len(row) >= FEWEST_HEADINGS and not all(label[0].text[0].isdigit() for label in row):
            headings += [_upright(label, frame) for label in row]
            taken.update(letter for label in row for letter in label)
    return headings, [letter for letter in letters if letter not in taken]


def slanted_text(letters: list[Word]) -> str:
    return "".join(" " * letter.spaced + letter.text for letter in letters).strip()


def _labels(letters: list[Word]) -> list[list[Word]]:
    """Runs of letters that follow each other on the page as they do in the file."""
    labels: list[list[Word]] = []
    for letter in letters:
        last = labels[-1][-1] if labels else None
        if not last or math.dist(last.box[:2], letter.box[:2]) > 1.6 * letter.size:
            labels.append([])
        labels[-1].append(letter)
    return labels


def _foot(label: list[Word], frame: int) -> Box:
    return max((turned(label[end].box, frame) for end in (0, -1)), key=lambda box: box[3])


def _upright(label: list[Word], frame: int) -> Word:
    left, _, right, bottom = _foot(label, frame)
    top = union(turned(letter.box, frame) for letter in label)[1]
    size = label[0].size
    box = (left, top, right, bottom)
    return Word(slanted_text(label), *box, (top + bottom) / 2 + 0.3 * size, size, turn=1)
