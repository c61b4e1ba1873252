"""Which glyphs of the suspected text do not show, and why."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from catalint.extract.pdf.geometry import area, clipped, holds, page_box, touches, union
from catalint.extract.pdf.layer.glyphs import Glyphs
from catalint.extract.pdf.objects import Text
from catalint.extract.pdf.visibility.probe import Marks
from catalint.extract.pdf.visibility.suspects import CLIPPED, Suspect
from catalint.model.records.document import Box

# A glyph under a cover is hidden although this share of it peeps out.
PEEPING = 0.4
MOST_DRAWINGS = 4
# In points: two drawings are quicker than one that takes in all that lies between.
FAR_APART = 60.0


def unseen_glyphs(
    page: Any,
    glyphs: Glyphs,
    suspects: dict[int, Suspect],
    cut: dict[int, Text],
    dropped: list[Text],
) -> dict[int, str]:
    """The cause for each glyph's index.

    PDFium has `dropped` the texts that repeat an earlier one, so that one shows if they do.
    """
    painted: dict[int, list[int]] = defaultdict(list)
    for index, owner in enumerate(glyphs.owners):
        if (owner in suspects or owner in cut) and not glyphs.text[index].isspace():
            painted[owner].append(index)
    unseen: dict[int, str] = {}
    doubtful = []
    twins: dict[int, list[int]] = {}
    dropped = [text for text in dropped if area(text.box) > 1]
    for owner, indices in painted.items():
        suspect = suspects.get(owner)
        text = suspect.text if suspect else cut[owner]
        twins[owner] = [other.handle for other in dropped if _coincide(other.box, text.box)]
        if twins[owner]:
            suspect = (suspect or Suspect(text, CLIPPED))._replace(certain=False)
        elif owner in cut:
            unseen |= dict.fromkeys(_outside(glyphs, indices, text), CLIPPED)
        if suspect and suspect.certain:
            unseen |= dict.fromkeys(indices, suspect.cause)
        elif suspect:
            doubtful.append(suspect)
    sheet = page_box(page)
    for batch in _batches(doubtful):
        inks = {
            index: (suspect, ink)
            for suspect in batch
            for index in painted[suspect.text.handle]
            if index not in unseen and holds(sheet, ink := glyphs.ink(index))
        }
        if inks:
            handles = [suspect.text.handle for suspect in batch]
            handles += [twin for handle in handles for twin in twins[handle]]
            marks = Marks(page, handles, union(ink for _, ink in inks.values()))
            for index, (suspect, ink) in inks.items():
                share = marks.share(ink)
                if not share or (share < PEEPING and any(holds(c, ink) for c in suspect.covers)):
                    unseen[index] = suspect.cause
    return _without_stray_marks(unseen, glyphs.text)


def _coincide(a: Box, b: Box) -> bool:
    return all(abs(one - other) < 1.5 for one, other in zip(a, b, strict=True))


def _outside(glyphs: Glyphs, indices: list[int], text: Text) -> Iterator[int]:
    for index in indices if text.window else ():
        ink = glyphs.ink(index)
        left, top, right, bottom = clipped(ink, text.window or ink)
        # A digit that is cut in half still belongs to its figure.
        least = PEEPING if glyphs.text[index].isdigit() else 0.5
        if max(right - left, 0) * max(bottom - top, 0) < least * area(ink):
            yield index


def _batches(suspects: list[Suspect]) -> list[list[Suspect]]:
    """Texts that lie on one another are drawn apart, or one would pass for the other."""
    batches: list[list[list[Suspect]]] = [[] for _ in range(MOST_DRAWINGS)]
    near: list[tuple[Suspect, int]] = []
    for suspect in sorted(suspects, key=lambda suspect: suspect.text.box[1]):
        box = suspect.text.box
        near = [(other, batch) for other, batch in near if other.text.box[3] > box[1]]
        taken = {batch for other, batch in near if touches(other.text.box, box, -0.5)}
        free = min(set(range(MOST_DRAWINGS)) - taken, default=0)
        runs = batches[free]
        if not runs or box[1] - runs[-1][-1].text.box[3] > FAR_APART:
            runs.append([])
        runs[-1].append(suspect)
        near.append((suspect, free))
    return [run for runs in batches for run in runs]


def _without_stray_marks(unseen: dict[int, str], text: str) -> dict[int, str]:
    """An edge that grazes a line takes only its commas and points, and 1,4 must not become 1 4."""

    def shows(index: int) -> bool:
        return 0 <= index < len(text) and text[index].isalnum() and index not in unseen

    return {
        index: cause
        for index, cause in unseen.items()
        if text[index] not in ".,"
        or not shows(index + 1)
        or (index - 1 in unseen and text[index - 1].isalnum())
    }
