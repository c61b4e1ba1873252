"""The project that is served: its latest run, and the changes that lead to the next."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from threading import RLock

from catalint.chain import Inputs, Prepared, find_inputs, prepare, write
from catalint.extract.source import Source
from catalint.model.errors import InputError
from catalint.model.records.dataset import PAGE_FILE
from catalint.model.settings.config import CONFIG_FILE
from catalint.model.settings.decisions import DECISIONS_FILE, Decision, read_decisions
from catalint.model.settings.recurring import governed
from catalint.project.config_file import ConfigFile, editing
from catalint.project.settings import SOURCES
from catalint.review.checking import Findings, checked
from catalint.review.consequences import Consequences
from catalint.review.merging import Changes, merge
from catalint.serve.marks import Marks

# Of each file that a run reads: when it was changed, and its size.
Stamps = list[tuple[int, int]]


class Run:
    """It holds the page, and the batch of the source that was last looked at."""

    def __init__(self, inputs: Inputs, stamps: Stamps, prepared: Prepared) -> None:
        self.inputs, self.stamps, self.digest = inputs, stamps, prepared.digest
        self.page = prepared.reports[PAGE_FILE].decode()
        self._library = library = prepared.library
        self._marks = lru_cache(maxsize=1)(lambda batch: Marks(*library.opened(batch)))
        self.document = lru_cache(maxsize=1)(lambda n: library.members[n].extracted.document())

    def marks(self, source: str) -> Marks:
        return self._marks(self._library.batch_of[source])


class Workspace:
    """Requests take turns by `turn`: PDFium serves one thread, and a run must not meet another."""

    def __init__(self, folder: Path, *, keep_going: bool = False, jobs: int | None = None) -> None:
        if not (folder / SOURCES).is_dir():
            cause = f"holds no {SOURCES}/; start a project with `catalint init`"
            raise InputError(str(folder), cause)
        self.folder, self.turn = folder, RLock()
        self._keep_going = keep_going
        self._publish(*self._prepare(self._inputs(), jobs))

    def refresh(self) -> None:
        """Runs again if a source, a setting or a decision has changed."""
        inputs = self._inputs()
        if (inputs, _stamps(inputs)) != (self.run.inputs, self.run.stamps):
            self._publish(*self._prepare(inputs))

    def reconfigure(self, change: Callable[[ConfigFile], None]) -> None:
        """The change is saved only once a run has accepted it."""
        with editing(self.folder / SOURCES / CONFIG_FILE, self.folder) as file:
            change(file)
            inputs = self._inputs()
            settings = inputs.settings._replace(config=file.edited())
            outcome = self._prepare(inputs._replace(settings=settings))
        self._publish(*outcome)

    def decide(self, decisions: Sequence[Decision]) -> list[str]:
        """Saves all or none, and tells what the corrections would break."""
        target = self.folder / SOURCES / DECISIONS_FILE
        findings = Findings(self.run.digest.findings)
        standing = governed(read_decisions(target), list(findings))
        changes: Changes = {}
        for decision in decisions:
            if decision.status == "open":
                changes[standing.get(decision.finding, decision).finding] = None
            else:
                sound = checked(decision, findings)
                changes[sound.finding] = sound
        consequences = Consequences(self.folder, findings)
        outcomes = merge(target, changes, self.folder)
        everything = read_decisions(target).decisions
        made = (outcome.after for outcome in outcomes if outcome.after)
        return [line.strip() for each in made for line in consequences.lines(each, everything)]

    def path_of(self, name: str) -> Path | None:
        """Only of a source of the latest run, and only if no link leads it out of the project."""
        path = next((path for path in self.run.inputs.files if Source(path).name == name), None)
        return path if path and path.resolve().is_relative_to(self.folder.resolve()) else None

    def _inputs(self) -> Inputs:
        return find_inputs([self.folder / SOURCES], None, None, keep_going=self._keep_going)

    def _prepare(self, inputs: Inputs, jobs: int | None = 1) -> tuple[Inputs, Stamps, Prepared]:
        """Later runs take one process, since a server's threads do not survive a fork."""
        stamps = _stamps(inputs)
        return inputs, stamps, prepare(inputs, self.folder, keep_going=self._keep_going, jobs=jobs)

    def _publish(self, inputs: Inputs, stamps: Stamps, prepared: Prepared) -> None:
        write(prepared, self.folder)
        self.run = Run(inputs, stamps, prepared)


def _stamps(inputs: Inputs) -> Stamps:
    paths = (*inputs.files, *inputs.settings.extensions)
    found = (path.stat() for path in paths if path.exists())
    return [(status.st_mtime_ns, status.st_size) for status in found]
