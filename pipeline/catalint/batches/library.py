"""All the sources of a run. Each property takes its step when it is first asked for."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import accumulate
from pathlib import Path

from catalint.batches import steps
from catalint.batches.grouping import Outline, connected, own_config, related
from catalint.batches.numbering import renumbered, seen_from
from catalint.batches.parallel import summaries
from catalint.batches.steps import Batch, Checked, Evidence, Member, Software
from catalint.batches.store import Stored, drop_all_but, key_of, software_key
from catalint.extract import extract_each
from catalint.knowledge import load_knowledge
from catalint.model.records.catalog import Edition, Observation
from catalint.model.records.dataset import Dataset, fingerprint
from catalint.model.records.document import Document
from catalint.model.records.findings import Finding
from catalint.model.records.stages import Normalized
from catalint.model.settings.config import Config
from catalint.model.settings.decisions import Decisions
from catalint.project.settings import Settings
from catalint.publish.appraisal.decisions import Decided, apply_decisions
from catalint.publish.share import Contents, Share
from catalint.reconcile import rank_library
from catalint.report.sections import Section
from catalint.validate.ordering import in_order


class Library:
    def __init__(
        self,
        files: list[Path],
        settings: Settings,
        decisions: Decisions,
        cache: Path,
        *,
        keep_going: bool,
        jobs: int | None,
    ) -> None:
        self.files = files
        self._config, extensions = settings
        self._decisions, self._cache, self._jobs = decisions, cache, jobs
        # A faulty knowledge file stops the run before any source is read.
        self.knowledge = load_knowledge(extensions)
        digests = [fingerprint(path.read_bytes()) for path in extensions]
        self.software = Software(key_of(software_key(), digests), tuple(extensions))
        found = extract_each(files, self._config, cache, jobs=jobs, keep_going=keep_going)
        self.members: dict[str, Member] = {}
        for extracted in found:
            config = Config(sources=(self._config.source(extracted.source.name),))
            key = key_of(self.software.key, extracted.key, config)
            make = partial(steps.normalize_source, extracted, config, self.software)
            self.members[extracted.source.name] = Member(extracted, Stored(cache, key, make))

    @cached_property
    def outlines(self) -> dict[str, Outline]:
        stored = [member.normalized for member in self.members.values()]
        found = summaries(stored, "Normalizing", "source", self._jobs, _import_data_libraries)
        return dict(zip(self.members, found, strict=True))

    @cached_property
    def checked(self) -> list[tuple[Batch, Stored[Checked, Evidence], Checked]]:
        groups = related(list(self.outlines.values()), self._config)
        while True:
            batches = [
                Batch(tuple(map(self.members.__getitem__, g)), self.software) for g in groups
            ]
            stored = list(map(self._checking, batches))
            found = summaries(stored, "Checking", "batch", self._jobs)
            # Batches that gave two editions one name must name them together.
            namesakes: dict[str, list[str]] = defaultdict(list)
            for edition in (edition for checked in found for edition in checked.editions):
                namesakes[edition.name] += edition.sources
            if (fewer := connected([*groups, *namesakes.values()])) == groups:
                return list(zip(batches, stored, found, strict=True))
            groups = fewer

    @cached_property
    def ranked(self) -> tuple[list[Edition], list[Finding]]:
        editions = [edition for *_, checked in self.checked for edition in checked.editions]
        standings = {n: s for *_, checked in self.checked for n, s in checked.standings.items()}
        return rank_library(editions, standings, self._config)

    @cached_property
    def decided(self) -> Decided:
        """The findings of all batches in one order, with the release's numbers of observations."""
        findings, suspects = list(self.ranked[1]), dict[int, Observation]()
        for (*_, checked), first in zip(self.checked, self._firsts, strict=False):
            findings += [renumbered(finding, first) for finding in checked.findings]
            suspects |= {o.id + first: o for o in checked.suspects}
        ordered = in_order(findings, suspects, self.knowledge)
        return apply_decisions(ordered, self._decisions, self._observations())

    @cached_property
    def publishing(self) -> list[Stored[tuple[Share, Section], Contents]]:
        stored = []
        for (batch, checked, _), (decided, shown) in zip(self.checked, self._own, strict=True):
            make = partial(steps.publish_batch, batch, checked, decided, shown)
            stored.append(Stored(self._cache, key_of(checked.key, decided, shown), make))
        return stored

    @cached_property
    def published(self) -> list[tuple[Share, Section]]:
        found = summaries(self.publishing, "Publishing", "batch", self._jobs)
        normalized = (member.normalized for member in self.members.values())
        checked = (stored for _, stored, _ in self.checked)
        drop_all_but([*normalized, *checked, *self.publishing], self._cache)
        return found

    @cached_property
    def batch_of(self) -> dict[str, int]:
        return {name: i for i, (batch, *_) in enumerate(self.checked) for name in batch.names}

    def opened(self, index: int) -> tuple[list[Document], Normalized, Dataset]:
        """All that is known of one batch, in its own numbers."""
        batch, checked, _ = self.checked[index]
        return batch.documents(), *steps.appraise_batch(batch, checked, self._own[index][0])[:2]

    def _checking(self, batch: Batch) -> Stored[Checked, Evidence]:
        config = own_config(self._config, batch.names, set(self.members))
        key = key_of([member.normalized.key for member in batch.members], config)
        return Stored(self._cache, key, partial(steps.check_batch, batch, config))

    @cached_property
    def _firsts(self) -> list[int]:
        """The number of each batch's first observation, and then the number of them all."""
        sizes = (sum(self.outlines[n].observations for n in b.names) for b, *_ in self.checked)
        return list(accumulate(sizes, initial=0))

    def _observations(self) -> Iterator[Observation]:
        for (batch, *_), first in zip(self.checked, self._firsts, strict=False):
            yield from (o._replace(id=o.id + first) for o in batch.normalized().observations)

    @cached_property
    def _own(self) -> list[tuple[Decided, list[str]]]:
        """Of each batch: what bears on it, and the findings that the page shows with it."""
        own = [(Decided([], {}), list[str]()) for _ in self.checked]
        names = [set(batch.names) for batch, *_ in self.checked]
        for finding in self.decided.findings:
            places = (*finding.suspects, *finding.locations)
            touched = [self.batch_of[at.source] for at in places if at.source in self.batch_of]
            for index in dict.fromkeys(touched or [0]):
                own[index][0].findings.append(seen_from(finding, names[index], self._firsts[index]))
            own[touched[0] if touched else 0][1].append(finding.id)
        for observation, accepted in self.decided.corrections.items():
            index = bisect(self._firsts, observation) - 1
            own[index][0].corrections[observation - self._firsts[index]] = accepted
        return own


def _import_data_libraries() -> None:
    import catalint.model.tabular.enforce  # noqa: F401
