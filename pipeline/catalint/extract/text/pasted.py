"""Tables copied from a PDF viewer, which leaves one space between cells as between words.

Only a table whose header and rows all part in one way is taken. The lines of any other stay
passages, and are reported as lines of numbers.
"""

import re
from collections.abc import Iterator
from itertools import groupby

from catalint.extract.cells import Row
from catalint.extract.strays.net import is_line_of_numbers, words
from catalint.model.records.document import Cell, Passage, Table

MIN_ROWS = 2
# A unit in brackets belongs to the label before it.
LABEL = re.compile(r"\S+(?: [(\[][^()\[\]]*[)\]])*")
CONTINUES = re.compile(r"[a-zß-ÿ][-a-zß-ÿ]{3,}\.?|[Nn][or]\.?|de|of|#")
SYMBOL = re.compile(r"[^\W\d]\w?\d?(?: [(\[].*)?")
UNIT = re.compile(r"[(\[]?[^\W\d][^\s]{0,8}|[-–]|[(\[]?[°%][^\s]{0,3}")
LETTER = re.compile(r"[^\W\d]")
CAPITALISED = re.compile(r"[A-ZÀ-Þ][a-zß-ÿ]{3}")


def with_pasted_tables(blocks: list[Table | Passage]) -> list[Table | Passage]:
    found: list[Table | Passage] = []
    for numeric, group in groupby(
        blocks, lambda block: isinstance(block, Passage) and is_line_of_numbers(block.text)
    ):
        run = list(group)
        rows = _rows([block for block in run if isinstance(block, Passage)]) if numeric else []
        header = _header(found[-2:], rows) if rows else []
        if header:
            found[-len(header) :] = [Table(header + rows)]
        else:
            found += run
    return found


def _rows(passages: list[Passage]) -> list[Row]:
    """A row with a cell more or less than the others could have it anywhere."""
    split = [words(passage.text) for passage in passages]
    if len(split) < MIN_ROWS or len(set(map(len, split))) > 1:
        return []
    if len({row[0] for row in split}) == 1 and split[0][0].isalpha():
        # The series, as in "KX 20".
        split = [[" ".join(row[:2]), *row[2:]] for row in split]
    return [[Cell(t, p.line) for t in row] for row, p in zip(split, passages, strict=True)]


def _header(above: list[Table | Passage], rows: list[Row]) -> list[Row]:
    """One line of labels, perhaps with one of units under it."""
    lines = [block for block in above if isinstance(block, Passage)]
    if not lines or lines[-1] is not above[-1]:
        return []
    width, units = len(rows[0]), lines[-1].text.split()
    named = any(character.isalpha() for character in rows[0][0].text)
    if len(lines) == 2 and all(UNIT.fullmatch(u) and not CAPITALISED.match(u) for u in units):
        # Part numbers have no unit.
        units = [""] * (named and len(units) == width - 1) + units
        labels = _labels(lines[0], width)
        if labels and len(units) == width:
            return [labels, [Cell(unit, lines[1].line) for unit in units]]
        if labels:
            return []
    labels = _labels(lines[-1], width)
    return [labels] if labels else []


def _labels(passage: Passage, width: int) -> Row:
    fitting = next((labels for labels in _partings(passage.text) if len(labels) == width), [])
    # Labels that repeat stand under others, and nothing shows which. Figures are no labels.
    if len(set(fitting)) < width or sum(bool(LETTER.search(t)) for t in fitting) * 2 <= width:
        return []
    return [Cell(label, passage.line) for label in fitting]


def _partings(text: str) -> Iterator[list[str]]:
    """A word in lower case carries on a label. Failing that, so does a symbol after a word."""
    pieces = LABEL.findall(text)
    if text.islower():
        yield pieces
        return
    for with_symbols in (False, True):
        labels = pieces[:1]
        for piece in pieces[1:]:
            is_open = not labels[-1].endswith((")", "]"))
            after_word = len(labels[-1].split()[-1]) > 3 and len(labels) > 1
            joins = CONTINUES.fullmatch(piece.split()[0]) or (
                with_symbols and after_word and SYMBOL.fullmatch(piece)
            )
            if is_open and joins:
                labels[-1] += f" {piece}"
            else:
                labels.append(piece)
        yield labels
