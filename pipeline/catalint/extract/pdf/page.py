"""One page to tables and passages."""

from collections.abc import Sequence
from itertools import filterfalse
from pathlib import Path
from typing import Any, NamedTuple

from catalint.extract.pdf.content import PageContent, compact
from catalint.extract.pdf.display import Display
from catalint.extract.pdf.drawn_regions import drawn_tables
from catalint.extract.pdf.geometry import Drawing, Rule, Word, holds, page_box, turned, union
from catalint.extract.pdf.layer.glyphs import OBLIQUE
from catalint.extract.pdf.layer.words import Frames
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.paths import read_drawing
from catalint.extract.pdf.pictures.headers import HeaderReader
from catalint.extract.pdf.pictures.patches import patched_cells
from catalint.extract.pdf.pictures.reading import Skew
from catalint.extract.pdf.pictures.recovery import read_regions, recover
from catalint.extract.pdf.tables.finder import find_tables
from catalint.extract.pdf.tables.strays import STRAY_ROW, is_in_margin, outer_lines, stray_rows
from catalint.extract.pdf.text.formulas import fold_formulas
from catalint.extract.pdf.text.lines import Phrase, find_phrases, turned_lines
from catalint.extract.pdf.text.passages import find_paragraphs, is_debris, reading_order
from catalint.extract.pdf.text.scripts import attach_scripts, join_slashed_fractions
from catalint.extract.pdf.text.slanted import slanted_headings, slanted_text
from catalint.extract.pdf.visibility.annotations import shown_page
from catalint.extract.pdf.visibility.page_words import visible_words
from catalint.extract.pdf.visibility.sieve import CUT_FIGURE
from catalint.model.records.document import Box, Gap, Passage, Table

# So many figures that run another way than the page's text may be a table of their own.
FEWEST_SIDEWAYS_FIGURES = 9


class _Found(NamedTuple):
    # In the frame of the page's main text.
    box: Box
    block: Table | Passage


def read_page(document: Any, number: int, path: Path, regions: Sequence[Box] = ()) -> PageContent:
    with shown_page(document, number - 1) as (page, overlaid, unshown):
        objects = Objects(page, overlaid=overlaid)
        # An annotation's frame is no rule of the table under it.
        drawing = read_drawing(objects, objects.painted[: objects.own])
        frames, omitted = visible_words(page, objects, drawing, path, number)
        skews, missing = recover(page, objects, frames, drawing)
        gaps = unshown + omitted + missing
        return _content(page, objects, number, frames, drawing, skews, gaps, regions)


def read_scan(page: Any, number: int, region: Box) -> PageContent:
    """A page that holds nothing but a picture."""
    frames: Frames = [[] for _ in range(OBLIQUE + 1)]
    drawing = Drawing()
    skews, gaps = read_regions(page, [region], [], frames, drawing)
    return _content(
        page, Objects(page), number, frames, drawing, skews, gaps if any(frames) else []
    )


