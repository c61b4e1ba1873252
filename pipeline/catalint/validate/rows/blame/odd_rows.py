"""Rows that leave their table's trends in several columns, which one misprint cannot cause."""

from catalint.model.language.wording import listed, printed, words
from catalint.model.records.catalog import Row
from catalint.model.records.findings import Finding, finding_id, locate
from catalint.validate.rows.blame.culprits import Culprit, passed_workings
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trends.trial import TrendTrial


def by_design(culprit: Culprit) -> bool:
    return all(isinstance(trial, TrendTrial) and trial.by_design for trial in culprit.trials)


def odd_row(row: Row, culprits: list[Culprit], tables: Tables) -> Finding:
    """Only cells that are further out than another design would put them are suspects."""
    cells = [culprit.candidates[0].cell for culprit in culprits]
    trials = [culprit.candidates[0].mends[0] for culprit in culprits]
    locations = [
        locate(cell, "evidence" if by_design(culprit) else "suspect")
        for cell, culprit in zip(cells, culprits, strict=True)
    ]
    suspected = any(location.role == "suspect" for location in locations)
    odd = listed([f"{words(cell.quantity)} ({printed(cell)})" for cell in cells])
    likelier = "or the figures of another part" if suspected else "more likely than a misprint"
    return Finding(
        finding_id("odd-row", row.family, row.key, *(cell.raw for cell in cells if suspected)),
        "odd-row",
        "inconsistency",
        "warning" if suspected else "info",
        f"{tables.name(row)} stands out from the rows around it in several columns, most in "
        f"{odd}. It may be another design, {likelier}.",
        tuple(locations),
        row.series,
        workings=(
            *(trial.working(cell, tables) for trial, cell in zip(trials, cells, strict=True)),
            *dict.fromkeys(
                step for culprit in culprits for step in passed_workings(culprit, tables)
            ),
        ),
        plot=next(filter(None, (trial.plot(tables) for trial in trials)), None),
    )
