"""The stress reduction factor C, for each ratio of the hub's width to the contact length."""

import re

from catalint.model.figures.numbers import Printed, parse_number
from catalint.model.language.prose import readable
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Place
from catalint.normalize.statements.reader import Reader

_NUMBER = r"\d{1,2}(?:[.,]\d{1,2})?"
_CASE = re.compile(
    rf"(?:(?P<low>{_NUMBER}) ?[≤<] ?)?\w{{1,3}} ?/ ?L\w? ?(?P<sign>[≤<≥>]) ?(?P<limit>{_NUMBER})"
    rf"[ ,;:→]{{1,4}}C ?= ?(?P<factor>{_NUMBER})"
)


def read_stress_factors(reader: Reader) -> None:
    """A column's header, or else a row's first cell, names the series that it is for."""
    for grid in reader.unread_tables():
        cases: dict[str, list[list[Observation]]] = {}
        for row in grid:
            for place, header in zip(row, grid[0], strict=True):
                for match in _CASE.finditer(readable(place.content.text)):
                    labels = (reader.series.named(p.content.text) for p in (header, row[0]))
                    prints = _prints(place, match, reader)
                    for name in next(filter(None, labels), reader.series.names):
                        cases.setdefault(name, []).append(prints)
        for name, rows in cases.items():
            for number, prints in enumerate(rows, 1):
                reader.enter("stress_factors", name, [f"case {number}"], prints)
        if cases:
            reader.enter_table(grid, "stress_factors", header_rows=1)


def _prints(place: Place, match: re.Match[str], reader: Reader) -> list[Observation]:
    limit = "width_ratio_below" if match["sign"] in "≤<" else "width_ratio_from"
    stated = {"width_ratio_from": match["low"], limit: match["limit"]}
    stated["stress_factor"] = match["factor"]
    return [
        # The limits and the factors are chosen, not measured, and so exact.
        reader.ledger.observe(place, quantity, Printed(number.value), raw=raw)
        for quantity, raw in stated.items()
        if raw and (number := parse_number(raw))
    ]
