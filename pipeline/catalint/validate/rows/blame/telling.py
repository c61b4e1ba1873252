"""Wording each fault as a finding."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from catalint.model.figures.numbers import format_number
from catalint.model.language.wording import called, listed, printed
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Finding, finding_id, locate
from catalint.validate.rows.blame.culprits import Culprit, passed_workings
from catalint.validate.rows.blame.odd_rows import by_design, odd_row
from catalint.validate.rows.blame.severity import is_empirical, severity_of
from catalint.validate.rows.blame.slips import COPIED, copy_of
from catalint.validate.rows.blame.suspicion import Suspicion
from catalint.validate.rows.evidence.agreement import AgreementTrial
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trends.trial import TrendTrial
from catalint.validate.rows.trial import LAW, Trial

_MOST_REASONS = 2


def tell(culprits: list[Culprit], tables: Tables) -> Iterator[Finding]:
    """One finding for a fault that translations, or the rows of one body, repeat."""
    broken = {c.id for k in culprits for t in k.trials if t.standing == LAW for c in t.cells}
    culprits = [k for k in culprits if not all(_echoes(trial, broken) for trial in k.trials)]
    groups = [[_cautious(culprit, tables)] for culprit in culprits]
    for key in (_cell_key, _value_key):
        groups = _merged(groups, key, tables)
    spikes: dict[int, list[list[Culprit]]] = defaultdict(list)
    for group in groups:
        if all(isinstance(trial, TrendTrial) for trial in group[0].trials):
            spikes[tables.row_of[group[0].candidates[0].cell.id].id].append(group)
        else:
            yield as_read(_finding(group, tables))
    for row, odd in spikes.items():
        if len(odd) == 1 and not by_design(odd[0][0]):
            yield as_read(_finding(odd[0], tables))
        else:
            yield odd_row(tables.rows[row], [group[0] for group in odd], tables)


def _echoes(trial: Trial, broken: set[int]) -> bool:
    """An empirical rule about a cell of a broken law only tells that fault again."""
    return is_empirical(trial) and len(trial.cells) > 1 and trial.cells[0].id in broken


def _cautious(culprit: Culprit, tables: Tables) -> Culprit:
    """A low rating may be a lighter design, and raising it on a hunch could break a machine."""

    def cautious(suspicion: Suspicion) -> Suspicion:
        cell, expected = suspicion.cell, suspicion.expected
        family = tables.knowledge.families[tables.row_of[cell.id].family]
        rating = cell.quantity == family.rating or tables.knowledge.quantity(cell.quantity).rating
        raises = rating and expected and expected.value > (cell.value or 0)
        if raises and all(isinstance(trial, TrendTrial) for trial in suspicion.mends):
            return suspicion._replace(expected=None, slip="", pinned=False)
        return suspicion

    return culprit._replace(candidates=list(map(cautious, culprit.candidates)))


def as_read(finding: Finding) -> Finding:
    """What OCR read is not held against the publisher until someone has seen the page."""
    if finding.severity == "info" or not any(location.ocr for location in finding.locations):
        return finding
    message = f"{finding.message} These figures were read by OCR: compare them with the page."
    return finding._replace(kind="extraction", severity="warning", message=message)


def _merged(
    groups: list[list[Culprit]], key: Callable[[Culprit, Tables], object], tables: Tables
) -> list[list[Culprit]]:
    merged: dict[object, list[Culprit]] = defaultdict(list)
    for group in groups:
        merged[key(group[0], tables)] += group
    return list(merged.values())


def _cell_key(culprit: Culprit, tables: Tables) -> object:
    cell = culprit.candidates[0].cell
    row = tables.row_of[cell.id]
    return tables.context.edition_of[cell.source], row.family, row.key, cell.quantity


def _value_key(culprit: Culprit, tables: Tables) -> object:
    best = culprit.candidates[0]
    row = tables.row_of[best.cell.id]
    if len(culprit.candidates) > 1 or best.expected is None:
        return best.cell.id
    where = row.source, row.family, tables.stem(row.series), best.cell.quantity
    return where, best.cell.raw, best.expected.value, _main(culprit).rule


def _main(culprit: Culprit) -> Trial:
    return max(culprit.trials, key=lambda trial: trial.standing.failed)


def _finding(group: list[Culprit], tables: Tables) -> Finding:
    culprit = group[0]
    best, sole = culprit.candidates[0], len(culprit.candidates) == 1
    row = tables.row_of[best.cell.id]
    suspects = {s.cell.id: s for member in group for s in member.candidates}
    trials = [trial for member in group for trial in member.trials]
    evidence = {c.id: c for trial in trials for c in trial.cells if c.id not in suspects}
    ranked = sorted(best.mends, key=lambda trial: -trial.standing.failed)
    by_rule = {trial.rule: trial for trial in reversed(ranked)}
    workings = [by_rule[t.rule].working(best.cell, tables) for t in ranked if by_rule[t.rule] is t]
    slip = _slip(best, set(suspects), tables) if sole else ""
    if sole:
        names = list(dict.fromkeys(_owner(s.cell, tables) for s in suspects.values()))
        opening = _verdict(listed(names), best, slip)
    else:
        options = [_option(candidate, tables) for candidate in culprit.candidates]
        opening = f"One of these is wrong, and the evidence is even: {listed(options, 'or')}."
    # Hints add nothing to a proof.
    proofs = [step for step in workings if by_rule[step.rule].standing.proves]
    reasons = [step.text for step in (proofs or workings)[:_MOST_REASONS]]
    if rounding := _coarse_rounding(best):
        reasons.append(
            f"That is beyond printed precision, but consistent with rounding to {rounding}."
        )
    severity = severity_of(culprit)
    identity = sorted(
        (tables.row_of[s.cell.id].key, s.cell.quantity, s.cell.raw) for s in culprit.candidates
    )
    disagreement = isinstance(ranked[0], AgreementTrial) and severity != "error"
    return Finding(
        finding_id("cell", row.family, *identity),
        ranked[0].rule,
        "erratum" if sole and not disagreement else "inconsistency",
        severity,
        " ".join([opening, *reasons]),
        (
            *(
                locate(s.cell, "suspect", s.expected and s.expected.value)
                for s in suspects.values()
            ),
            *(locate(cell, "evidence") for cell in evidence.values()),
        ),
        row.series,
        slip,
        (*workings, *passed_workings(culprit, tables)),
        next(filter(None, (trial.plot(tables) for trial in ranked)), None),
        tentative=not (sole and best.pinned and culprit.clear and best.proven),
    )


def _coarse_rounding(suspicion: Suspicion) -> int | None:
    """The step, if the other prints are this one rounded more coarsely than they look."""
    value = suspicion.cell.value
    others = [t.cells[-1].value for t in suspicion.mends if isinstance(t, AgreementTrial)]
    if value is None or not others or not suspicion.slight:
        return None
    return next((step for step in (5, 10, 50, 100) if round(value / step) * step in others), None)


def _owner(cell: Observation, tables: Tables) -> str:
    return cell.part_number or tables.name(tables.row_of[cell.id])


def _slip(suspicion: Suspicion, suspects: set[int], tables: Tables) -> str:
    cell = suspicion.cell
    if cell.value is None or _coarse_rounding(suspicion):
        return ""
    if suspicion.slip and suspicion.slip != "one digit wrong":
        return suspicion.slip
    beside = {at: other for at, other in tables.beside(cell, 2).items() if other.id not in suspects}
    return (suspicion.pinned and copy_of(cell, beside)) or suspicion.slip


def _verdict(names: str, suspicion: Suspicion, slip: str) -> str:
    cell = suspicion.cell
    opening = names if cell.part_number else f"In {names}"
    text = f"{opening} {called(cell)} is {printed(cell)}"
    if suspicion.expected is None:
        return f"{text}, which does not fit."
    if slip.startswith(COPIED):
        text, slip = f"{text} as in{slip.removeprefix(COPIED)}", ""
    text += f", {'probably' if suspicion.pinned else 'perhaps'} {_expected(suspicion)}"
    return f"{text} ({slip})." if slip else f"{text}."


def _option(suspicion: Suspicion, tables: Tables) -> str:
    cell = suspicion.cell
    text = f"{_owner(cell, tables)} {called(cell)} {printed(cell)}"
    return f"{text} (for {_expected(suspicion)})" if suspicion.expected else text


def _expected(suspicion: Suspicion) -> str:
    assert suspicion.expected
    value, step = suspicion.expected
    return format_number(value, step if suspicion.cell.step else 0.0)
