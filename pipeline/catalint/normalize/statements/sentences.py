"""The sentences that hold figures, what each is about, and which series it speaks of."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from catalint.model.figures.measures import Measure
from catalint.model.language.prose import Paragraph, paragraphs
from catalint.normalize.statements.reader import Reader
from catalint.normalize.statements.series import Names
from catalint.normalize.vocabulary import vocabulary

_LONGEST_HEADING = 70
# How many paragraphs back a heading or a mention still says which products are meant.
_SUBJECT_REACH = 80
# How many `label: value` lines may hang on one lead-in.
_LIST_REACH = 8
_SECTION_REACH = 12
# How far before and after a figure its own words stand.
_CLAUSE = 120
# How far from a sentence its paragraph may name the products that it is about.
_NEARBY = 600
_SENTENCE_END = re.compile(r"(?<=[.!?]) (?=[A-ZÀ-Þ¿])")
_LABELLED = re.compile(r"(?P<label>[^:=]{2,60}): ")
_LABELLED_VALUE = re.compile(r"[^:=]{2,40}: [±~≈]? ?[-+.]?\d")
# A digit within a code or a symbol is no figure.
_FIGURES = re.compile(r"(?<!\w)\d|=")


class Sentence(NamedTuple):
    paragraph: Paragraph
    start: int
    end: int
    measures: list[Measure]
    topics: frozenset[str]
    # Its own topics with those of what leads up to it.
    context: frozenset[str]
    # The paragraphs above it, as far as its section is taken to reach.
    above: Sequence[Paragraph] = ()

    @property
    def text(self) -> str:
        return self.paragraph.text[self.start : self.end]

    def before(self, index: int, whole: bool = False) -> str:
        """The text before a measure, back to the previous one unless the whole is wanted."""
        start = self.measures[index - 1].end if index and not whole else self.start
        end = self.measures[index].start
        return self.paragraph.text[max(start, end - _CLAUSE) : end]

    def after(self, index: int) -> str:
        start = self.measures[index].end
        end = self.measures[index + 1].start if index + 1 < len(self.measures) else self.end
        return self.paragraph.text[start : min(end, start + _CLAUSE)]

    def subseries(self, index: int, reader: Reader) -> str:
        """`mini` for the figure in `Mini Series: 1.1 mm`."""
        labels = vocabulary(reader.knowledge).labels.exact(self.before(index))
        return labels[-1].meanings[0] if labels else ""


def sentences_of(paragraph: Paragraph, lead: frozenset[str], reader: Reader) -> Iterator[Sentence]:
    text, measures = paragraph.text, reader.measures(paragraph.text)
    starts = [measure.start for measure in measures]
    for start, end in pairwise([0, *(m.end() for m in _SENTENCE_END.finditer(text)), len(text)]):
        topics = reader.topics(text[start:end])
        lead |= topics
        own = measures[bisect_left(starts, start) : bisect_left(starts, end)]
        yield Sentence(paragraph, start, end, own, topics, lead)


def is_heading(text: str) -> bool:
    return len(text) <= _LONGEST_HEADING and text[:1].isalnum() and text[-1] not in ".!?"


class Prose:
    """The running text of one document."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self.paragraphs = paragraphs(reader.document)
        self.sentences = [
            sentence._replace(above=self.paragraphs[max(index - _SECTION_REACH, 0) : index])
            for index, paragraph in enumerate(self.paragraphs)
            if reader.series.names and _FIGURES.search(paragraph.text)
            for sentence in sentences_of(paragraph, self._lead(index), reader)
        ]

    def index(self, block: int) -> int:
        """Of the first paragraph that starts at this block or after it."""
        return bisect_left(self.paragraphs, block, key=lambda p: p.places[0].block)

    def topics_above(self, block: int) -> frozenset[str]:
        """Of the paragraph above a table, and of that paragraph's heading."""
        index = self.index(block) - 1
        return self._through(index) if index >= 0 else frozenset()

    def subject(self, sentence: Sentence) -> Names:
        """The series that the sentence names, else its paragraph, else the text above it."""
        series, text = self._reader.series, sentence.text
        label = _LABELLED.match(text)
        # What a figure is compared with stands after it.
        opening = sentence.before(0, whole=True) if sentence.measures else ""
        around = sentence.paragraph.text[max(sentence.start - _NEARBY, 0) : sentence.end + _NEARBY]
        for part in (opening, text, around):
            if names := series.named(part):
                return names
        names = self._subject_above(self.index(sentence.paragraph.places[0].block))
        return series.narrowed(names, label["label"]) if label else names

    def _subject_above(self, index: int) -> Names:
        series = self._reader.series
        if len(series.names) == 1:
            return series.names
        above = [p.text for p in reversed(self.paragraphs[max(index - _SUBJECT_REACH, 0) : index])]
        for text in (next(filter(is_heading, above), ""), *above):
            # A series that a sentence names in passing is not the subject of what follows.
            if names := (series.named if is_heading(text) else series.of_kind)(text):
                return names
        return ()

    def _lead(self, index: int) -> frozenset[str]:
        """A paragraph follows from its heading, and a list of values from its lead-in."""
        if not _LABELLED_VALUE.match(self.paragraphs[index].text):
            return self._heading(index)
        for above in range(index - 1, max(index - _LIST_REACH, 0) - 1, -1):
            if not _LABELLED_VALUE.match(self.paragraphs[above].text):
                return self._through(above)
        return frozenset()

    def _through(self, index: int) -> frozenset[str]:
        return self._reader.topics(self.paragraphs[index].text) | self._heading(index)

    def _heading(self, index: int) -> frozenset[str]:
        text = self.paragraphs[index - 1].text if index else ""
        titles = is_heading(text) and not _LABELLED_VALUE.match(text)
        return self._reader.topics(text) if titles else frozenset()
