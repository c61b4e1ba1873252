"""Joining the tables of one document by the names that they print, never by position."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from catalint.knowledge import Knowledge
from catalint.knowledge.base import DRAWING_DIMENSION, FIELD, OTHER
from catalint.model.language.text import folded
from catalint.model.records.catalog import Observation, Part
from catalint.normalize.identity.names import with_series
from catalint.normalize.identity.points import NAMING, Point, are_alike, joined, varying
from catalint.normalize.identity.products import Product
from catalint.normalize.ledger import Ledger
from catalint.normalize.vocabulary import vocabulary

# A column that agrees with an earlier table in this share of its rows prints the same thing.
_REPRINT = 0.6
# A part with more points than this has its shared values in the first one only.
_MOST_FULL_POINTS = 8
_SERIES_ONLY = "\n"


class Catalog:
    """The products of one document. Those that were read by convention are in the ledger."""

    def __init__(self, source: str, ledger: Ledger, knowledge: Knowledge) -> None:
        self._ledger, self._knowledge = ledger, knowledge
        self._products: dict[str, Product] = {}
        self._entered: dict[str, Product] = {}
        # By series and heading: what was added to the names of a design to set it apart.
        self._set_apart: dict[tuple[str, str], str] = {}
        self._adopted: dict[tuple[int, str], Observation] = {}
        for part in ledger.parts:
            if (row := ledger.rows[part.row]).source == source:
                self._entered[part.part_number] = Product(
                    [row.key], row.family, row.series, row.block, [Point("", row.cells)]
                )

    def knows(self, products: list[Product]) -> bool:
        return 2 * sum(self._find(product) is not None for product in products) > len(products)

    def has_sizes(self, products: list[Product]) -> bool:
        """Under any series."""
        sizes = {product.size for product in self._products.values()} - {""}
        return 2 * sum(product.size in sizes for product in products) > len(products)

    def add(self, products: list[Product], only_known: bool = False) -> list[Product]:
        """A table that rates the same sizes differently is about another design.

        Returns the products that `only_known` left out.
        """
        heading = products[0].series, products[0].title
        unnumbered = [p for p in products if not p.numbered or p.names[0] in self._entered]
        printed = [(product.size or product.names[0], product.series) for product in unnumbered]
        # The next table under the same heading is about the same design.
        _rename(unnumbered, printed, self._set_apart.get(heading, ""))
        if not only_known and self._is_another_design(unnumbered):
            for mark in self._marks(unnumbered):
                _rename(unnumbered, printed, mark)
                if not self._is_another_design(unnumbered):
                    self._set_apart[heading] = mark
                    break
        differing = self._differing(products)
        rated_anew = not only_known and any(map(_is_named, differing))
        for product in products:
            known = self._find(product)
            if known is None and not only_known:
                self._products[product.names[0]] = product
            elif known and rated_anew:
                known.points += [
                    replace(p, condition=p.condition or product.title) for p in product.points
                ]
            elif known:
                self._join(known, product, differing)
        return [product for product in products if self._find(product) is None]

    def enter(self) -> None:
        for product in sorted(self._products.values(), key=lambda product: product.block):
            self._enter(product)

    def _find(self, product: Product) -> Product | None:
        return self._products.get(product.names[0]) or self._entered.get(product.names[0])

    def _differing(self, products: list[Product]) -> set[str]:
        """The quantities that mostly have other values in the tables before."""
        compared: Counter[str] = Counter()
        agreed: Counter[str] = Counter()
        for product in products:
            if known := self._find(product):
                for quantity, cell in product.points[0].cells.items():
                    earlier = [p.cells[quantity] for p in known.points if quantity in p.cells]
                    if earlier and quantity not in NAMING:
                        compared[quantity] += 1
                        agreed[quantity] += any(are_alike(cell, other) for other in earlier)
        return {q for q, times in compared.items() if agreed[q] < _REPRINT * times}

    def _is_another_design(self, products: list[Product]) -> bool:
        """Under one heading, a label such as `B` may stand for another length in the next table."""
        differing = self._differing(products)
        if any(map(_is_named, differing)):
            return True
        shared = {q for product in products for q in product.points[0].cells if q not in NAMING}
        retitled = any(
            known.title != p.title for p in products if (known := self._find(p)) and not p.numbered
        )
        return len(differing) > 1 and (retitled or 2 * len(differing) >= len(shared))

    def _marks(self, products: list[Product]) -> Iterator[str]:
        """What could set a design apart: its series, the words that its heading adds, a count."""
        product, known = next((p, known) for p in products if (known := self._find(p)))
        if not product.size and product.series != known.series:
            yield _SERIES_ONLY
        old = vocabulary(self._knowledge).series_words | set(
            folded(f"{known.title} {product.series}").split()
        )
        added = [word for word in product.title.split() if not old.issuperset(folded(word).split())]
        if 0 < len(added) <= 3:
            yield " ".join(added)
        yield from (f"({number})" for number in count(2))

    def _join(self, known: Product, product: Product, differing: set[str]) -> None:
        if known.names[0] in self._entered:
            # Its row is settled, and only gains what it lacks.
            cells = known.points[0].cells
            cells |= {
                q: self._adopt(c, q, known)
                for q, c in product.points[0].cells.items()
                if q not in cells and q not in NAMING
            }
            return
        if known.family == OTHER:
            known.family = product.family
        known.names = list(dict.fromkeys(known.names + product.names))
        known.points = joined(known.points, product.points, differing)

    def _enter(self, product: Product) -> None:
        key, points, ledger = product.names[0], product.points, self._ledger
        own = varying(points) if len(points) > _MOST_FULL_POINTS else None
        for number, point in enumerate(points, start=1):
            kept = [q for q in point.cells if number == 1 or own is None or q in own]
            cells = {q: self._adopt(point.cells[q], q, product) for q in kept}
            if not cells:
                continue
            fresh = [
                r
                for r in point.repeats
                if r.quantity in cells and (r.id, r.quantity) not in self._adopted
            ]
            repeats = tuple(self._adopt(repeat, repeat.quantity, product) for repeat in fresh)
            own_key, block = (key, product.block) if number == 1 else (f"{key} @{number}", None)
            row = ledger.add_row(
                product.family, product.series, own_key, cells, repeats, block=block
            )
            if len(points) > 1:
                ledger.rows[row.id] = row._replace(
                    point=number, condition=point.condition, owner=key
                )
            if number == 1:
                material = cells["material"].text if "material" in cells else ""
                ledger.parts += [Part(row.id, name, material) for name in product.names]

    def _adopt(self, draft: Observation, quantity: str, product: Product) -> Observation:
        """A cell that spans several products is observed once."""
        if (draft.id, quantity) not in self._adopted:
            self._adopted[draft.id, quantity] = self._ledger.adopt(
                draft, quantity, product.names[0]
            )
        return self._adopted[draft.id, quantity]


def _is_named(quantity: str) -> bool:
    return not quantity.startswith((FIELD, DRAWING_DIMENSION))


def _rename(products: list[Product], printed: list[tuple[str, str]], mark: str) -> None:
    for product, (name, series) in zip(products, printed, strict=True) if mark else ():
        product.series = series if mark == _SERIES_ONLY else f"{series} {mark}"
        product.names = [
            with_series(product.series, name)
            if product.size or mark == _SERIES_ONLY
            else f"{name} {mark}"
        ]
