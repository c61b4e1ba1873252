"""Add to a page what only its ink shows, or say why that cannot be done."""

from importlib.util import find_spec
from typing import Any

from catalint.extract.pdf.geometry import (
    Drawing,
    Rule,
    area,
    clipped,
    holds,
    joined_rules,
    page_box,
    turned,
)
from catalint.extract.pdf.layer.characters import UNREADABLE
from catalint.extract.pdf.layer.words import Frames
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.pictures import regions
from catalint.extract.pdf.pictures.reading import Skew
from catalint.model.records.document import Box, Gap

INSTALL = 'Install the OCR extra: pip install "catalint[ocr]".'
PICTURE = Gap("pages", "a table or text is a picture", INSTALL)
UNREADABLE_TEXT = Gap("pages", "the text layer is unreadable", INSTALL)
ILLEGIBLE = Gap(
    "pages",
    "OCR could not make out the text",
    "Ask the publisher for a PDF with a text layer, or scan at 200 dpi or more.",
)
# The share of unreadable words from which a reading is reported as incomplete.
MOST_ILLEGIBLE = 0.2
# A page with fewer words than this has no text layer to speak of.
FEWEST_WORDS = 20
LONGEST_STROKE = 14.0


def has_ocr() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime"))


def recover(
    page: Any, objects: Objects, frames: Frames, drawing: Drawing
) -> tuple[list[Skew], list[Gap]]:
    """Complete `frames` and `drawing`. Gives the regions that were read, and what is missing."""
    text = "".join([word.text for some in frames for word in some])
    if not (drawing.images or drawing.figures or drawing.outlines or UNREADABLE in text):
        return [], []
    words = [(w, turned(w.box, -f) if f else w.box) for f, some in enumerate(frames) for w in some]
    # Somebody else's OCR serves only where ours is not installed.
    superseded = any(word.ocr for word, _ in words) and has_ocr()
    if superseded:
        words = [(word, box) for word, box in words if not word.ocr]
    wanted = dict.fromkeys(
        _pictures_of_text(page, objects, drawing, [box for _, box in words]), PICTURE
    )
    if garbled := regions.unreadable_region(words):
        wanted[clipped(garbled, page_box(page))] = UNREADABLE_TEXT
    if not wanted:
        return [], []
    areas = regions.joined(list(wanted))
    for frame, some in enumerate(frames):
        frames[frame] = [
            word
            for word in some
            if not ((superseded and word.ocr) or regions.is_unreadable(word))
            or not any(holds(region, turned(word.box, -frame)) for region in areas)
        ]
    if not has_ocr():
        return [], list(dict.fromkeys(wanted.values()))
    known = [box for word, box in words if not regions.is_unreadable(word)]
    return read_regions(page, areas, known, frames, drawing)


def _pictures_of_text(page: Any, objects: Objects, drawing: Drawing, words: list[Box]) -> list[Box]:
    bounds, bare = page_box(page), len(words) < FEWEST_WORDS
    candidates = regions.picture_regions(drawing, bare, bounds)
    if not candidates:
        return []

    # Importing numpy takes longer than reading many a document.
    from catalint.extract.pdf.pictures.survey import backdrop_shows_text, shows_text

    def wanted(box: Box) -> bool:
        fills_the_page = area(box) > 0.8 * area(bounds)
        if fills_the_page and not bare and sum(map(area, drawing.images)) > 0.8 * area(box):
            return backdrop_shows_text(page, objects, drawing.outlines, box, words)
        return shows_text(page, box, words, alone=not words or (bare and fills_the_page))

    return list(filter(wanted, candidates))


def read_regions(
    page: Any, areas: list[Box], known: list[Box], frames: Frames, drawing: Drawing
) -> tuple[list[Skew], list[Gap]]:
    from catalint.extract.pdf.pictures.ocr.scan import read_picture

    readings = [read_picture(page, region, known) for region in areas]
    legible = True
    for frame, words, found, skew in readings:
        frames[frame] += words
        boxes = [turned(word.box, -frame) for word in words]
        level = _without_strokes(drawing.horizontals, boxes)
        upright = _without_strokes(drawing.verticals, [(t, x, b, r) for x, t, r, b in boxes])
        drawing.horizontals = joined_rules(level + found.horizontals)
        drawing.verticals = joined_rules(upright + found.verticals)
        drawing.figures = [
            box for box in drawing.figures if not holds(skew.region, box) or _is_drawn(box, boxes)
        ]
        legible &= sum(map(regions.is_unreadable, words)) < MOST_ILLEGIBLE * len(words)
    return [reading.skew for reading in readings], [] if legible else [ILLEGIBLE]


def _without_strokes(rules: list[Rule], words: list[Box]) -> list[Rule]:
    """The straight strokes of outlined letters, such as I and =, are no rules."""
    return [
        rule
        for rule in rules
        if rule.end - rule.start > LONGEST_STROKE
        or not any(holds(word, (rule.start, rule.at, rule.end, rule.at)) for word in words)
    ]


def _is_drawn(figure: Box, words: list[Box]) -> bool:
    """Part of a drawing, and neither outlined text nor a frame round some."""
    large = min(figure[2] - figure[0], figure[3] - figure[1]) > LONGEST_STROKE
    return large and sum(holds(figure, word) for word in words) < 3
