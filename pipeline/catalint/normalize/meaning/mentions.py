"""The kinds of product that the text near a table, and its document as a whole, speak of."""

from collections import Counter
from pathlib import PurePath
from typing import NamedTuple

from catalint.model.records.document import Document, Passage
from catalint.normalize.shape.table import Shaped
from catalint.normalize.vocabulary import Vocabulary

_LONGEST_HEADING = 90
_MOST_PASSAGES = 3000


class Mentions(NamedTuple):
    near: frozenset[str]
    overall: frozenset[str]


def overall_mentions(document: Document, known: Vocabulary) -> frozenset[str]:
    """The families that its headings name most often. The file's name is one of them."""
    passages = [
        b.text
        for b in document.blocks
        if isinstance(b, Passage) and len(b.text) <= _LONGEST_HEADING
    ]
    texts = [PurePath(document.source).stem, *passages[:_MOST_PASSAGES]]
    counts = Counter(family for text in texts for family in _named(text, known))
    most = max(counts.values(), default=0)
    return frozenset(family for family, count in counts.items() if count >= 0.8 * most)


def near_mentions(table: Shaped, known: Vocabulary) -> frozenset[str]:
    """Of the nearest heading that names any; for a bare sheet, of its file's name."""
    around = table.around
    texts = [text.text for text in around.titles]
    if around.on_page:
        # Notes and callouts name bearings and motors beside any product.
        headings = [
            t
            for t in around.above + around.around
            if t.prominence > 1.05 or (t.distance <= 2 and t in around.above)
        ]
        texts += [text.text for text in headings if len(text.text) <= _LONGEST_HEADING]
    else:
        texts += [*(text.text for text in around.above), PurePath(table.grid.source).stem]
    labels = [h.text for h in table.header.headings if known.is_name_label(h.text)]
    return next(filter(None, (_named(text, known) for text in texts + labels)), frozenset())


def _named(text: str, known: Vocabulary) -> frozenset[str]:
    """`Chain sprockets` are sprockets."""
    matches = known.families.exact(text)
    return frozenset(matches[-1].meanings if matches else ())
