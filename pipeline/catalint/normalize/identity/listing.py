"""Whether a table lists products at all, and what names them where no column says so."""

from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import OTHER
from catalint.normalize.identity.series import Series
from catalint.normalize.identity.table import Identified
from catalint.normalize.measure.column import Column
from catalint.normalize.vocabulary import vocabulary

_FEWEST_ROWS = 3
_FEWEST_MEASURES = 3
_LONGEST_KEY = 3


class Verdict(NamedTuple):
    # The columns that name its products; none on a data sheet, which its title names.
    names: list[Column]
    # Why it makes no parts of its own. It may still add to parts that are listed elsewhere.
    reason: str = ""
    # Rows of figures are lost by that.
    loss: bool = False
    # It makes parts after all, if no other series has its sizes.
    unless_known: bool = False


def judge(table: Identified, series: Series, chosen: bool, knowledge: Knowledge) -> Verdict:
    """`chosen`: the user has set something about the table, and so wants it read."""
    names = [column for column in table.columns if column.names]
    figures = [
        c
        for c in table.columns
        if c.has_figures and not c.names and c.twin_of is None and not c.ignored
    ]
    measured = [column for column in figures if column.unit.name]
    of_product = any(_is_of_product(column, knowledge) for column in measured)
    numbered = any(
        column.quantity == "part_number" and not column.notes for column in names
    ) and _has_codes(table, names[0])
    if not figures and not (numbered and len(table.columns) > 1):
        return Verdict([], "it holds no figures")
    if not (chosen or of_product or numbered) and (topic := _topic(table, figures, knowledge)):
        return Verdict([], f"it lists {topic}")
    about = (
        vocabulary(knowledge).no_parts.exact(series.title) if series.assumed and not chosen else []
    )
    if about and not numbered:
        return Verdict([], f"it lists {about[0].meanings[0]}")
    rows = len({record.index for record in table.records if len(record.cells) > 1})
    loss = (
        rows * len(figures) >= 3 * _FEWEST_ROWS
        and len(figures) > 1
        and (rows > 1 or len(measured) > 2)
    )
    labelled = 2 * sum(bool(column.header) for column in figures) >= len(figures)
    if names:
        known = vocabulary(knowledge)
        aside = known.supplements.exact(
            f"{table.shaped.around.caption} {' '.join(c.words for c in figures[:4])}"
        )
        guessed = any(column.notes for column in names)
        enough = (
            len(figures) >= _FEWEST_MEASURES
            and not aside
            and (
                (labelled and (measured or not guessed))
                or (rows > 2 * _FEWEST_ROWS and names[0].quantity == "part_number")
            )
        )
        if (
            chosen
            or numbered
            or (of_product and not (aside and len(figures) < 5))
            or (enough and not series.assumed)
        ):
            return Verdict(names)
        return Verdict(names, "nothing shows which series its sizes belong to", loss, bool(enough))
    if table.shaped.grid.turned and len(table.shaped.grid.body) == 1:
        if chosen or (of_product and len(measured) > _FEWEST_MEASURES and not series.assumed):
            return Verdict([])
        return Verdict([], "nothing names the part that it describes", loss)
    if not labelled:
        return Verdict([], "it has no header" if loss else "it holds no rows of figures", loss)
    rated = any(column.unit.dimension != "length" for column in measured)
    sized = (
        rows >= _FEWEST_ROWS
        and len(figures) >= _FEWEST_MEASURES
        and (of_product or table.family != OTHER or (rated and len(measured) > _FEWEST_MEASURES))
    )
    if (chosen or sized) and (key := _sizes(table)):
        return Verdict(key)
    return Verdict(
        [], "no column names a part or a size" if loss else "it holds no rows of figures", loss
    )


def _has_codes(table: Identified, column: Column) -> bool:
    texts = [place.content.text for place in table.shaped.grid.column(column.position)]
    return (
        2 * sum(len(text) > 3 and any(map(str.isdigit, text)) for text in texts) > len(texts)
        or len(table.columns) > 5
    )


def _is_of_product(column: Column, knowledge: Knowledge) -> bool:
    """A mass or a rating, which tables of tolerances and of factors do not have."""
    quantity = knowledge.quantity(column.quantity)
    return column.unit.dimension in ("mass", "linear_mass") or (
        quantity.rating and not quantity.kind_of
    )


def _topic(table: Identified, figures: list[Column], knowledge: Knowledge) -> str:
    """What its caption, or the labels of most of its figures, say that it lists instead."""
    phrases, around = vocabulary(knowledge).no_parts, table.shaped.around
    labels = [matches for column in figures if (matches := phrases.exact(column.header))]
    heading = max(around.above, key=lambda text: text.prominence, default=None)
    texts = [around.caption, *([heading.text] if heading and heading.prominence > 1.3 else [])]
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
