"""A page's words as a reader sees them, and notes on those that were left out."""

from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any

from catalint.extract.pdf.geometry import Drawing, Word, area, holds, page_box, turned, union
from catalint.extract.pdf.layer.glyphs import OBLIQUE, Glyphs
from catalint.extract.pdf.layer.second_reader import read_letters
from catalint.extract.pdf.layer.words import Frames, read_words
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.paths import read_drawing
from catalint.extract.pdf.text.lines import by_baseline
from catalint.extract.pdf.text.spelling import spell
from catalint.extract.pdf.visibility.layers import on_doubtful_layers
from catalint.extract.pdf.visibility.probe import Marks
from catalint.extract.pdf.visibility.sieve import Sieve
from catalint.extract.pdf.visibility.strikes import STRUCK, without_struck
from catalint.extract.pdf.visibility.suspects import (
    COVERED,
    LAYERED,
    Suspect,
    find_suspects,
)
from catalint.model.records.document import Box, Gap

OFF_THE_PAGE = "the text lies outside the page"
MOST_NOTES = 40
FEWEST_OUTLINES = 20


def visible_words(
    page: Any, objects: Objects, drawing: Drawing, path: Path, number: int
) -> tuple[Frames, list[Gap]]:
    """The boxes of the gaps are in frame 0."""
    suspects = find_suspects(objects)
    for text in on_doubtful_layers(page, objects.texts, path):
        suspects.setdefault(text.handle, Suspect(text, LAYERED))
    scans = _scans(page, objects, drawing, suspects)
    suspects = {h: s for h, s in suspects.items() if not any(holds(b, s.text.box) for b in scans)}
    sieve = Sieve(page, objects, suspects, cache(partial(read_letters, path, number)))
    frames, gaps = sieve.words(), sieve.gaps
    for cause, glyphs in sieve.hidden.items():
        for frame, words in enumerate(read_words(Glyphs().add(glyphs))):
            gaps += _notes(cause, words, frame)
    overlay = read_drawing(objects, objects.painted[objects.own :])
    for frame, words in enumerate(frames):
        sheet = turned(page_box(page), frame)
        left, top, right, bottom = sheet
        near = (
            w for w in words if w.left < left or w.top < top or w.right > right or w.bottom > bottom
        )
        if outside := [word for word in near if not holds(sheet, word.box)]:
            frames[frame] = [word for word in words if holds(sheet, word.box)]
            gaps += _notes(OFF_THE_PAGE, outside, frame)
        if frames[frame] and frame != OBLIQUE:
            frames[frame], struck = without_struck(
                page, objects, frames[frame], frame, drawing, overlay
            )
            gaps += _notes(STRUCK, struck, frame)
        for word in frames[frame] if scans else ():
            word.ocr = any(holds(scan, turned(word.box, -frame)) for scan in scans)
    return frames, gaps


def _scans(
    page: Any, objects: Objects, drawing: Drawing, suspects: dict[int, Suspect]
) -> list[Box]:
    """The pictures whose text is mostly unseen: somebody else's OCR, laid over or under a scan."""
    sheet, scans = page_box(page), []
    outlined = [sheet] if len(drawing.outlines) > FEWEST_OUTLINES else []
    for box in drawing.images + outlined if suspects else ():
        texts = [text for text in objects.texts if holds(box, text.box)]
        doubted = [suspects[text.handle] for text in texts if text.handle in suspects]
        if box not in drawing.images or area(box) < 0.8 * area(sheet):
            # A small picture over text replaces it.
            doubted = [suspect for suspect in doubted if suspect.cause != COVERED]
        if 2 * len(doubted) > len(texts):
            sample = max(doubted, key=lambda suspect: area(suspect.text.box))
            if sample.certain or not Marks(page, [sample.text.handle], sample.text.box).share(
                sample.text.box
            ):
                scans.append(box)
    return scans


def _notes(cause: str, words: list[Word], frame: int) -> Iterator[Gap]:
    for line in by_baseline(words)[:MOST_NOTES]:
        if any(map(str.isalnum, text := spell(line))):
            box = turned(union(word.box for word in line), -frame)
            yield Gap("hidden", cause, "", box=box, text=text)
