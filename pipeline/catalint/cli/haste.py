"""A saving that suits a short-lived command, and that a library must not impose on its host."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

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
