"""What a document shows of itself: its maker, its language and its usual decimal mark."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from catalint.knowledge import Knowledge
from catalint.model.figures.numbers import prevailing_mark
from catalint.model.records.catalog import Source
from catalint.model.records.document import Document, Passage
from catalint.model.settings.config import SourceConfig
from catalint.normalize.identity.maker import stated_maker

_SAMPLE = 60_000
_FEWEST_WORDS = 2


def describe_source(document: Document, settings: SourceConfig, knowledge: Knowledge) -> Source:
    sample = " ".join(islice(_texts(document), _SAMPLE // 10))[:_SAMPLE]
    language = settings.language or _language(sample, knowledge)
    usual = knowledge.languages[language].decimal if language in knowledge.languages else "."
    shown = prevailing_mark(re.findall(r"(?<![\w.,])\d+[.,][\d.,]*\d", sample))
    return Source(
        document.source,
        settings.manufacturer or stated_maker(document),
        language,
        settings.decimal or shown or usual,
    )


def _texts(document: Document) -> Iterator[str]:
    """Passages first: they say more about the language than tables do."""
    yield from (block.text for block in document.blocks if isinstance(block, Passage))
    yield from (cell.text for table in document.tables for row in table.rows for cell in row)


def _language(sample: str, knowledge: Knowledge) -> str:
    words = Counter(re.findall(r"[\u3400-\u9fff]|[^\W\d_\u3400-\u9fff]+", sample.lower()))
    scores = {
        code: sum(words[word] for word in language.common)
        for code, language in knowledge.languages.items()
    }
    best = max(scores, key=lambda code: scores[code])
    return best if scores[best] >= _FEWEST_WORDS else ""
