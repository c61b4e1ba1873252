"""All the tables of a page, taking the best-marked regions first."""

from itertools import pairwise

from catalint.extract.pdf.geometry import Drawing, area, holds, touches, union
from catalint.extract.pdf.tables.grid import Grid, build_grid
from catalint.extract.pdf.tables.regions.artwork import is_artwork
from catalint.extract.pdf.tables.regions.forms import form_blocks
from catalint.extract.pdf.tables.regions.growth import grown, rows_under
from catalint.extract.pdf.tables.regions.plausibility import is_ruled_table, is_unruled_table
from catalint.extract.pdf.tables.regions.ruled import lattices, stacked_tables, without_captions
from catalint.extract.pdf.tables.regions.sequels import prelude, sequel
from catalint.extract.pdf.tables.regions.stacks import rule_stacks
from catalint.extract.pdf.tables.regions.trimming import is_callout, trimmed
from catalint.extract.pdf.tables.regions.twins import restart_height, twin_edges
from catalint.extract.pdf.tables.regions.unruled import aligned_blocks, restarts, running_text
from catalint.extract.pdf.text.lines import Phrase, by_baseline
from catalint.model.records.document import Box


def find_tables(phrases: list[Phrase], drawing: Drawing) -> tuple[list[Grid], list[Phrase]]:
    """The grids, and the phrases that are in none."""
    finder = _Finder(phrases, drawing)
    finder.take_lattices()
    finder.take_rule_stacks()
    marked = len(finder.grids)
    finder.take_aligned_blocks()
    if len(finder.grids) > marked:
        # What stood beside a table lines up once that is out of the way.
        finder.take_aligned_blocks()
    finder.take_sequels()
    return finder.grids, finder.free


