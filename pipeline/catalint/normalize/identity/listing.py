"""Whether a table lists products at all, and what names them where no column says so."""

import re
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import OTHER
from catalint.model.language.text import folded
from catalint.normalize.identity.series import Series
from catalint.normalize.identity.table import Identified
from catalint.normalize.measure.column import Column
from catalint.normalize.vocabulary import vocabulary

_FEWEST_ROWS = 3
_FEWEST_MEASURES = 3
_LONGEST_KEY = 3
# So much larger than the page's usual type.
_PAGE_TITLE = 1.3
_PAGES = re.compile(r"\d{1,4}(?:(?:, ?| ?[-–] ?)\d{1,4})*")


class Verdict(NamedTuple):
    # The columns that name its products; none on a data sheet, which its title names.
    names: list[Column]
    # Why it makes no parts of its own. It may still add to parts that are listed elsewhere.
    reason: str = ""
    # Rows of figures are lost by that.
    loss: bool = False
    # It makes parts after all, if no other series has its sizes.
    unless_known: bool = False


class _Signs:
    """What a table shows of being a list of products."""

    def __init__(self, table: Identified, knowledge: Knowledge) -> None:
        self.names = names = [column for column in table.columns if column.names]
        self.figures = figures = [
            c
            for c in table.columns
            if c.has_figures and not c.names and c.twin_of is None and not c.ignored
        ]
        self.measured = [column for column in figures if column.unit.name]
        self.of_product = is_rated(table, knowledge)
        self.guessed = any(column.notes for column in names)
        self.numbered = (
            bool(names)
            and names[0].quantity == "part_number"
            and not self.guessed
            and _has_codes(table, names[0])
        )
        self.rows = sum(len(record.cells) > 1 for record in table.records)
        # Each condition of a matrix was a column.
        self.width = len(figures) + len({record.condition for record in table.records}) - 1
        self.labelled = 2 * sum(bool(column.header) for column in figures) >= len(figures)
        several = self.rows > 1 or len(self.measured) > 2
        self.loss = self.rows * len(figures) >= 3 * _FEWEST_ROWS and self.width > 1 and several


def is_rated(table: Identified, knowledge: Knowledge) -> bool:
    """It has a mass or a rating, which tables of tolerances and of factors do not."""
    for column in (column for column in table.columns if column.unit.name and not column.ignored):
        quantity = knowledge.quantity(column.quantity)
        weighs = column.unit.dimension in ("mass", "linear_mass") and bool(
            column.hints or column.symbol
        )
        if weighs or column.quantity == "mass" or (quantity.rating and not quantity.kind_of):
            return True
    return False


def judge(
    table: Identified, series: Series, chosen: bool, products: frozenset[str], knowledge: Knowledge
) -> Verdict:
    """`chosen`: the user has set something about the table, and so wants it read.

    `products` are the families that its document is about.
    """
    signs, phrases = _Signs(table, knowledge), vocabulary(knowledge).no_parts
    if not signs.figures and not (signs.numbered and len(table.columns) > 1):
        return Verdict([], "it holds no figures")
    if not chosen and _is_index(table):
        return Verdict([], "it is an index")
    if not chosen and _selects(table, signs, products, knowledge):
        return Verdict([], "it selects parts for another product")
    if not chosen and not (signs.numbered and signs.measured):
        about = phrases.exact(_page_title(table, knowledge) or series.title * series.assumed)
        topic = about[0].meanings[0] if about else ""
        if topic := topic or ("" if signs.of_product else _topic(table, signs.figures, knowledge)):
            return Verdict([], f"it lists {topic}")
    if signs.names:
        return _judge_named(table, signs, series, chosen, knowledge)
    if table.shaped.grid.turned and len(table.shaped.grid.body) == 1:
        whole = signs.of_product and len(signs.measured) > _FEWEST_MEASURES and not series.assumed
        return Verdict(
            [], "" if chosen or whole else "nothing names the part that it describes", signs.loss
        )
    if signs.labelled and (chosen or _lists_sizes(table, signs)) and (key := _sizes(table)):
        return Verdict(key)
    reason = "no column names a part or a size" if signs.labelled else "it has no header"
    return Verdict([], reason if signs.loss else "it holds no rows of figures", signs.loss)


