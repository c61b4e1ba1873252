"""Worker processes that carry on when one of them dies."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future
from typing import Any

from catalint.model.system.pool import worker_pool

Job = Callable[[], Any]


class Crew:
    """A death breaks the whole pool, and does not tell whose fault it was.

    So the job that is waited for is tried again alone, and the others go to a new pool.
    """

    def __init__(self, workers: int) -> None:
        self._workers = workers
        self._pool = worker_pool(workers)
        self._started: dict[Job, Future[Any]] = {}

    def start(self, job: Job) -> None:
        try:
            self._started[job] = self._pool.submit(job)
        except BrokenExecutor as error:
            self._started[job] = Future()
            self._started[job].set_exception(error)

    def result(self, job: Job, fallback: Job) -> Any:
        """`fallback` gives the result of a job that kills its process when it runs alone, too."""
        try:
            return self._started.pop(job).result()
        except BrokenExecutor:
            self._pool.shutdown()
        try:
            return alone(job, fallback)
        finally:
            self._pool = worker_pool(self._workers)
            for other, future in list(self._started.items()):
                if not future.done() or isinstance(future.exception(), BrokenExecutor):
                    self.start(other)

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)


def alone(job: Job, fallback: Job) -> Any:
    with worker_pool(1) as pool:
        try:
            return pool.submit(job).result()
        except BrokenExecutor:
            pass
    return fallback()
