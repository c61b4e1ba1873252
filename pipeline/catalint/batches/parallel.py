"""Making the results that the store lacks, on several cores where there are several to make."""

import gc
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import ExitStack, suppress
from typing import Any

from catalint.batches.store import Stored, Summary
from catalint.model.errors import CatalintError
from catalint.model.system.pool import worker_pool
from catalint.model.system.processes import cores
from catalint.model.system.progress import progress


def summaries(
    results: Sequence[Stored[Summary, Any]],
    doing: str,
    unit: str,
    jobs: int | None,
    meanwhile: Callable[[], object] = tuple,
) -> list[Summary]:
    """In their order, as is the first error. `meanwhile` is called while workers are busy."""
    known = [result.known() for result in results]
    absent = [result for result, found in zip(results, known, strict=True) if found is None]
    with ExitStack() as stack:
        made: Iterator[Summary] = map(_summary, absent)
        try:
            if (workers := min(jobs or cores(), len(absent))) > 1:
                # Some sandboxes have no semaphores, or allow no more processes.
                with suppress(OSError, NotImplementedError):
                    pool = worker_pool(workers)
                    stack.callback(pool.shutdown, cancel_futures=True)
                    made = pool.map(_summary, absent)
                    meanwhile()
            advance = stack.enter_context(progress(doing, len(absent), unit))
            found = []
            for summary in known:
                found.append(next(made) if summary is None else summary)
                advance(summary is None)
        except BrokenExecutor as error:
            raise CatalintError(
                "a worker process died, perhaps for lack of memory, and nothing was published; "
                "try --jobs 1"
            ) from error
    return found


def _summary(result: Stored[Summary, Any]) -> Summary:
    summary = result.summary()
    # The checkers' objects refer to one another, and would keep the batch in memory.
    gc.collect(1)
    return summary
