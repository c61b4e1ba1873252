"""Part numbers in the text that the tables do not list, or that name the wrong part."""

import re
from collections import Counter
from collections.abc import Iterator

from rapidfuzz import process
from rapidfuzz.distance import OSA

from catalint.model.language.wording import listed, printed, words
from catalint.model.records.document import Document, Passage
from catalint.model.records.findings import (
    Check,
    Finding,
    Kind,
    Place,
    Severity,
    finding_id,
    locate,
)
from catalint.validate.examples.origins.subject import CODE, Catalog, Subject, shown_values
from catalint.validate.examples.reading.example import Example
from catalint.validate.examples.vocabulary import Vocabulary

RULE = "cited-part"
_MOST_MATCHES = 40
_DIGIT = re.compile(r"\d")
# A code with this many letters and digits is no quantity, page or series, even without a label.
_DISTINCTIVE = re.compile(r"(?=(?:\D*\d){3})(?=(?:[^A-Z]*[A-Z]){2}).{7,}")


class Citations:
    """`listed_anywhere` holds the part numbers of all sources."""

    def __init__(self, catalog: Catalog, listed_anywhere: set[str], vocabulary: Vocabulary) -> None:
        self._catalog, self._listed, self._vocabulary = catalog, listed_anywhere, vocabulary
        self._numbers = list(catalog.parts)
        self._shapes = {_DIGIT.sub("0", number) for number in self._numbers}
        # Without the letters that name a material.
        self._stems = {number.rstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ-") for number in self._numbers}

    def check(
        self, document: Document, examples: list[Example], mapped: dict[int, bool]
    ) -> Iterator[tuple[Check, Finding | None]]:
        if not self._numbers:
            return
        example_at = {
            (place.block, place.row, place.column): (place, example)
            for example in examples
            if example.steps or example.section.introduced
            for place in example.section.places
            if place.block not in mapped
        }
        places = {
            (index, None, None): Place(document.source, index, block)
            for index, block in enumerate(document.blocks)
            if isinstance(block, Passage)
        } | {key: place for key, (place, _) in example_at.items()}
        before = ""
        for key in sorted(places, key=lambda key: (key[0], key[1] or 0, key[2] or 0)):
            place = places[key]
            text, example = place.content.text, example_at.get(key, (None, None))[1]
            for match in CODE.finditer(text):
                lead = f"{before} {text[max(match.start() - 40, 0) : match.start()]}"
                yield from self._cited(match[0], lead[-40:], place, example)
            before = text[-40:]

    def _cited(
        self, code: str, lead: str, place: Place, example: Example | None
    ) -> Iterator[tuple[Check, Finding | None]]:
        check = Check(
            RULE, place.source, "passed", line=place.content.line, page=place.content.page
        )
        if code in self._catalog.parts:
            labelled = example is not None and self._vocabulary.part_labels.ends(lead)
            if example and labelled and (meant := self._overshadowing(code, example)):
                message = f"Part {code} is cited in an example that uses none of its own values."
                finding = _note(code, message, meant, place, example, proven=False)
                yield check._replace(outcome="failed", detail=finding.message), finding
            else:
                yield check, None
        if len(code) < 5 or code in self._listed or code in self._stems:
            return
        # The beginning of several numbers, or that filled up with zeros, names their series.
        stem = code.removesuffix("00")
        if code[0].isalpha() and sum(number.startswith(stem) for number in self._numbers) > 2:
            return
        shaped = _DIGIT.sub("0", code) in self._shapes
        labelled = self._vocabulary.part_labels.ends(lead)
        if not (labelled or _DISTINCTIVE.fullmatch(code) or (example and shaped and len(code) > 6)):
            return
        # Prose also names accessories that no table lists, so there the number must be one slip
        # from a listed one. An example can only be about a listed part.
        meant_as_listed = shaped and example is not None
        reach = 2 if meant_as_listed else 1
        matches = process.extract(
            code, self._numbers, scorer=OSA.distance, score_cutoff=reach, limit=_MOST_MATCHES
        )
        if matches or (meant_as_listed and labelled):
            finding = self._finding(code, {m[0]: int(m[1]) for m in matches}, place, example)
            yield check._replace(outcome="failed", detail=finding.message), finding

    def _overshadowing(self, code: str, example: Example) -> Subject | None:
        """A part with nearly this number whose values the example uses, and none of this one's."""
        cited = Counter(c for c in CODE.findall(example.text) if c in self._catalog.parts)
        if cited[code] > 1 or len(cited) > _MOST_MATCHES:
            return None
        own = self._catalog.subject(self._catalog.parts[code])
        for number in cited:
            if 0 < OSA.distance(code, number) <= 2:
                other = self._catalog.subject(self._catalog.parts[number])
                if shown_values(own, example) < shown_values(other, example):
                    return other
        return None

    def _finding(
        self, code: str, distances: dict[str, int], place: Place, example: Example | None
    ) -> Finding:
        subjects = {n: self._catalog.subject(self._catalog.parts[n]) for n in distances}

        def support(number: str) -> tuple[bool, int, int]:
            cited = example is not None and number in CODE.findall(example.text)
            values = len(shown_values(subjects[number], example)) if example else 0
            return cited, values if values > 1 else 0, -distances[number]

        best = max(map(support, distances), default=None)
        meant = [number for number in distances if support(number) == best]
        proven = len(meant) == 1 and bool(best and (best[0] or best[1])) and not place.content.ocr
        message = f"Part {code} is cited, but no table lists it."
        if len(meant) > 1:
            message += f" The nearest are {listed(meant[:4])}."
        subject = subjects[meant[0]] if len(meant) == 1 else None
        return _note(code, message, subject, place, example, proven=proven)


def _note(
    code: str,
    message: str,
    meant: Subject | None,
    place: Place,
    example: Example | None,
    *,
    proven: bool,
) -> Finding:
    locations = [place.locate("suspect", code)._replace(quantity="part_number")]
    if meant:
        number, cell = meant.part.part_number, meant.row.cells.get("part_number")
        message += f" It is probably {number}{_reasons(meant, example)}."
        expected = float(number) if number.isdecimal() else None
        locations = [locations[0]._replace(part_number=number, expected=expected)]
        locations += [locate(cell, "evidence")] if cell else []
    kind: Kind = "erratum" if proven else "inconsistency"
    severity: Severity = "error" if proven else "warning"
    return Finding(finding_id(RULE, code), RULE, kind, severity, message, tuple(locations))


def _reasons(subject: Subject, example: Example | None) -> str:
    if example is None:
        return ""
    values = {figure.value for step in example.steps for figure in step.operands}
    used = [
        f"{words(name)} ({printed(cell)})"
        for name, cell in subject.cells.items()
        if cell.value in values - {1, 2} and name != "multiplier"
    ]
    reasons = ["names that part"] if subject.part.part_number in CODE.findall(example.text) else []
    reasons += [f"calculates with its {listed(used[:3])}"] if used else []
    return f": the example {' and '.join(reasons)}" if reasons else ""
