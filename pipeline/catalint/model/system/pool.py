"""Pools of worker processes that never run the caller's script again."""

import multiprocessing
import sys
import threading
from concurrent.futures import ProcessPoolExecutor
from multiprocessing.context import SpawnContext, SpawnProcess
from types import ModuleType

from catalint.model.system.processes import end_with_parent

_STARTING = threading.Lock()


def worker_pool(workers: int) -> ProcessPoolExecutor:
    """Forks where Python would, unless the OCR engine is loaded: its threads do not survive it."""
    method = multiprocessing.get_start_method(allow_none=True)
    forks = (method or multiprocessing.get_all_start_methods()[0]) == "fork"
    if forks and "onnxruntime" not in sys.modules:
        return ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), end_with_parent)
    return ProcessPoolExecutor(workers, _Context(), end_with_parent)


class _Worker(SpawnProcess):
    def start(self) -> None:
        """A spawned process first imports the parent's `__main__`. Our tasks need none of it."""
        with _STARTING:
            main = sys.modules["__main__"]
            sys.modules["__main__"] = ModuleType("__main__")
            try:
                super().start()
            finally:
                sys.modules["__main__"] = main


class _Context(SpawnContext):
    Process = _Worker
