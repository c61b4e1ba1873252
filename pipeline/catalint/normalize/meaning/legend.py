"""A document's own list of what its symbols mean."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.language.text import folded, plain
from catalint.model.records.document import Document, Passage
from catalint.normalize.vocabulary import vocabulary

# Fewer lines than this explain a formula, whose symbols need not be those of the tables.
_SHORTEST_LEGEND = 3
_LONGEST_ENTRY = 100
_ENTRY = re.compile(
    r"(?P<symbol>[A-Za-z]\w{0,4}) ?(?:[\[(](?P<unit>[^\])]+)[\])])? ?(?:[=:–-] ?| )"
    r"(?P<meaning>\w[^=]{3,}?)(?: ?[\[(](?P<last_unit>[^\])]+)[\])])?"
)


class Entry(NamedTuple):
    quantities: tuple[str, ...]
    unit: str


Legend = dict[str, list[Entry]]


def read_legends(document: Document, knowledge: Knowledge) -> dict[int, Legend]:
    """Each run of `symbol [unit] meaning` lines, by the block in which it starts."""
    legends: dict[int, Legend] = {}
    run: list[re.Match[str]] = []
    start, in_formula = 0, False
    for block, text in (*_lines(document), (0, "")):
        if match := len(text) <= _LONGEST_ENTRY and _ENTRY.fullmatch(plain(text)):
            start = start if run else block
            run.append(match)
            continue
        if len(run) >= _SHORTEST_LEGEND and not in_formula:
            legend: Legend = defaultdict(list)
            for line in run:
                if entry := _entry(line, knowledge):
                    legend[line["symbol"]].append(entry)
            if len(legend) >= _SHORTEST_LEGEND:
                legends[start] = legend
        run, in_formula = [], "$" in text and "=" in text
    return legends


def legend_for(block: int, legends: dict[int, Legend]) -> Legend:
    """The nearest legend above a table or, failing that, the first below it."""
    above = [start for start in legends if start <= block]
    return legends[max(above) if above else min(legends)] if legends else {}


def _lines(document: Document) -> Iterator[tuple[int, str]]:
    for block, content in enumerate(document.blocks):
        if isinstance(content, Passage):
            yield from ((block, line) for line in content.text.split("\n"))
        elif content.rows and len(content.rows[0]) <= 3:
            yield from ((block, " ".join(c.text for c in row if c.text)) for row in content.rows)
        else:
            yield block, ""


def _entry(match: re.Match[str], knowledge: Knowledge) -> Entry | None:
    """Only a meaning that is mostly a known phrase: `length across the width` names no width."""
    known = vocabulary(knowledge)
    if len(match["symbol"]) > 2 and match["symbol"] not in known.symbols:
        return None
    phrases = known.headers.matches(match["meaning"])
    if not phrases or 2.5 * len(phrases[0].letters) < len(folded(match["meaning"])):
        return None
    unit = match["unit"] or match["last_unit"] or ""
    return Entry(phrases[0].meanings, unit if knowledge.units.read(unit) else "")
