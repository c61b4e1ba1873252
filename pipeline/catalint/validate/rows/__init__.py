"""Checking table rows: gather the evidence on every cell, then name the cells that are wrong."""

from catalint.model.records.findings import Check, Finding
from catalint.validate.context import Context
from catalint.validate.rows.blame.culprits import find_culprits
from catalint.validate.rows.blame.impossible import bound_checks, find_breaches, with_breaches
from catalint.validate.rows.blame.systematic import set_apart, systematic_findings
from catalint.validate.rows.blame.telling import tell
from catalint.validate.rows.constraints import Constraints
from catalint.validate.rows.evidence import gather
from catalint.validate.rows.evidence.bounds import bound_trials
from catalint.validate.rows.listing import check_listings
from catalint.validate.rows.results import results
from catalint.validate.rows.tables import Tables


def check_rows(context: Context) -> tuple[list[Check], list[Finding]]:
    tables = Tables(context)
    listing_findings, unrelated = check_listings(context)
    evidence = gather(tables, unrelated)
    single, systematic = set_apart(evidence.trials, tables)
    culprits = find_culprits(single, [*evidence.trends, *evidence.laws], tables)
    bounds = [trial for run in tables.runs for trial in bound_trials(run, tables)]
    breaches = find_breaches(bounds, tables)
    context.laws += [law.record() for law in evidence.laws]
    findings = [
        *listing_findings,
        *systematic_findings(systematic, culprits, tables),
        *with_breaches(list(tell(culprits, tables)), breaches, tables),
    ]
    blamed = {suspicion.cell.id for culprit in culprits for suspicion in culprit.candidates}
    throughout = [trial for fault in systematic for trial in fault]
    tried = dict.fromkeys((*single, *bounds, *(t for culprit in culprits for t in culprit.passed)))
    context.constrain = Constraints(list(tried), throughout, blamed, tables).added_to
    impossible = {trial.ratio.subject.id for breach in breaches for trial in breach.doubted}
    checks = results(evidence, culprits, impossible, tables)
    return [*checks, *bound_checks(bounds, breaches, tables)], findings
