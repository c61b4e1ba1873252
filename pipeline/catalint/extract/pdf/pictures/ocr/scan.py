"""One picture to words and rules."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import cv2
import numpy as np

from catalint.extract.pdf.geometry import Drawing, Rule, Word, turned
from catalint.extract.pdf.pictures.ocr import ink as inks
from catalint.extract.pdf.pictures.ocr import shapes
from catalint.extract.pdf.pictures.ocr.recognition import recognise
from catalint.extract.pdf.pictures.ocr.words import read_labels, read_words
from catalint.extract.pdf.pictures.raster import Pixels, Raster, render
from catalint.extract.pdf.pictures.reading import Reading, Skew
from catalint.extract.pdf.shading import shade_edges
from catalint.model.records.document import Box

SAMPLE = 8
# In pixels. A picture with other letters than these is drawn again, to the usual height.
SMALLEST_LETTER, USUAL_LETTER, LARGEST_LETTER = 13, 22, 40


def read_picture(page: Any, region: Box, known: list[Box]) -> Reading:
    """`known` are the boxes of the words that the text layer gives, which are not read again."""
    raster = render(page, region, inks.SCALE)
    degrees = inks.skew_of(raster.grey)
    panels, ink, threshold = _inked(raster, degrees, known)
    letter = shapes.letter_height((ink > threshold).astype(np.uint8))
    if not SMALLEST_LETTER <= letter <= LARGEST_LETTER:
        raster = render(page, region, inks.SCALE * USUAL_LETTER / letter)
        panels, ink, threshold = _inked(raster, degrees, known)
    sheet = _upright(ink, threshold)
    return _on_page(sheet, sheet.words(read_words), panels, raster, degrees)


def read_header(page: Any, region: Box, frame: int) -> Reading:
    """A band over a table, which is straight, and upright in `frame`."""
    raster = render(page, region, inks.SCALE)
    panels, ink, threshold = _inked(raster, 0.0, [])
    sheet = _Sheet(ink, threshold, frame)
    sheet.mask = shapes.without_icons(sheet.mask, sheet.letter)
    sheet.ink[cv2.dilate(sheet.mask, inks.box_kernel(5, 5)) == 0] = 0
    words = sheet.words(read_labels)
    sheet.vertical |= shapes.faint_walls(np.rot90(raster.grey, -frame).copy(), sheet.letter)
    return _on_page(sheet, words, panels, raster, 0.0)


def _on_page(
    sheet: "_Sheet", words: list[Word], panels: Pixels, raster: Raster, degrees: float
) -> Reading:
    """From pixels to points."""
    region = raster.box
    left, top, _, _ = turned(region, sheet.frame)
    scale = raster.scale

    def placed(word: Word) -> Word:
        return replace(
            word,
            left=left + word.left / scale,
            right=left + word.right / scale,
            top=top + word.top / scale,
            bottom=top + word.bottom / scale,
            base=top + word.base / scale,
            size=word.size / scale,
        )

    def rules(mask: Pixels, at: float, along: float) -> list[Rule]:
        return [
            Rule(at + rule.at / scale, along + rule.start / scale, along + rule.end / scale)
            for rule in shapes.rules_in(np.ascontiguousarray(mask))
        ]

    words = [placed(word) for word in words]
    drawing = Drawing(rules(sheet.horizontal, top, left), rules(sheet.vertical.T, left, top))
    drawing = drawing.turned(-sheet.frame)
    horizontals, verticals = shade_edges({(0, 0, 0): _panel_boxes(panels, raster)})
    drawing.horizontals += horizontals
    drawing.verticals += verticals
    return Reading(sheet.frame, words, drawing, Skew(region, degrees))


def _inked(raster: Raster, degrees: float, known: list[Box]) -> tuple[Pixels, Pixels, float]:
    """The dark panels, the ink, and the threshold above which it counts."""
    grey = inks.straightened(raster.grey, degrees) if degrees else raster.grey
    panels = inks.dark_panels(grey)
    ink = inks.ink_of(grey, panels)
    if not degrees:
        raster.blank(ink, known)
    return panels, ink, inks.ink_threshold(ink)


def _panel_boxes(panels: Pixels, raster: Raster) -> list[Box]:
    x, y = raster.box[:2]
    return [
        (x + left, y + top, x + left + width, y + top + height)
        for left, top, width, height, area in (shapes.shapes_of(panels) / raster.scale).tolist()
        if area > 0.8 * width * height * raster.scale
    ]


class _Sheet:
    """The ink as it is seen from one frame, parted into rules and chunks of text."""

    def __init__(self, ink: Pixels, threshold: float, frame: int) -> None:
        self.frame = frame
        self.ink = np.rot90(ink, -frame).copy()
        self.letter = shapes.letter_height((self.ink > threshold).astype(np.uint8))
        letter = self.letter
        self.horizontal = shapes.horizontal_rules(self.ink, threshold, 3.2 * letter, letter)
        self.vertical = shapes.horizontal_rules(
            self.ink.T.copy(), threshold, 2.2 * letter, letter
        ).T
        rules: Pixels = self.horizontal | self.vertical
        self.ink[cv2.dilate(rules, inks.box_kernel(3, 3)) > 0] = 0
        # At the threshold that suits rules, thin strokes would break.
        strokes = self.ink > max(0.8 * threshold, inks.FAINTEST_INK)
        self.mask = shapes.without_fringes(strokes.astype(np.uint8), rules, letter)

    def chunks(self) -> list[shapes.Chunk]:
        return shapes.find_chunks(self.mask, self.vertical, self.letter)

    def confidence(self) -> float:
        lines = [c for c in self.chunks() if 0.8 < c.height / self.letter < 1.8]
        sample = sorted(lines, key=lambda chunk: abs(chunk.letters - 8))[:SAMPLE]
        scores = [score for _, score in recognise(self.ink, sample, self.letter)]
        return sum(scores) / max(len(scores), 1)

    def words(self, read: Callable[..., list[Word]]) -> list[Word]:
        mask, walls = (np.rot90(pixels, -1).copy() for pixels in (self.mask, self.horizontal))
        turned_chunks = shapes.find_chunks(mask, walls, self.letter)
        return read(self.ink, self.chunks(), turned_chunks, self.letter)


def _upright(ink: Pixels, threshold: float) -> _Sheet:
    sheet = _Sheet(ink, threshold, 0)
    if not shapes.runs_upright(sheet.mask, sheet.letter):
        sheet = _Sheet(ink, threshold, 1)
    confidence = sheet.confidence()
    if confidence > 0.99:
        return sheet
    opposite = _Sheet(ink, threshold, sheet.frame + 2)
    return opposite if opposite.confidence() > confidence + 0.03 else sheet
