"""The regions of a page that may show text which the text layer does not give."""

from catalint.extract.pdf.geometry import Drawing, Word, clipped, clusters, touches, union
from catalint.extract.pdf.layer.characters import UNREADABLE
from catalint.model.records.document import Box

# In points: no table fits in less.
NARROWEST, LOWEST = 90.0, 24.0
# A strip this many times as long as it is wide is a border or a banner.
MOST_ELONGATED = 16
MARGIN = 8.0
FEWEST_UNREADABLE_WORDS = 3


def is_unreadable(word: Word) -> bool:
    return 2 * word.text.count(UNREADABLE) > len(word.text)


def unreadable_region(words: list[tuple[Word, Box]]) -> Box | None:
    """Where the words without a meaning are. A few lone signs, such as bullets, do not count."""
    lost = [(word, box) for word, box in words if UNREADABLE in word.text and is_unreadable(word)]
    if sum(len(word.text) // 2 for word, _ in lost) < FEWEST_UNREADABLE_WORDS:
        return None
    return _padded(union(box for _, box in lost))


def picture_regions(drawing: Drawing, alone: bool, page: Box) -> list[Box]:
    """Images, with their tiles joined, and rows of shapes that may be outlined letters.

    `alone` says that the page has hardly any text, so that its content must be in its drawing.
    """
    boxes = list(drawing.images)
    if alone and drawing.figures:
        boxes.append(_padded(union(drawing.figures)))
    rows = [
        union(row)
        for row in clusters(drawing.outlines, lambda box: box[3], 0.5)
        if sum(box[2] - box[0] for box in row) > 20
    ]
    if len(rows) >= 3:
        boxes.append(_padded(union(rows)))
    visible = joined([clipped(box, page) for box in boxes if touches(box, page)])
    return [box for box in visible if _could_hold_a_table(box)]


def _could_hold_a_table(box: Box) -> bool:
    short, long = sorted((box[2] - box[0], box[3] - box[1]))
    return short >= LOWEST and NARROWEST <= long <= MOST_ELONGATED * short


def joined(boxes: list[Box]) -> list[Box]:
    """One box round each group of boxes that touch."""
    groups: list[Box] = []
    for box in boxes:
        while near := [group for group in groups if touches(group, box, 1.0)]:
            groups = [group for group in groups if group not in near]
            box = union([box, *near])
        groups.append(box)
    return groups


def _padded(box: Box) -> Box:
    return box[0] - MARGIN, box[1] - MARGIN, box[2] + MARGIN, box[3] + MARGIN
