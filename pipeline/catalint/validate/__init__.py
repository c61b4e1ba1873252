"""Rules to check results, and failed checks to findings."""

from collections.abc import Callable

from catalint.knowledge import Knowledge
from catalint.model.records.document import Document
from catalint.model.records.findings import Check, Finding
from catalint.model.records.stages import Normalized, Reconciled, Validated
from catalint.validate.context import Context
from catalint.validate.examples import check_examples
from catalint.validate.ordering import in_order
from catalint.validate.rows import check_rows
from catalint.validate.statements import check_statements

__all__ = ["examine", "validate"]

CHECKERS: list[Callable[[Context], tuple[list[Check], list[Finding]]]] = [
    check_rows,
    check_statements,
    check_examples,
]


def validate(
    documents: list[Document],
    normalized: Normalized,
    reconciled: Reconciled,
    knowledge: Knowledge,
    reread: Callable[[list[Finding]], list[Finding]] = list,
) -> Validated:
    """The sources as one batch, with the findings in their final order."""
    validated = examine(documents, normalized, reconciled, knowledge, reread)
    ordered = in_order(validated.findings, dict(enumerate(normalized.observations)), knowledge)
    return validated._replace(findings=ordered)


def examine(
    documents: list[Document],
    normalized: Normalized,
    reconciled: Reconciled,
    knowledge: Knowledge,
    reread: Callable[[list[Finding]], list[Finding]] = list,
) -> Validated:
    """`reread` may reword the findings whose suspects it reads otherwise in their sources."""
    context = Context(documents, normalized, reconciled, knowledge)
    checks: list[Check] = []
    for checker in CHECKERS:
        results, faults = checker(context)
        checks += results
        context.findings += faults
    findings = reread(context.constrain(context.findings))
    return Validated(checks, findings, tuple(context.laws))