class _Finder:
    def __init__(self, phrases: list[Phrase], drawing: Drawing) -> None:
        self.free = phrases
        self.drawing = drawing
        self.grids: list[Grid] = []

    def take_lattices(self) -> None:
        found = lattices(self.drawing)
        for extent, rules in found:
            for part in stacked_tables(extent, rules):
                box = without_captions(part, rules, self._inside(part))
                longer = rows_under(box, self._inside(box), self.free)
                below = (box[0], box[3] + 4, box[2], longer[3])
                framed = longer == box or any(touches(below, other) for other, _ in found)
                self._try_ruled(box if framed else longer)

    def take_rule_stacks(self) -> None:
        for box in rule_stacks(self.drawing, self.free):
            block = self._inside(box)
            if len(block) >= 2 and not any(touches(box, grid.box, -2) for grid in self.grids):
                others = self._outside(block)
                if not any(phrase.numeric for phrase in by_baseline(block)[0]):
                    # The rules hold a header, so the text by a drawing over them is a caption.
                    above = (p for p in others if p.middle < box[1] and touches(p.box, box, 40))
                    captions = {p for p in above if is_callout(p, self.drawing, 2)}
                    others = [phrase for phrase in others if phrase not in captions]
                self._try_unruled(grown(block, others, (box[0], box[2])), box)

    def take_aligned_blocks(self) -> None:
        prose = running_text(self.free)
        candidates = [phrase for phrase in self.free if phrase not in prose and not phrase.turn]
        obstacles = [phrase.box for phrase in prose] + [grid.box for grid in self.grids]
        blocks = [
            part
            for found in aligned_blocks(candidates, obstacles)
            for part in self._beside_grids(found, obstacles)
        ]
        for found in blocks:
            core = trimmed(found, self.drawing)
            aside = prose.union(found).difference(core)
            for part in [found] if len(core) == len(found) else aligned_blocks(core, obstacles):
                block = self._inside(union(phrase.box for phrase in part))
                if len(block) >= 6:
                    others = [phrase for phrase in self._outside(block) if phrase not in aside]
                    self._try_unruled(grown(block, others), None)

    def take_sequels(self) -> None:
        for grid in sorted(self.grids, key=lambda grid: grid.box[1]):
            if grid not in self.grids:
                continue
            longer: Grid | None = self._extended(grid, prelude(grid, self.free, self.grids), [])
            longer = longer or grid
            while longer is not None and longer in self.grids:
                longer = self._extended(longer, *sequel(longer, self.free, self.grids))

    def _extended(self, grid: Grid, phrases: list[Phrase], grids: list[Grid]) -> Grid | None:
        """The grid with more text and grids in it; None if they make no table together."""
        if not phrases and not grids:
            return None
        parts = [grid, *grids]
        box = union([part.box for part in parts] + [phrase.box for phrase in phrases])
        phrases = [*phrases, *(phrase for part in parts for phrase in part.phrases)]
        others = [other for other in self.grids if other not in parts]
        if any(touches(box, other.box, -4) for other in others):
            return None
        # Building a grid places its phrases, so one that may be refused gets its own.
        whole = build_grid([Phrase(phrase.words) for phrase in phrases], box, self.drawing)
        if whole is None or whole.shape[1] < grid.shape[1]:
            return None
        if is_artwork(whole, self.drawing):
            if len(whole.pieces) > 2 * len(grid.pieces):
                # It was a part of a chart's axes.
                self.grids, self.free = [*others, *grids], self.free + grid.phrases
            return None
        self.grids = others
        self._accept(whole, phrases)
        return whole

    def _beside_grids(self, block: list[Phrase], obstacles: list[Box]) -> list[list[Phrase]]:
        """A block that reaches round a table, as the blocks on either side of that."""
        box = union(phrase.box for phrase in block)
        grid = next((grid for grid in self.grids if touches(box, grid.box, -4)), None)
        if grid is None:
            return [block]
        left = [phrase for phrase in block if phrase.right < grid.box[0]]
        right = [phrase for phrase in block if phrase.left > grid.box[2]]
        return [block, *aligned_blocks(left, obstacles), *aligned_blocks(right, obstacles)]

    def _try_ruled(self, box: Box) -> None:
        phrases = self._inside(box)
        if len(phrases) < 4 or any(
            holds(box, grid.box) and area(grid.box) > 0.2 * area(box) for grid in self.grids
        ):
            return
        grid = build_grid(phrases, box, self.drawing)
        if not grid or not is_ruled_table(grid, self.drawing):
            return
        blocks = form_blocks(grid, phrases, self.drawing)
        if not blocks and (y := restart_height(grid)) is not None:
            left, top, right, bottom = box
            blocks = [(left, top, right, y), (left, y, right, bottom)]
        for block in blocks:
            self._try_ruled(block)
        if not blocks:
            self._accept_twins(grid, phrases, ruled=True)

    def _try_unruled(self, block: list[Phrase], ruled: Box | None) -> None:
        box = union([phrase.box for phrase in block] + ([ruled] if ruled else []))
        parts = restarts(self._inside(box))
        for part in filter(None, parts):
            if len(parts) > 1:
                box = union(phrase.box for phrase in part)
            if any(touches(box, grid.box, -4) for grid in self.grids):
                continue
            grid = build_grid(part, box, self.drawing)
            if grid and is_unruled_table(grid, self.drawing, ruled is not None):
                self._accept_twins(grid, part, ruled=False)

    def _accept_twins(self, grid: Grid, block: list[Phrase], ruled: bool) -> None:
        edges = twin_edges(grid, ruled)
        if not edges:
            self._accept(grid, block)
            return
        shared = [p for p in block if any(p.left < x < p.right for x in edges)]
        for left, right in pairwise([grid.box[0], *edges, grid.box[2]]):
            part = [p for p in block if left <= p.centre < right and p not in shared]
            if part:
                _, top, _, bottom = union(phrase.box for phrase in part)
                if twin := build_grid(part, (left, top, right, bottom), self.drawing):
                    self._accept(twin, part)

    def _inside(self, box: Box) -> list[Phrase]:
        left, top, right, bottom = box
        return [p for p in self.free if top <= p.middle <= bottom and left <= p.centre <= right]

    def _outside(self, block: list[Phrase]) -> list[Phrase]:
        taken = set(block)
        return [phrase for phrase in self.free if phrase not in taken]

    def _accept(self, grid: Grid, phrases: list[Phrase]) -> None:
        self.grids.append(grid)
        self.free = self._outside(phrases)
