"""Every example of every source, held against its tables and its translations."""

from collections import defaultdict
from itertools import zip_longest

from catalint.model.records.catalog import TableReading
from catalint.model.records.document import Document
from catalint.model.records.findings import Check, Finding, Outcome, Place
from catalint.validate.context import Context
from catalint.validate.examples.calculation import steps
from catalint.validate.examples.claims.citations import Citations
from catalint.validate.examples.claims.conversions import CONSTANT, conversions
from catalint.validate.examples.claims.drive import drive_constants
from catalint.validate.examples.claims.quotes import misquoted_tables, stray_figures
from catalint.validate.examples.notes import merged
from catalint.validate.examples.origins.known import known_constants
from catalint.validate.examples.origins.subject import Catalog
from catalint.validate.examples.origins.trace import Trace
from catalint.validate.examples.reading.example import Example, read_example
from catalint.validate.examples.reading.sections import find_sections
from catalint.validate.examples.vocabulary import Vocabulary

# More suspects than this make a fault of the whole table, which singles out no cell.
_FEW_SUSPECTS = 4


def check_examples(context: Context) -> tuple[list[Check], list[Finding]]:
    vocabulary = Vocabulary(context.knowledge)
    tables: dict[str, list[TableReading]] = defaultdict(list)
    mapped: dict[str, dict[int, bool]] = defaultdict(dict)
    for table in context.normalized.tables:
        if table.status == "mapped":
            tables[table.source].append(table)
            mapped[table.source][table.block] = not context.knowledge.families[table.family].lookup
    # A slip that several files share is told in the words of the English one.
    documents = sorted(
        (document for document in context.documents if document.source in context.sources),
        key=lambda document: context.sources[document.source].language != "en",
    )
    examples = {d.source: _read(d, mapped[d.source], context, vocabulary) for d in documents}
    plain = known_constants(context.knowledge)
    listed = {part.part_number for part in context.normalized.parts}
    checks: list[Check] = []
    findings: list[Finding] = []
    for document in documents:
        catalog = Catalog(document.source, tables[document.source], context, vocabulary)
        own = examples[document.source]
        twins = _counterparts(own, [examples.get(other, []) for other in catalog.translations])
        for index, example in enumerate(own):
            subjects = catalog.subjects(example) if example.steps else []
            trace = Trace(example, twins.get(index, []), subjects, plain, vocabulary)
            _check_example(trace, checks, findings)
        citations = Citations(catalog, listed, vocabulary)
        for check, finding in citations.check(document, own, mapped[document.source]):
            checks.append(check)
            findings += [finding] if finding else []
    return checks, _without_table_slips(merged(findings), context)


def _without_table_slips(findings: list[Finding], context: Context) -> list[Finding]:
    """An example is not wrong to differ from a cell that the table's own rules have singled out."""
    doubted = {
        suspect.observation
        for finding in context.findings
        if finding.severity != "info" and len(finding.suspects) <= _FEW_SUSPECTS
        for suspect in finding.suspects
        if suspect.quantity != "part_number"
    } - {None}
    return [f for f in findings if not any(place.observation in doubted for place in f.locations)]


def _read(
    document: Document, mapped: dict[int, bool], context: Context, vocabulary: Vocabulary
) -> list[Example]:
    decimal = context.sources[document.source].decimal
    sections = find_sections(document, mapped, vocabulary.opener)
    return [read_example(section, decimal, vocabulary) for section in sections]


def _counterparts(
    own: list[Example], translations: list[list[Example]]
) -> dict[int, list[Example]]:
    """For each example by its index, those that stand in the same order in the translations."""
    worked = [index for index, example in enumerate(own) if example.steps]
    others = [[example for example in examples if example.steps] for examples in translations]
    alike = [examples for examples in others if len(examples) == len(worked)]
    return {index: [examples[n] for examples in alike] for n, index in enumerate(worked)}


def _check_example(trace: Trace, checks: list[Check], findings: list[Finding]) -> None:
    example = trace.example
    for chain in example.chains:
        for figure, finding in (*conversions(chain), *drive_constants(chain, trace)):
            outcome: Outcome = "failed" if finding else "passed"
            checks.append(
                _check(CONSTANT, figure.place, outcome, finding.message if finding else "")
            )
            trace.accept_constant(figure, finding)
            findings += [finding] if finding else []
    if example.steps:
        findings += misquoted_tables(trace)
    for step, following in zip_longest(example.steps, example.steps[1:]):
        verdict = steps.check_step(step, trace)
        trace.record(step, following)
        checks.append(_check(steps.RULE, step.place, verdict.outcome, verdict.detail))
        findings += verdict.findings
    if example.steps:
        findings += stray_figures(trace)
    checks += [_check(steps.RULE, place, "not_checkable", why) for place, why in example.unread]


def _check(rule: str, place: Place, outcome: Outcome, detail: str) -> Check:
    content = place.content
    return Check(rule, place.source, outcome, line=content.line, page=content.page, detail=detail)