def _content(
    page: Any,
    objects: Objects,
    number: int,
    frames: Frames,
    drawing: Drawing,
    skews: list[Skew],
    gaps: list[Gap],
    regions: Sequence[Box] = (),
) -> PageContent:
    """The boxes of `gaps` are in frame 0, and the `regions` that a user drew are as shown."""
    shown = page.get_rotation() // 90
    main = max(range(4), key=lambda f: (sum(len(w.text) for w in frames[f]), f == shown))
    display = Display(number, main, shown, turned(page_box(page), shown), skews)
    gaps = [gap._replace(box=gap.box and display._replace(frame=0).box(gap.box)) for gap in gaps]

    found: list[_Found] = []
    sideways: list[Word] = []
    for turn in (1, 2, 3):
        frame = (main + turn) % 4
        words = frames[frame]
        if sum(word.text[-1].isdigit() for word in words) >= FEWEST_SIDEWAYS_FIGURES:
            tables, words = _sideways_tables(words, drawing, display._replace(frame=frame), turn)
            found += tables
        else:
            words = attach_scripts(words)
        sideways += turned_lines(words, turn)

    slanted, oblique = slanted_headings(frames[OBLIQUE], main)
    drawing = drawing.turned(main)
    words = _composed(frames[main], drawing) + sideways + slanted
    phrases = find_phrases(words, drawing.verticals)
    drawn, phrases, unfitting = drawn_tables(regions, phrases, drawing, display)
    grids, rest = find_tables(phrases, drawing)
    grids, gaps = drawn + grids, gaps + unfitting
    headers = HeaderReader(page, objects, drawing, main)
    grids = [headers.completed(grid, grids) for grid in grids]
    pictured = headers.gaps + [gap for grid in grids for gap in patched_cells(grid, drawing)]
    gaps += [gap._replace(box=gap.box and display.box(gap.box)) for gap in pictured]
    found += [_Found(grid.box, display.table(grid)) for grid in grids]
    for lines in filterfalse(is_debris, find_paragraphs(rest)):
        box = union(line.box for line in lines)
        found.append(_Found(box, display.passage(lines, box)))
    # The labels of a chart are often cut, which costs no data.
    places = [display.box(item.box) for item in found if isinstance(item.block, Table)]
    gaps = [gap for gap in gaps if gap.cause != CUT_FIGURE.cause or _lies_in(gap, places)]
    blocks = [item.block for item in reading_order(found)]
    if oblique:
        blocks.append(_oblique_text(oblique, display._replace(frame=0)))
    height = display.page_box[3] - display.page_box[1]
    for line in stray_rows(grids, rest, drawing):
        box, text = display.box(union(p.box for p in line)), " ".join(p.text for p in line)
        if not is_in_margin(box, height):
            gaps.append(STRAY_ROW._replace(box=box, text=text))
    head, foot = (tuple(map(display.line, lines)) for lines in outer_lines(grids, rest, drawing))
    return compact(number, height, blocks, tuple(gaps), head, foot)


def _lies_in(gap: Gap, boxes: list[Box]) -> bool:
    return any(gap.box and holds(box, gap.box) for box in boxes)


def _composed(words: list[Word], drawing: Drawing) -> list[Word]:
    words = _without_typed_rules(join_slashed_fractions(words), drawing)
    # OCR does not place its words finely enough to tell a fraction from two rows.
    recognised = [word for word in words if word.ocr]
    return attach_scripts(fold_formulas([w for w in words if not w.ocr], drawing) + recognised)


def _without_typed_rules(words: list[Word], drawing: Drawing) -> list[Word]:
    """Move the rows of dashes that stand in for rules to `drawing`."""
    typed = [word for word in words if len(word.text) > 7 and not word.text.strip("-–—=─")]
    rules = [Rule((word.top + word.bottom) / 2, word.left, word.right) for word in typed]
    drawing.horizontals = drawing.horizontals + rules
    return [word for word in words if word not in typed] if typed else words


def _sideways_tables(
    words: list[Word], drawing: Drawing, display: Display, turn: int
) -> tuple[list[_Found], list[Word]]:
    """Tables that are turned against the page's text, and the words that are in none."""
    drawing = drawing.turned(display.frame)
    words = _composed(words, drawing)
    grids, _ = find_tables(find_phrases(words, drawing.verticals), drawing)
    # Turned headings form a grid too, but one of words.
    grids = [g for g in grids if 2 * sum(p.phrases[0].numeric for p in g.pieces) > len(g.pieces)]
    taken = {word for g in grids for piece in g.pieces for p in piece.phrases for word in p.words}
    tables = [_Found(turned(grid.box, -turn), display.table(grid)) for grid in grids]
    return tables, [word for word in words if word not in taken]


def _oblique_text(words: list[Word], display: Display) -> Passage:
    """Watermarks and the slanted labels of drawings, kept out of the tables that they cross."""
    box = union(word.box for word in words)
    text = slanted_text(words)
    return display.passage([Phrase([Word(text, *box, box[3], words[0].size)])], box)
