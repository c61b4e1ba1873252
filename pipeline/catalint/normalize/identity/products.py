"""The products of a table that is read as printed, each with its operating points."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from catalint.knowledge import Knowledge
from catalint.knowledge.base import FIELD
from catalint.model.records.findings import Place
from catalint.normalize.identity.names import printed_name, stands_alone, with_series
from catalint.normalize.identity.points import Point, conditions_of
from catalint.normalize.identity.table import Identified
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.forms import shape
from catalint.normalize.shape.rows.records import Record, spread
from catalint.normalize.vocabulary import vocabulary


@dataclass
class Product:
    # Its orderable variants. The first is its key.
    names: list[str]
    family: str
    series: str
    block: int
    points: list[Point] = field(default_factory=list)
    # The catalog calls the name a part number, so it is one part wherever it stands.
    numbered: bool = False
    # The size alone, where the name was made of series and size.
    size: str = ""
    # The heading of its table.
    title: str = ""
    records: list[Record] = field(default_factory=list)


def read_products(
    table: Identified, names: list[Column], knowledge: Knowledge
) -> tuple[list[Product], list[Record]]:
    """Rows under one name are the operating points of one product. Also returns the nameless."""
    records = [record for record in table.records if _has_figures(record, names, table)]
    for column in names[:1] if names and names[0].quantity == "part_number" else names:
        if len(names) == 1 or column.quantity != "part_number":
            _spread_names(table.records, column)
    namer = _Namer(table, names, knowledge)
    groups: dict[str, tuple[Product, list[Record]]] = {}
    nameless = []
    for record in records:
        if product := namer.product(record):
            groups.setdefault(product.names[0], (product, []))[1].append(record)
        else:
            nameless.append(record)
    for product, listed in groups.values():
        product.title, product.records = table.title, listed
        own = _without_copies(listed) if len(listed) > 1 else listed
        conditions = conditions_of(own, table, names, knowledge)
        product.points = [
            _point(r, condition, table, product.names[0])
            for r, condition in zip(own, conditions, strict=True)
        ]
    return [product for product, _ in groups.values()], nameless


def _has_figures(record: Record, names: list[Column], table: Identified) -> bool:
    """A row of remarks, such as `Colour | red | blue`, is no product."""
    texts = [place.content.text for c in names if (place := record.cells.get(c.position))]
    if not texts or not re.fullmatch(r"\D*[a-z]{4}\D*", " ".join(texts)):
        return bool(record.cells)
    figures = (record.cells.get(c.position) for c in table.columns if c.has_figures)
    return any(place and shape(place.content.text) == "number" for place in figures)


def _without_copies(records: list[Record]) -> list[Record]:
    distinct: dict[object, Record] = {}
    for record in records:
        texts = tuple((position, place.content.text) for position, place in record.cells.items())
        distinct.setdefault((texts, record.condition), record)
    return list(distinct.values())


def _spread_names(records: list[Record], column: Column) -> None:
    """Only where rows without a name are the table's habit. A stray one is reported."""
    lacking = sum(column.position not in record.cells for record in records)
    if 5 * lacking >= len(records) or column.quantity == "subseries":
        spread(records, column.position)


class _Namer:
    def __init__(self, table: Identified, names: list[Column], knowledge: Knowledge) -> None:
        self._table, self._names, self._known = table, names, vocabulary(knowledge)
        self._numbered = any(column.quantity == "part_number" for column in names)
        self._whole = self._numbered or any(
            self._known.designations.exact(c.words) for c in names if c.quantity == "size"
        )
        # A name without a digit, such as `B`, is whole only among others that are.
        texts = [found[0] for record in table.records if (found := self._texts(record))]
        self._lettered = 2 * sum(len(text) > 1 for text in texts) > len(texts)
        self._qualifier: Column | None = None
        self._by_section = self._repeats_under(lambda record: record.section)
        # Sizes that start again under each label at their left are told apart by that label.
        left = [
            c
            for c in table.columns
            if names and c.position < names[0].position and c.shape in ("text", "code")
        ]
        for column in left if not self._numbered and not self._by_section else ():
            if self._repeats_under(lambda record, at=column.position: record.cells.get(at)):
                self._qualifier = column

    def product(self, record: Record) -> Product | None:
        table = self._table
        texts = self._texts(record)
        block = next(iter(record.cells.values())).block
        if not self._names:
            return Product([table.series], table.family, table.series, block)
        if not texts:
            return None
        if self._numbered:
            listed = [name for text in texts for name in _several(text)]
            return Product(
                list(dict.fromkeys(listed)), table.family, table.series, block, numbered=True
            )
        series = table.series
        label = (
            record.section
            if self._by_section
            else self._qualifier and record.cells.get(self._qualifier.position)
        )
        if label:
            text = printed_name(label.content.text, self._known)[:40]
            series = (
                text
                if stands_alone(text, series) and series.split()[0] in text
                else f"{series} {text}"
            )
        if len(texts) > 1 and self._names[0].quantity == "subseries":
            series, texts = (
                (texts[0] if texts[0][0].isalpha() else f"{series} {texts[0]}"),
                texts[1:],
            )
            label = None
        elif not label and (self._whole or (self._lettered and stands_alone(texts[0], series))):
            return Product([" ".join(texts)], table.family, series, block)
        size = ("x" if all(text[0].isdigit() for text in texts) else " ").join(texts)
        return Product([with_series(series, size)], table.family, series, block, size=size)

    def _texts(self, record: Record) -> list[str]:
        places = (record.cells.get(column.position) for column in self._names)
        return [
            name
            for place in places
            if place and (name := printed_name(place.content.text, self._known))
        ]

    def _repeats_under(self, label: Callable[..., Place | None]) -> bool:
        labels: dict[str, set[str]] = {}
        for record in self._table.records:
            if place := label(record):
                labels.setdefault(" ".join(self._texts(record)), set()).add(place.content.text)
        return any(len(texts) > 1 for name, texts in labels.items() if name)


def _several(text: str) -> list[str]:
    """`3700, 3712` is two part numbers."""
    names = re.split(r"[,;] ", text)
    return names if len({len(name) for name in names}) == 1 and len(names[0]) > 3 else [text]


def _point(record: Record, condition: str, table: Identified, name: str) -> Point:
    point = Point(condition)
    for reader in table.readers:
        if (place := record.cells.get(reader.column.position)) is None:
            continue
        observations = reader.read(place, name)
        if not observations and not reader.is_empty(place):
            # What is no figure is still published, as text beside the quantity.
            observations = [reader.as_text(place, f"{FIELD}{reader.quantity}", name)]
        for observation in observations:
            first = point.cells.setdefault(observation.quantity, observation)
            if first is not observation and observation.quantity != "part_number":
                point.repeats.append(observation)
    return point
