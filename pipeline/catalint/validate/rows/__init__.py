"""Checking table rows: gather the evidence on every cell, then name the cells that are wrong."""

from catalint.model.findings import Check, Finding
from catalint.validate.context import Context
from catalint.validate.rows.blame.culprits import find_culprits
from catalint.validate.rows.blame.systematic import set_apart, systematic_findings
from catalint.validate.rows.blame.telling import tell
from catalint.validate.rows.evidence import gather
from catalint.validate.rows.listing import check_listings
from catalint.validate.rows.results import results
from catalint.validate.rows.tables import Tables


def check_rows(context: Context) -> tuple[list[Check], list[Finding]]:
    tables = Tables(context)
    listing_findings, unrelated = check_listings(context)
    evidence = gather(tables, unrelated)
    single, systematic = set_apart(evidence.trials, tables)
    culprits = find_culprits(single, evidence.trends, tables)
    findings = [
        *listing_findings,
        *systematic_findings(systematic, culprits, tables),
        *tell(culprits, tables),
    ]
    return results(evidence, culprits, tables), findings
