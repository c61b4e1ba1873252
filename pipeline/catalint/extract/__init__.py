"""Source files to documents: grids and passages with positions."""

from pathlib import Path

from catalint.model.config import SourceConfig
from catalint.model.document import Cell, Document, Passage, Table

__all__ = ["read_source"]


def read_source(path: Path, settings: SourceConfig) -> Document:
    """Reads one text file."""
    from itertools import groupby

    text = path.read_text(encoding=settings.encoding or "utf-8-sig")
    blocks: list[Table | Passage] = []
    for tabbed, group in groupby(enumerate(text.split("\n"), 1), lambda item: "\t" in item[1]):
        if tabbed:
            rows = [[Cell(c.strip(), n) for c in line.split("\t")] for n, line in group]
            width = max(map(len, rows))
            blocks.append(Table([r + [Cell("", r[0].line)] * (width - len(r)) for r in rows]))
        else:
            blocks += [Passage(line.strip(), n) for n, line in group if line.strip()]
    return Document(path.name, blocks)
