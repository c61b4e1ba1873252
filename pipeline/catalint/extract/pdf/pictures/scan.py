"""One picture to words and rules. This module and those that it imports need the OCR extra."""

from dataclasses import replace
from typing import Any

import cv2
import numpy as np

from catalint.extract.pdf.geometry import Drawing, Rule, Word, turned
from catalint.extract.pdf.pictures import ink as inks
from catalint.extract.pdf.pictures import shapes
from catalint.extract.pdf.pictures.raster import Pixels, render
from catalint.extract.pdf.pictures.reading import Reading, Skew
from catalint.extract.pdf.pictures.recognition import recognise
from catalint.extract.pdf.pictures.words import read_words
from catalint.model.document import Box

SAMPLE = 8


def read_picture(page: Any, region: Box, known: list[Box]) -> Reading:
    """`known` are the boxes of the words that the text layer gives, which are not read again."""
    raster = render(page, region, inks.SCALE)
    degrees = inks.skew_of(raster.grey)
    ink = inks.ink_of(inks.straightened(raster.grey, degrees) if degrees else raster.grey)
    if not degrees:
        raster.blank(ink, known)
    threshold = inks.ink_threshold(ink)
    sheet = _upright(ink, threshold)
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

    words = [placed(word) for word in read_words(sheet.ink, sheet.chunks, sheet.letter)]
    drawing = Drawing(rules(sheet.horizontal, top, left), rules(sheet.vertical.T, left, top))
    return Reading(sheet.frame, words, drawing.turned(-sheet.frame), Skew(region, degrees))


class _Sheet:
    """The ink as it is seen from one frame, parted into rules and chunks of text."""

    def __init__(self, ink: Pixels, threshold: float, frame: int) -> None:
        self.frame = frame
        self.ink = np.rot90(ink, -frame).copy()
        self.letter = shapes.letter_height((self.ink > threshold).astype(np.uint8))
        self.horizontal, self.vertical = shapes.find_rules(self.ink, threshold, self.letter)
        self.ink[cv2.dilate(self.horizontal | self.vertical, inks.box_kernel(3, 3)) > 0] = 0
        self.mask = (self.ink > threshold).astype(np.uint8)
        self.chunks = shapes.find_chunks(self.mask, self.vertical, self.letter)

    def confidence(self) -> float:
        lines = [c for c in self.chunks if 0.8 < c.height / self.letter < 1.8]
        sample = sorted(lines, key=lambda chunk: abs(chunk.letters - 8))[:SAMPLE]
        return sum(score for _, score in recognise(self.ink, sample, self.letter)) / SAMPLE


def _upright(ink: Pixels, threshold: float) -> _Sheet:
    sheet = _Sheet(ink, threshold, 0)
    if not shapes.runs_upright(sheet.mask, sheet.letter):
        sheet = _Sheet(ink, threshold, 1)
    confidence = sheet.confidence()
    if confidence > 0.97:
        return sheet
    opposite = _Sheet(ink, threshold, sheet.frame + 2)
    return opposite if opposite.confidence() > confidence else sheet
