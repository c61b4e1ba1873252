"""Showing that long work goes on: a bar in a terminal, and now and then a line in a log."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

SECONDS_BETWEEN_LINES = 30.0


@contextmanager
def progress(doing: str, total: int, unit: str) -> Iterator[Callable[[int], object]]:
    """Gives the function that takes the amount just done."""
    if total and sys.stderr.isatty():
        from tqdm import tqdm

        with tqdm(total=total, desc=doing, unit=unit, leave=False) as bar:
            yield bar.update
        return
    done, told = 0, time.monotonic()

    def advance(amount: int) -> None:
        nonlocal done, told
        done += amount
        if amount and time.monotonic() - told >= SECONDS_BETWEEN_LINES:
            told = time.monotonic()
            print(f"{doing}: {unit} {done:,} of {total:,}", file=sys.stderr, flush=True)

    yield advance
