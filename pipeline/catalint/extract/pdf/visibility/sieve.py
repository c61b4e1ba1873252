"""The text layer, read again without what is hidden.

PDFium takes a character that repeats one at the same place for fake bold, and drops it. So a 570
that is typed over a hidden 510 is whole only once the 510 is switched off.
"""

from collections import defaultdict
from contextlib import closing
from typing import Any, NamedTuple

from catalint.extract.pdf.layer.characters import SecondReader, read_characters
from catalint.extract.pdf.layer.glyphs import Glyph, Glyphs, reread
from catalint.extract.pdf.layer.words import Frames, read_words
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.visibility.probe import switched_off
from catalint.extract.pdf.visibility.suspects import CLIPPED, Suspect, is_clipped
from catalint.extract.pdf.visibility.unseen import unseen_glyphs
from catalint.model.records.document import Box, Gap

CUT_FIGURE = Gap(
    "spot", "the edge of its cell cuts a figure short", "Ask the publisher for the whole figure."
)
DAMAGED = Gap("pages", "characters are missing from the text layer", "Print the page to a new PDF.")
MOST_PASSES = 3


class _Taken(NamedTuple):
    """A glyph of a text that is not wholly seen."""

    glyph: Glyph
    # Why it is hidden, if it is, and the digit that shows next to it where a figure is cut.
    cause: str | None
    stump: Glyph | None


class Sieve:
    def __init__(
        self, page: Any, objects: Objects, suspects: dict[int, Suspect], second: SecondReader
    ) -> None:
        self.page, self.objects, self.second = page, objects, second
        self.hidden: dict[str, list[Glyph]] = defaultdict(list)
        self.gaps: list[Gap] = []
        self._suspects = suspects
        self._clipped = {text.handle: text for text in objects.texts if is_clipped(text)}
        self._off: set[int] = set()
        self._taken: list[_Taken] = []

    def words(self) -> Frames:
        """Those that show. Fills `hidden` and `gaps`."""
        for passes_left in reversed(range(MOST_PASSES)):
            with switched_off(self._off):
                text_page = self.page.get_textpage()
            with closing(text_page):
                glyphs = self._glyphs(text_page)
                if not self._sift(glyphs) or not passes_left:
                    frames = read_words(glyphs.add(self._remains(glyphs)))
                    break
        return frames

    def _glyphs(self, text_page: Any) -> Glyphs:
        glyphs = Glyphs(text_page, read_characters(text_page, self.objects.fonts(), self.second))
        if damaged := self.objects.damaged_texts():
            if not reread(glyphs, damaged, self.second) and DAMAGED not in self.gaps:
                self.gaps.append(DAMAGED)
            glyphs.blank(i for i, owner in enumerate(glyphs.owners) if owner in self._off)
        return glyphs

    def _sift(self, glyphs: Glyphs) -> bool:
        """Take out the texts that are not wholly seen. False if there are none."""
        if not (self._suspects or self._clipped):
            return False
        owners = glyphs.owners
        judged = set(owners) | self._off
        dropped = [text for text in self.objects.texts if text.handle not in judged]
        unseen = unseen_glyphs(self.page, glyphs, self._suspects, self._clipped, dropped)
        off = {owners[index] for index in unseen}
        indices = [index for index, owner in enumerate(owners) if owner in off] if off else []
        self._taken += [
            _Taken(glyphs.glyph(i), unseen.get(i), self._stump(glyphs, i, unseen)) for i in indices
        ]
        glyphs.blank(indices)
        self._off |= off
        self._suspects = {h: s for h, s in self._suspects.items() if h not in judged}
        self._clipped = {h: text for h, text in self._clipped.items() if h not in judged}
        return bool(off)

    def _stump(self, glyphs: Glyphs, index: int, unseen: dict[int, str]) -> Glyph | None:
        text = glyphs.text
        for other in (index - 1, index + 1) if unseen.get(index) == CLIPPED else ():
            if 0 <= other < len(text) and other not in unseen:
                beyond = text[2 * index - other : 2 * index - other + 1]
                lost = text[index].isdigit() or (text[index] in ".," and beyond.isdigit())
                a, b = glyphs.box(index), glyphs.box(other)
                abut = min(abs(a[i] - b[i - 2]) for i in range(4)) < 1
                if lost and abut and (text[other].isdigit() or text[other] in ".,"):
                    return glyphs.glyph(other)
        return None

    def _remains(self, glyphs: Glyphs) -> list[Glyph]:
        """What shows of the texts that were taken out."""
        if not self._taken:
            return []
        # Text that is painted in slices has each glyph hidden in all slices but one.
        shown = {_key(c, glyphs.box(index)) for index, c in enumerate(glyphs.text)}
        shown |= {_key(glyph.text, glyph.box) for glyph, cause, _ in self._taken if not cause}
        remains = []
        for glyph, cause, stump in self._taken:
            lost = cause is not None and _key(glyph.text, glyph.box) not in shown
            if cause:
                self.hidden[cause].append(glyph)
            if lost and stump:
                # The ellipsis keeps 123 from being taken for all of 12345.
                self.gaps.append(CUT_FIGURE._replace(box=stump.box))
                remains.append(stump._replace(text="…"))
            else:
                remains.append(glyph._replace(text=" ") if cause else glyph)
        self.hidden = {
            cause: some
            for cause, some in self.hidden.items()
            if any(_key(glyph.text, glyph.box) not in shown for glyph in some)
        }
        return remains


def _key(character: str, box: Box) -> tuple[str, int, int]:
    return character, round(box[0] + 0.137), round(box[3] + 0.137)
