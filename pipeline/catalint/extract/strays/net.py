"""The net under the table finders: a line of numbers that is in no table is reported."""

import re
from collections.abc import Iterator
from itertools import groupby

from catalint.extract.cells import is_data, is_figure
from catalint.model.records.document import Gap, Passage, Table

# A mixed fraction is one value, though it has a space.
WORD = re.compile(r"(?<!\S)\d{1,2} (?:[1-9]\d?/(?:[248]|16|32|64))\"?(?!\S)|[^\s|│;]+")
NUMBER = re.compile(r"[-+−±Ø]?[.,]?\d[\d.,/' ]*[\"*¹²³⁾]*")
FORMULA = re.compile(r"[=$\\]")
TELEPHONE = re.compile(r"\D*(?:\b(?:tel|fax|phone)|\+\d\d? )", re.I)
# As in "Sizes 20, 25, 30 on request".
LIST = re.compile(r"\D*[^\W\d]:? [\d.]+, [\d.]+")
GROUPED = re.compile(r"\d{1,3}(?:,\d{3})+")
MIN_NUMBERS = 3
MIN_LONE_CELLS = 15
LONGEST_ROW = 1000
# In lines of text, which leaves room for a page's footer and the next one's head.
NEAR = 12


def words(text: str) -> list[str]:
    return WORD.findall(text)


def is_line_of_numbers(text: str) -> bool:
    if len(text) > LONGEST_ROW or FORMULA.search(text) or LIST.match(text):
        return False
    found = words(text if " " in text or GROUPED.fullmatch(text) else text.replace(",", " "))
    numbers = [word for word in found if NUMBER.fullmatch(word)]
    if len(numbers) < MIN_NUMBERS or TELEPHONE.match(text) or _counts_up(numbers):
        return False
    return len(numbers) * 2 >= sum(word not in "-–—" for word in found)


def _counts_up(numbers: list[str]) -> bool:
    """As the links to further pages do, and the numbers over a table's columns."""
    return numbers[:MIN_NUMBERS] == ["1", "2", "3"]


def stray_lines(blocks: list[Table | Passage]) -> Iterator[Gap]:
    yield from _rows(blocks)
    yield from _cells(blocks)


def _cells(blocks: list[Table | Passage]) -> Iterator[Gap]:
    """Some PDF viewers copy a table with each cell on a line of its own."""
    for lone, group in groupby(blocks, lambda b: isinstance(b, Passage) and is_figure(b.text)):
        cells = [block for block in group if lone and isinstance(block, Passage)]
        if sum(bool(NUMBER.fullmatch(cell.text)) for cell in cells) >= MIN_LONE_CELLS:
            text = " ".join(cell.text for cell in cells[:MIN_LONE_CELLS])
            cause = "numbers stand one to a line, in no table"
            yield Gap(
                "spot", cause, "give the file that they came from", line=cells[0].line, text=text
            )


def _rows(blocks: list[Table | Passage]) -> Iterator[Gap]:
    """Those near a table, and those that follow one another as the rows of a table do."""
    numeric = {
        index
        for index, block in enumerate(blocks)
        if isinstance(block, Passage) and is_line_of_numbers(block.text)
    }
    tables = {
        index
        for index, block in enumerate(blocks)
        if numeric and isinstance(block, Table) and any(map(is_data, block.rows))
    }
    for index in sorted(numeric):
        block = blocks[index]
        near = not tables.isdisjoint(range(index - NEAR, index + NEAR + 1))
        if isinstance(block, Passage) and (near or {index - 1, index + 1} & numeric):
            yield Gap(
                "spot",
                "a line of numbers belongs to no table",
                "if it is a row, put it under its header with tabs between its cells",
                line=block.line,
                text=block.text,
            )
