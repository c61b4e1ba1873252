"""Which override governs a table, and by which words a new one can name it and its columns."""

from collections import Counter

from catalint.model.language.text import folded
from catalint.model.records.catalog import TableReading
from catalint.model.records.dataset import Json
from catalint.model.records.document import Document, Table
from catalint.model.settings.config import TableOverride
from catalint.report.excerpts import headed_readings
from catalint.report.parts import called
from catalint.report.readings import Readings
from catalint.serve.marks import Spot


def mending(
    document: Document, spot: Spot, readings: Readings, overrides: tuple[TableOverride, ...]
) -> Json:
    """What the form for the table at `spot` starts from."""
    heads = headed_readings([t for t in readings.tables.values() if t.source == spot.source])
    table = heads[spot.source, spot.block]
    phrases = {other: _phrases(other, document) for other in heads.values()}
    texts = {other: folded(" ".join(own)) for other, own in phrases.items()}

    def matched(match: str, page: int | None) -> list[TableReading]:
        words = folded(match)
        return [t for t, text in texts.items() if words in text and page in (None, t.page)]

    governing = next((o for o in overrides if table in matched(o.match, o.page)), None)
    # Words outlast a page number, so the page is named only where they do not suffice.
    scopes = [(p, page) for page in (None, table.page) for p in phrases[table] if folded(p)]
    match, page = min(scopes, key=lambda scope: len(matched(*scope)), default=("", None))
    if governing:
        match, page = governing.match, governing.page
    columns = _columns(table)
    return {
        "override": governing and governing.model_dump(mode="json", exclude_defaults=True),
        # Prose in a grid and stated figures are read without columns, and take no override.
        "possible": bool(governing or columns or table.status == "unmapped"),
        "match": match,
        "page": page,
        "starts": table.page,
        "matches": len(matched(match, page)),
        "columns": columns,
        "column": _column_at(spot, columns, readings),
    }


def _phrases(table: TableReading, document: Document) -> list[str]:
    """Its title and its headers. A table that was not read has only its first row."""
    grid = document.blocks[table.block]
    first = [cell.text for cell in grid.rows[0]] if isinstance(grid, Table) else []
    return [table.title, *([column.header for column in table.columns] or first)]


def _columns(table: TableReading) -> list[Json]:
    """A column goes by its label; by its place only where the label could mean another."""
    uses = Counter(column.header for column in table.columns)
    return [
        {
            "key": header if uses[header] == 1 and any(map(str.isalpha, header)) else number,
            "header": header,
            "position": position,
            "name": quantity and called(quantity, header),
            "unit": unit,
        }
        for number, (position, header, quantity, unit, *_) in enumerate(table.columns, 1)
    ]


def _column_at(spot: Spot, columns: list[Json], readings: Readings) -> int | None:
    """Its index. The labels that were read tell it whether the products stand in rows or not."""
    observed = readings.observed.get((spot.source, spot.block), [])
    down = {o.label for o in observed if o.column == spot.column}
    across = {o.label for o in observed if o.row == spot.row}
    own = {o.label for o in observed if (o.row, o.column) == (spot.row, spot.column)}
    labels = next((each for each in (own, down, across) if len(each) == 1), set())
    scores = [(c["header"] in labels, c["position"] == spot.column) for c in columns]
    best = max(scores, default=(False, False))
    return scores.index(best) if any(best) else None
