"""Checks of what catalogs state outside their part tables."""

from catalint.model.records.findings import Check, Finding
from catalint.validate.context import Context
from catalint.validate.statements.agreement import check_agreement
from catalint.validate.statements.bands import check_bands
from catalint.validate.statements.load_classes import check_factor_steps, check_machines
from catalint.validate.statements.overview import check_overview
from catalint.validate.statements.results import Results
from catalint.validate.statements.subseries import check_subseries
from catalint.validate.statements.two_units import check_two_units

__all__ = ["check_statements"]

# The strongest evidence first: a print that one check blames is left out of the later ones.
_CHECKS = (
    check_agreement,
    check_overview,
    check_subseries,
    check_bands,
    check_factor_steps,
    check_machines,
    check_two_units,
)


def check_statements(context: Context) -> tuple[list[Check], list[Finding]]:
    results = Results(context)
    for check in _CHECKS:
        check(results)
    return results.checks, results.findings
