"""What became of each table, for the page's view of the sources."""

from collections import defaultdict
from collections.abc import Iterator

from catalint.model.figures.numbers import parse_number
from catalint.model.records.catalog import Observation, TableReading
from catalint.model.records.dataset import Dataset, Json
from catalint.model.records.document import Document, Table
from catalint.model.records.stages import Normalized
from catalint.report.marking import readable
from catalint.report.parts import called

# Of a table that gave no data, enough to tell what it is.
PREVIEW_ROWS = 8
PREVIEW_COLUMNS = 24
PREVIEW_CHARACTERS = 60

# A row and a column of a grid.
Position = tuple[int | None, int | None]


class Readings:
    """Tables go by their source and block."""

    def __init__(self, documents: list[Document], normalized: Normalized, dataset: Dataset) -> None:
        self._documents = {document.source: document for document in documents}
        self.tables = {(table.source, table.block): table for table in normalized.tables}
        self.observed: dict[tuple[str, int], list[Observation]] = defaultdict(list)
        for observation in normalized.observations:
            self.observed[observation.source, observation.block].append(observation)
        self._parts: dict[tuple[str, int], dict[str, set[str]]] = defaultdict(dict)
        for part in normalized.parts:
            row = normalized.rows[part.row]
            # A table of ratings may be joined to one of dimensions: the part stands in both.
            for block in {row.block, *(cell.block for cell in row.cells.values())}:
                self._parts[row.source, block].setdefault(row.series, set()).add(part.part_number)
        self._confirmed = _confirmed_prints(dataset)

    def by_source(self) -> dict[str, Json]:
        found: dict[str, Json] = {
            name: {"tables": [], "gaps": list(_gaps(document))}
            for name, document in self._documents.items()
        }
        for address in sorted(self.tables):
            table = self.tables[address]
            preview = [] if table.status == "mapped" else _preview(self._grid(table))
            found[table.source]["tables"].append(self.describe(table) | {"preview": preview})
        return found

    def describe(self, table: TableReading) -> Json:
        address = table.source, table.block
        numbers = [o.id for o in self.observed[address] if o.value is not None]
        return {
            "block": table.block,
            "page": table.page,
            "line": table.line,
            "title": readable(table.title),
            "status": table.status,
            "reason": table.reason,
            "family": table.family,
            "series": list(filter(None, self._parts[address] or [table.series])),
            "parts": sum(map(len, self._parts[address].values())),
            "numbers": len(numbers),
            "confirmed": sum(number in self._confirmed for number in numbers),
            "unread": 0 if table.status == "ignored" else len(self.unread(table)),
            "columns": [
                (readable(c.header), c.quantity and called(c.quantity, ""), c.unit, c.inferred)
                for c in table.columns
            ],
        }

    def unread(self, table: TableReading) -> set[Position]:
        """The cells under the header that hold a number and gave no observation."""
        read = {(o.row, o.column) for o in self.observed[table.source, table.block]}
        return {
            (r, c)
            for r, row in enumerate(self._grid(table).rows)
            if r >= table.header_rows
            for c, cell in enumerate(row)
            if (r, c) not in read and _is_figure(cell.text)
        }

    def _grid(self, table: TableReading) -> Table:
        block = self._documents[table.source].blocks[table.block]
        return block if isinstance(block, Table) else Table([])


def _confirmed_prints(dataset: Dataset) -> set[int]:
    """Every print of a value counts as that value does, as in the metrics."""
    listing = dataset.listing
    pinned = [any(verdict.confirms for verdict in each) for each in listing.verdicts]
    confirmed = {o for o, verdicts in enumerate(listing.verdicts_of) if pinned[verdicts]}
    evidence = {
        value.observation: value.evidence
        for part in listing.parts
        for point in part.points
        for value in point.values
    }
    for value in dataset.values:
        if value.observation in evidence:
            change = (
                confirmed.update if evidence[value.observation] else confirmed.difference_update
            )
            change(value.witnesses)
    return confirmed


def _is_figure(text: str) -> bool:
    """A number, alone or before one word such as its unit."""
    return bool(text and (parse_number(text) or parse_number(text.rpartition(" ")[0])))


def _preview(table: Table) -> list[list[str]]:
    return [
        [readable(cell.text)[:PREVIEW_CHARACTERS] for cell in row[:PREVIEW_COLUMNS]]
        for row in table.rows[:PREVIEW_ROWS]
    ]


def _gaps(document: Document) -> Iterator[Json]:
    for gap in document.gaps:
        for page in gap.pages or (None,):
            told = {name: getattr(gap, name) for name in ("scope", "line", "cause", "remedy")}
            yield told | {"page": page, "text": gap.text[: 2 * PREVIEW_CHARACTERS]}