def _judge_named(
    table: Identified, signs: _Signs, series: Series, chosen: bool, knowledge: Knowledge
) -> Verdict:
    labels = " ".join(column.words for column in signs.figures[:4])
    aside = vocabulary(knowledge).supplements.exact(f"{table.shaped.around.caption} {labels}")
    if chosen or signs.numbered or (signs.of_product and not (aside and len(signs.figures) < 5)):
        return Verdict(signs.names)
    kinds = len(
        {
            tuple(p.content.text for c in signs.names if (p := r.cells.get(c.position)))
            for r in table.records
        }
    )
    described = signs.labelled and bool(
        signs.measured or not signs.guessed or signs.names[0].quantity == "part_number"
    )
    coded = kinds > 2 * _FEWEST_ROWS and signs.names[0].quantity == "part_number"
    listed = kinds >= _FEWEST_ROWS or (
        kinds == signs.rows and len(signs.measured) >= _FEWEST_MEASURES
    )
    enough = signs.width >= _FEWEST_MEASURES and listed and not aside and (described or coded)
    if enough and not series.assumed:
        return Verdict(signs.names)
    return Verdict(
        signs.names, "nothing shows which series its sizes belong to", signs.loss, enough
    )


def _is_index(table: Identified) -> bool:
    """Without a header, it only gives each name a whole number, which is its page."""
    numbers = {column.position for column in table.columns if column.shape == "number"}
    cells = (place for position in numbers for place in table.shaped.grid.column(position))
    return (
        not any(column.header for column in table.columns)
        and numbers == {column.position for column in table.columns[1::2]} != set()
        and all(_PAGES.fullmatch(place.content.text) for place in cells)
    )


def _selects(
    table: Identified, signs: _Signs, products: frozenset[str], knowledge: Knowledge
) -> bool:
    """In a catalog of couplings, it has a row for each motor and tells which coupling fits."""

    def kinds(column: Column) -> frozenset[str]:
        return vocabulary(knowledge).families.meanings_in(column.own_words or column.words)

    listed = kinds(signs.names[0]) if signs.names else frozenset()
    others = (column for column in table.columns if not column.names and not column.unit.name)
    return bool(listed) and not listed & products and any(kinds(c) & products for c in others)


def _lists_sizes(table: Identified, signs: _Signs) -> bool:
    """Its first column is a dimension or a count, and the others tell of a product."""
    first = table.columns[0]
    if (
        first.unit.dimension not in ("length", "number", "power")
        or signs.rows < _FEWEST_ROWS
        or signs.width < _FEWEST_MEASURES
    ):
        return False
    rated = first.unit.name and any(column.unit.dimension != "length" for column in signs.measured)
    return (
        signs.of_product
        or table.family != OTHER
        or bool(rated and len(signs.measured) > _FEWEST_MEASURES)
    )


def _has_codes(table: Identified, column: Column) -> bool:
    texts = [place.content.text for place in table.shaped.grid.column(column.position)]
    return (
        2 * sum(len(text) > 3 and any(map(str.isdigit, text)) for text in texts) > len(texts)
        or len(table.columns) > 5
    )


def _page_title(table: Identified, knowledge: Knowledge) -> str:
    """Unless it also announces data, as `Dimensions and tolerances` does."""
    known = vocabulary(knowledge)
    title = max(table.shaped.around.above, key=lambda text: text.prominence, default=None)
    if title is None or title.prominence < _PAGE_TITLE or len(title.text) > 80:
        return ""
    topic = {word for match in known.no_parts.exact(title.text) for word in match.phrase.split()}
    return (
        ""
        if known.heading_words.intersection(set(folded(title.text).split()) - topic)
        else title.text
    )


def _topic(table: Identified, figures: list[Column], knowledge: Knowledge) -> str:
    """What its caption, or the labels of most of its figures, say that it lists instead."""
    phrases, around = vocabulary(knowledge).no_parts, table.shaped.around
    labels = [matches for column in figures if (matches := phrases.exact(column.header))]
    heading = max(around.above, key=lambda text: text.prominence, default=None)
    texts = [
        around.caption,
        *([heading.text] if heading and heading.prominence > _PAGE_TITLE else []),
    ]
    found = (
        labels[0]
        if labels and 2 * len(labels) >= len(figures)
        else next(filter(None, map(phrases.exact, texts)), [])
    )
    return found[0].meanings[0] if found else ""


def _sizes(table: Identified) -> list[Column]:
    """The fewest columns at the left that tell its rows apart."""
    printed = [c for c in table.columns if c.twin_of is None and not c.ignored][:_LONGEST_KEY]
    if (
        printed[0].shape not in ("number", "pair", "screw", "code")
        and len({r.cells.get(printed[0].position) for r in table.records}) > len(table.records) / 2
    ):
        return []
    for count in range(1, len(printed) + 1):
        keys = [
            (
                *tuple(
                    p.content.text if (p := r.cells.get(c.position)) else ""
                    for c in printed[:count]
                ),
                r.condition,
            )
            for r in table.records
        ]
        if len(set(keys)) >= 0.9 * len(keys):
            return printed[:count]
    return printed[:1]
