"""Reads many sources, spreading files and pages over processes where that pays."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from typing import Any, NamedTuple

from catalint.extract.source import Source, read_file
from catalint.model.errors import InputError
from catalint.model.records.document import Document, Gap
from catalint.model.system.processes import cores
from catalint.model.system.progress import progress

# Work is counted in PDF pages.
PAGES_A_TASK = 8
PAGES_WORTH_A_POOL = 12
WORKBOOK_BYTES_A_PAGE = 5_000

WORKER_DIED = "the process that read it died, perhaps for lack of memory"


def _refuse() -> None:
    raise InputError("", WORKER_DIED)


class Task(NamedTuple):
    run: Callable[[], Any]
    # 0 for text, which is read in less time than its result takes to leave a worker.
    pages: int = 0
    # What stands in for it if it kills its worker.
    fallback: Callable[[], Any] = _refuse


def read_all(
    sources: Sequence[Source], *, jobs: int | None, keep_going: bool
) -> Iterator[Document]:
    """The documents in the order of their sources. Results and errors do not depend on `jobs`."""
    plans = [_plan(source) for source in sources]
    loads = [task.pages for plan in plans for task in plan if task.pages]
    workers = min(jobs or cores(), len(loads)) if sum(loads) >= PAGES_WORTH_A_POOL else 1
    with _starter(workers) as start:
        started = deque([start(task) for task in plan] for plan in plans)
        with progress("Reading", sum(loads), "page") as advance:
            for source in sources:
                try:
                    yield _finish(source, started.popleft(), advance)
                except InputError as error:
                    if not keep_going:
                        raise InputError(source.name, error.cause) from error
                    gap = Gap("file", error.cause, "Replace the file or remove it.")
                    yield Document(source.name, [], (gap,))


def _plan(source: Source) -> list[Task]:
    whole = partial(read_file, source)
    try:
        size = source.checked_size()
        if source.format == "picture":
            return [Task(whole, PAGES_A_TASK)]
        if source.format != "pdf":
            return [
                Task(whole, size // WORKBOOK_BYTES_A_PAGE if source.format == "workbook" else 0)
            ]

        from catalint.extract.pdf import page_count, read_pages

        pages = range(page_count(source.path))
    except (InputError, OSError):
        # Reading it fails in the same way, in its turn.
        return [Task(whole)]
    if len(pages) <= PAGES_A_TASK:
        return [Task(whole, len(pages), partial(_page_by_page, source, pages))]
    chunks = (pages[i : i + PAGES_A_TASK] for i in range(0, len(pages), PAGES_A_TASK))
    return [
        Task(
            partial(read_pages, source.path, some, source.regions),
            len(some),
            partial(_page_by_page, source, some),
        )
        for some in chunks
    ]


def _page_by_page(source: Source, pages: range) -> list[Any]:
    """Each page in a process of its own, so that only the one which kills it is lost."""
    from catalint.extract.crew import alone
    from catalint.extract.pdf import read_pages
    from catalint.extract.pdf.content import lost_page

    def read(index: int) -> Any:
        job = partial(read_pages, source.path, range(index, index + 1), source.regions)
        return alone(job, lambda: [lost_page(index + 1, WORKER_DIED)])

    return [page for index in pages for page in read(index)]


def _finish(source: Source, tasks: list[Task], advance: Callable[[int], object]) -> Document:
    results = []
    for task in tasks:
        results.append(task.run())
        advance(task.pages)
    if isinstance(results[0], Document):
        return results[0]

    from catalint.extract.pdf import assemble

    return assemble(source.name, [page for chunk in results for page in chunk])


@contextmanager
def _starter(workers: int) -> Iterator[Callable[[Task], Task]]:
    """Gives a function that starts a task and returns the task of waiting for it."""
    if workers <= 1:
        yield lambda task: task
        return

    from catalint.extract.crew import Crew

    def start(task: Task) -> Task:
        if not task.pages:
            return task
        crew.start(task.run)
        return task._replace(run=partial(crew.result, task.run, task.fallback))

    with closing(Crew(workers)) as crew:
        yield start
