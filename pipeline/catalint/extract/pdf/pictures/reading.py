"""What OCR makes of one picture."""

import math
from typing import NamedTuple

from catalint.extract.pdf.geometry import Drawing, Word, holds, union
from catalint.model.records.document import Box


class Skew(NamedTuple):
    """A region of frame 0 that was turned anticlockwise about its centre to be read."""

    region: Box
    degrees: float

    def undo(self, box: Box) -> Box:
        """The box round the place on the page that shows what `box` holds."""
        if not self.degrees or not holds(self.region, box):
            return box
        x, y = (self.region[0] + self.region[2]) / 2, (self.region[1] + self.region[3]) / 2
        turn = complex(math.cos(math.radians(self.degrees)), math.sin(math.radians(self.degrees)))
        corners = [
            complex(a - x, b - y) * turn + complex(x, y) for a in box[::2] for b in box[1::2]
        ]
        return union((corner.real, corner.imag, corner.real, corner.imag) for corner in corners)


class Reading(NamedTuple):
    # The frame of the words. The drawing is in frame 0.
    frame: int
    words: list[Word]
    drawing: Drawing
    skew: Skew
