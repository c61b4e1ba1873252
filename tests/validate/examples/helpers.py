"""Running the checks of examples alone, on short texts."""

from catalint.knowledge import load_knowledge
from catalint.model.records.document import Document, Passage
from catalint.model.settings.config import Config
from catalint.normalize import normalize
from catalint.reconcile import reconcile
from catalint.validate.context import Context
from catalint.validate.examples import check_examples

RULES = {
    "example-arithmetic",
    "example-input",
    "example-quote",
    "example-unit",
    "constant",
    "cited-part",
}


def context_of(documents):
    knowledge = load_knowledge()
    normalized = normalize(documents, Config(), knowledge)
    reconciled = reconcile(normalized, Config(), knowledge)
    return Context(documents, normalized, reconciled, knowledge)


def check_documents(documents):
    return check_examples(context_of(documents))


def check(text, **where):
    lines = enumerate(text.split("\n"), 1)
    passages = [Passage(line, number, **where) for number, line in lines if line.strip()]
    return check_documents([Document("note.txt", passages)])


def outcomes(text):
    return [result.outcome for result in check(text)[0]]


def of_examples(findings):
    return [finding for finding in findings if finding.rule in RULES]


def blamed(findings):
    """For each finding, its suspects as (line, raw, expected)."""
    return [[(s.line, s.raw, s.expected) for s in f.suspects] for f in of_examples(findings)]
