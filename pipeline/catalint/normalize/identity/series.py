"""Which series a table is about, from the headings around it."""

import re
from collections import Counter
from pathlib import PurePath
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.language.text import plain
from catalint.model.records.document import Document, Passage
from catalint.normalize.identity.headings import CODE, YEAR, Headings, trimmed
from catalint.normalize.shape.surroundings import Pages, Text
from catalint.normalize.shape.table import Shaped

# In a file without pages, how many blocks above a table may still be its heading.
_HEADING_REACH = 16
_SHEETS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
# Larger than the page's usual type by this much, or within so many lines above the table.
_PROMINENT = 1.2
_RIGHT_ABOVE = 2.0
_CROWD = 3


class Series(NamedTuple):
    name: str
    title: str
    # No heading near the table names it.
    assumed: bool = False


class _Last(NamedTuple):
    page: int
    width: int
    series: Series
    described: Series | None


class SeriesFinder:
    """Ask it about a document's tables in their order: one without a heading continues the last."""

    def __init__(self, document: Document, pages: Pages, knowledge: Knowledge) -> None:
        self._document, self._pages, self._headings = document, pages, Headings(knowledge)
        path = PurePath(document.source)
        stem = re.sub(r"(?:(?!(?<=\d)\.\d)[\W_])+", " ", path.stem).strip()
        self._by_name = Series(next(reversed(CODE.findall(stem)), stem), "", True)
        self._is_sheet = path.suffix.lower() in _SHEETS and len(document.tables) == 1
        texts = Counter(
            text for on_page in pages.passages.values() for text in {plain(p.text) for p in on_page}
        )
        self._running = {
            text for text, count in texts.items() if count > max(3, 0.6 * len(pages.passages))
        }
        self._last: _Last | None = None

    def find(self, table: Shaped) -> Series:
        around = table.around
        if around.on_page:
            series = self._on_page(table)
        else:
            texts = [t.text for t in around.titles + around.above if t.distance <= _HEADING_REACH]
            series = self._of_sheet(texts) if self._is_sheet else self._in_text(texts)
        if table.series_heading:
            return Series(self._headings.series(table.series_heading), series.title)
        return series

    def _in_text(self, texts: list[str]) -> Series:
        """The nearest heading that names one; else the document's title, else the file's name."""
        read = self._headings
        headings = read.about_one_product(list(filter(read.is_heading, texts)))
        # Text has no large type, so `Style C` may as well be a callout.
        named = (
            t
            for t in headings
            if (read.names_series(t) or read.has_filler(t)) and len(read.series(t)) > 1
        )
        if text := next(named, None):
            return Series(read.series(text), text)
        opening = (plain(b.text) for b in self._document.blocks[:3] if isinstance(b, Passage))
        for text in (
            *filter(read.names_product, headings),
            *filter(read.is_heading, opening),
            *headings,
        ):
            if read.says_more_than_product(text):
                return Series(read.series(text), text)
        return self._by_name

    def _of_sheet(self, titles: list[str]) -> Series:
        """People add and drop title rows freely, so only a code in one outranks the name."""
        for text in titles if not CODE.fullmatch(self._by_name.name) else ():
            if self._headings.is_heading(text.upper()) and (
                code := CODE.search(undated := YEAR.sub("", text))
            ):
                return Series(self._headings.series(undated[code.start() :].upper()), text)
        return self._by_name._replace(title=next(iter(titles), "")[:70])

    def _on_page(self, table: Shaped) -> Series:
        around, read = table.around, self._headings
        spanning = (h for h in table.header.headings if len(h.columns) > table.grid.width / 2)
        own = [*around.titles, *(Text(h.text) for h in spanning if h.level == 0)]
        own += [
            t
            for t in around.above
            if t.distance <= _RIGHT_ABOVE and not t.beyond_table and t.prominence > 0.85
        ]
        large = self._headings_in([t for t in around.above if t.prominence >= _PROMINENT])
        # Beside a title that names the series, type of half its size labels drawings.
        largest = max((t.prominence for t in large if read.names_series(t.text)), default=0)
        large = [text for text in large if 2 * text.prominence > largest]
        described = self._described_by(large)
        series = self._named_by(self._headings_in(own) + large, large) or self._continued(
            table, described
        )
        if series is None and described is None:
            beside = self._headings_in(
                [t for t in around.around if t.prominence >= 1.5 * _PROMINENT]
            )
            series = self._named_by([t for t in beside if read.names_series(t.text)][:1], [])
        series = series or described or self._of_document()
        self._last = _Last(table.grid.first.content.page or 0, table.grid.width, series, described)
        return series

    def _continued(self, table: Shaped, described: Series | None) -> Series | None:
        """The series of the table before, unless a new heading is about something new."""
        last, page = self._last, table.grid.first.content.page or 0
        if last is None or page > last.page + 1:
            return None
        if page == last.page:
            return described if described and last.series.assumed else last.series
        sure = not last.series.assumed or last.width == table.grid.width
        return last.series if sure and described in (None, last.described) else None

    def _headings_in(self, texts: list[Text]) -> list[Text]:
        """Many like codes, or many texts in one size of type, label a drawing and head nothing."""
        texts = [text for text in texts if text.text not in self._running]
        sizes = Counter(text.prominence for text in texts if not text.beyond_table)
        headings = [t._replace(text=h) for t in texts if (h := self._headings.as_heading(t.text))]
        codes = Counter(
            (re.sub(r"\d+", "", t.text), t.prominence) for t in headings if not t.beyond_table
        )
        return [
            text
            for text in headings
            if codes[re.sub(r"\d+", "", text.text), text.prominence] < _CROWD
            if sizes[text.prominence] < 3 * _CROWD or text.distance <= _RIGHT_ABOVE
        ]

    def _named_by(self, nearest_first: list[Text], large: list[Text]) -> Series | None:
        read = self._headings
        # `Type A` right above a table is more often a drawing's caption.
        naming = filter(read.names_series, (text.text for text in nearest_first))
        named = min(naming, key=lambda text: len(read.series(text)) == 1, default=None)
        name = trimmed(read.series(named)) if named else ""
        for text in (
            () if named else (*nearest_first[: len(nearest_first) - len(large)], *_by_rank(large))
        ):
            if name := read.own_name(text.text):
                named = text.text
                break
        if named is None:
            return None
        # `Split version` may be a heading of its own.
        variants = (
            read.variant(t.text)
            for t in large
            if not t.beyond_table and not read.names_series(t.text)
        )
        variant = "" if read.variant(name) else next(filter(None, variants), "")
        return Series(f"{name} {variant}".strip(), named)

    def _described_by(self, large: list[Text]) -> Series | None:
        """The nearest heading that names a kind of product, or else the page's first."""
        read = self._headings
        for text in (*(t for t in large if read.names_product(t.text)), *_by_rank(large)):
            if name := read.description(text.text):
                return Series(name, text.text, True)
        return None

    def _of_document(self) -> Series:
        first = [p for page in sorted(self._pages.passages)[:3] for p in self._pages.passages[page]]
        largest = sorted(first, key=lambda passage: -passage.size)[:3]
        headings = [
            Text(h, p.size) for p in largest if (h := self._headings.as_heading(plain(p.text)))
        ]
        products = [text for text in headings if self._headings.names_product(text.text)]
        series = self._named_by(headings, headings) or self._described_by(products)
        return series._replace(assumed=True) if series else self._by_name


def _by_rank(texts: list[Text]) -> list[Text]:
    """The largest type first, and of one size the nearest."""
    return sorted(texts, key=lambda text: -round(text.prominence, 1))
