"""How each language and edition prints the values that a finding is about."""

from collections import defaultdict
from typing import Any

from catalint.model.language.wording import words
from catalint.model.records.catalog import Observation
from catalint.model.records.dataset import Dataset
from catalint.model.records.findings import Finding
from catalint.model.records.stages import Normalized
from catalint.report.marking import readable


class Witnesses:
    def __init__(self, normalized: Normalized, dataset: Dataset) -> None:
        self._observations = normalized.observations
        self._languages = {source.name: source.language for source in normalized.sources}
        self._editions = {source: e for e in dataset.editions for source in e.sources}
        cited = {at.observation for finding in dataset.findings for at in finding.locations}
        makers = {edition.name: edition.manufacturer for edition in dataset.editions}
        self._subjects: dict[int | None, tuple[str, ...]] = {}
        self._prints: dict[tuple[str, ...], tuple[int, ...]] = defaultdict(tuple)
        keys = {value.key for value in dataset.values if not cited.isdisjoint(value.witnesses)}
        for value in (value for value in dataset.values if value.key in keys):
            subject = (value.key, value.quantity, value.family, makers[value.edition])
            self._prints[subject] += value.witnesses
            self._subjects |= dict.fromkeys(value.witnesses, subject)

    def side_by_side(self, finding: Finding) -> dict[str, Any] | None:
        """A column for each source and a row for each value; None where only one source speaks."""
        subjects = dict.fromkeys(
            self._subjects[at.observation]
            for at in finding.suspects or finding.locations
            if at.observation in self._subjects
        )
        prints = {s: [self._observations[id_] for id_ in self._prints[s]] for s in subjects}
        sources = sorted(
            {seen.source for row in prints.values() for seen in row},
            key=lambda source: (self._editions[source].rank, source),
        )
        if len(sources) < 2:
            return None
        suspects = {at.observation for at in finding.suspects}
        return {
            "columns": [[s, self._languages.get(s, ""), self._editions[s].name] for s in sources],
            "rows": [
                [
                    f"{row[0].part_number or key} {words(quantity)}",
                    *([_print(o, suspects) for o in row if o.source == s] for s in sources),
                ]
                for (key, quantity, *_), row in prints.items()
            ],
        }


def _print(observation: Observation, suspects: set[int | None]) -> tuple[str, str, bool]:
    return readable(observation.raw), observation.unit, observation.id in suspects
