"""The chart of service factors: its steps, and the classes of its machines."""

from collections import Counter, defaultdict

from catalint.model.figures.numbers import format_number
from catalint.model.language.text import folded
from catalint.model.language.wording import listed
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import locate
from catalint.validate.statements.results import Results

STEPS_RULE = "service-factor-steps"
MACHINES_RULE = "load-class"

# Three classes by three prime movers: fewer show no pattern.
_FEWEST_PREDICTIONS = 4

_Chart = dict[tuple[str, str], list[Observation]]


def check_factor_steps(results: Results) -> None:
    """Where each load class adds the same to every prime mover, one exception is a slip."""
    charts: dict[tuple[str, str], _Chart] = defaultdict(lambda: defaultdict(list))
    for row in results.rows["service_factors"]:
        case = row.cells["prime_mover"].text, row.cells["load_class"].text
        for factor in results.unblamed([row.cells["service_factor"]]):
            charts[results.context.edition_of[row.source], row.series][case].append(factor)
    for (_, series), chart in charts.items():
        factors = {case: prints[0].value or 0.0 for case, prints in chart.items()}
        for (mover, load), prints in chart.items():
            predictions = [
                round(factors[mover, other_load] + factors[other, load] - factor, 6)
                for (other, other_load), factor in factors.items()
                if other != mover and other_load != load
                if (mover, other_load) in factors and (other, load) in factors
            ]
            if len(predictions) < _FEWEST_PREDICTIONS or len(set(predictions)) > 1:
                results.record(STEPS_RULE, "not_checkable", prints, detail="no even steps")
            elif predictions[0] == prints[0].value:
                results.record(STEPS_RULE, "passed", prints)
            else:
                results.record(STEPS_RULE, "failed", prints)
                message = (
                    f"The service factor ({mover}, {load}) is {prints[0].raw}, but the even steps "
                    f"of all the chart's other factors lead to {format_number(predictions[0])}."
                )
                locations = [locate(one, "suspect", predictions[0]) for one in prints]
                identity = (series, mover, load, prints[0].value)
                results.report(STEPS_RULE, identity, "warning", message, locations, series)


def check_machines(results: Results) -> None:
    listings: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in results.rows["driven_machines"]:
        singular = (word.removesuffix("s") for word in folded(row.cells["machine"].text).split())
        listings[row.source, " ".join(singular)].append(row)
    # Translations name a machine differently, but list it in the same classes and the same turn.
    faults: dict[tuple[str, tuple[str, ...], int], list[list[Row]]] = defaultdict(list)
    turns: Counter[tuple[str, tuple[str, ...]]] = Counter()
    for (source, _), rows in listings.items():
        classes = tuple(dict.fromkeys(row.cells["load_class"].text for row in rows))
        once = len(classes) == 1
        machines = [row.cells["machine"] for row in rows]
        results.record(MACHINES_RULE, "passed" if once else "failed", machines)
        if not once:
            turns[source, classes] += 1
            faults[results.context.edition_of[source], classes, turns[source, classes]].append(rows)
    for (_, classes, _), translations in faults.items():
        translations.sort(key=lambda rows: (rows[0].cells["language"].text != "en", rows[0].key))
        first = translations[0][0]
        name = first.cells["machine"].text
        message = (
            f"“{name}” is listed under {listed(classes)} loads, so it has more than one service "
            "factor for each prime mover. Nothing says when each applies."
        )
        locations = [locate(r.cells["machine"], "suspect") for rows in translations for r in rows]
        identity = (folded(name), *classes)
        results.report(MACHINES_RULE, identity, "warning", message, locations, first.series)
