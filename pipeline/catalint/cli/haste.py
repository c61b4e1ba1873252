"""Two savings that suit a short-lived command, and that a library must not impose on its host."""

import gc
import sys
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager

from catalint.model.errors import CatalintError
from catalint.model.processes import Start, cores, end_with_parent

# A run keeps nearly all that it allocates, so collecting every 700 objects only costs time.
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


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
def second_process(jobs: int | None) -> Iterator[Start | None]:
    """A process for all that needs pandas, which it imports while the catalogs are being read."""
    if (jobs or cores()) == 1 or "pandas" in sys.modules:
        yield None
        return
    try:
        pool = ProcessPoolExecutor(1, initializer=end_with_parent)
        pool.submit(_import_data_libraries)
    except (OSError, NotImplementedError):
        # Some sandboxes have no semaphores, or allow no more processes.
        yield None
        return
    try:
        yield lambda task, *arguments: pool.submit(task, *arguments).result
    except BrokenExecutor as error:
        raise CatalintError(
            "a worker process died, perhaps for lack of memory, and nothing was published; "
            "try --jobs 1"
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _import_data_libraries() -> None:
    import catalint.model.enforce
    import catalint.publish.formats  # noqa: F401
