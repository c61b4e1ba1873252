"""Two savings that suit a short-lived command, and that a library must not impose on its host."""

import gc
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from typing import Any

from catalint.model.errors import CatalintError
from catalint.model.pool import worker_pool
from catalint.model.processes import cores
from catalint.model.tables import DataTable, Start, at_once

# A run keeps nearly all that it allocates, so collecting every 700 objects only costs time.
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000
# The second process saves a large run little time, and holding its tables twice costs much memory.
_MOST_ROWS_TO_HAND_OVER = 100_000


@contextmanager
def rare_collections() -> Iterator[None]:
    before = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(*before)


@contextmanager
def second_process(jobs: int | None) -> Iterator[Start]:
    """A process for all that needs pandas, which it imports while the catalogs are being read."""
    if (jobs or cores()) == 1 or "pandas" in sys.modules:
        yield at_once
        return
    try:
        pool = worker_pool(1)
        pool.submit(_import_data_libraries)
    except (OSError, NotImplementedError):
        # Some sandboxes have no semaphores, or allow no more processes.
        yield at_once
        return
    dismissed = False

    def start(task: Callable[[DataTable], Any], table: DataTable) -> Callable[[], Any]:
        nonlocal dismissed
        if len(table.cells[0]) > _MOST_ROWS_TO_HAND_OVER:
            dismissed = True
            pool.shutdown()
        return at_once(task, table) if dismissed else pool.submit(task, table).result

    try:
        yield start
    except BrokenExecutor as error:
        raise CatalintError(
            "a worker process died, perhaps for lack of memory, and nothing was published; "
            "try --jobs 1"
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _import_data_libraries() -> None:
    import catalint.model.enforce
    import catalint.publish.files.formats  # noqa: F401
