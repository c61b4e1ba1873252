"""Results that wait for the next run, each under a key made of all that it follows from.

The store only saves time: a result that is absent or damaged is made again when it is needed.
"""

import hashlib
import io
import os
import pickle
import re
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

from catalint.model.figures.interval import Interval

Summary = TypeVar("Summary")
Bulk = TypeVar("Bulk")

_PACKAGE = Path(__file__).parent.parent
_LIBRARIES = ("numpy", "pdfplumber", "pillow", "pyarrow", "pypdfium2", "rapidfuzz")
_ENTRY = re.compile(r"[0-9a-f]{64}\.(result|\d+\.draft)")
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class Stored(Generic[Summary, Bulk]):
    """A run holds the summaries of the whole library, and the bulk of one batch at a time."""

    def __init__(self, folder: Path, key: str, make: Callable[[], tuple[Summary, Bulk]]) -> None:
        self.key, self.path, self._make = key, folder / f"{key}.result", make

    def known(self) -> Summary | None:
        return cast(Summary | None, self._load(0))

    def summary(self) -> Summary:
        return self.known() or self._made()[0]

    def bulk(self) -> Bulk:
        return cast(Bulk, self._load(1) or self._made()[1])

    def _load(self, index: int) -> object:
        with suppress(OSError, pickle.UnpicklingError):
            content = self.path.read_bytes()
            body = memoryview(content)[_CHECKSUM_BYTES:]
            if content[:_CHECKSUM_BYTES] == hashlib.sha256(body).digest():
                return _unpickled(_unpickled(body)[index])
        return None

    def _made(self) -> tuple[Summary, Bulk]:
        result = self._make()
        body = pickle.dumps(list(map(_pickled, result)))
        draft = self.path.with_suffix(f".{os.getpid()}.draft")
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(hashlib.sha256(body).digest() + body)
            draft.replace(self.path)
        return result


def key_of(*causes: object) -> str:
    """Of texts, numbers and records, whose `repr` tells all about them."""
    return hashlib.sha256(ascii(causes).encode()).hexdigest()


@cache
def software_key() -> str:
    """Changes with any of catalint's code or knowledge, and with the libraries that they use."""
    digest = hashlib.sha256(sys.version.encode())
    for folder, folders, names in os.walk(_PACKAGE):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        for name in sorted(names):
            if name.endswith((".py", ".yaml")):
                digest.update(name.encode() + Path(folder, name).read_bytes())
    return key_of(digest.hexdigest(), *map(metadata.version, _LIBRARIES))


def drop_all_but(kept: Iterable[Stored[Any, Any]], folder: Path) -> None:
    current = {stored.path for stored in kept}
    with suppress(OSError):
        for file in folder.iterdir():
            if _ENTRY.fullmatch(file.name) and file not in current:
                file.unlink(missing_ok=True)


def _pickled(record: object) -> bytes:
    sink = io.BytesIO()
    pickler = pickle.Pickler(sink, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = {Interval: lambda ends: (Interval, (ends.low, ends.high))}
    pickler.dump(record)
    return sink.getvalue()


def _unpickled(content: bytes | memoryview) -> Any:
    return _RecordsOnly(io.BytesIO(content)).load()


class _RecordsOnly(pickle.Unpickler):
    """A folder may come from anyone, so an entry can name our records and nothing that runs."""

    def find_class(self, module: str, name: str) -> Any:
        if module.startswith("catalint.") and name.isidentifier():
            with suppress(ImportError, AttributeError):
                found = super().find_class(module, name)
                if found is Interval or (isinstance(found, type) and issubclass(found, tuple)):
                    return found
        raise pickle.UnpicklingError(f"{module}.{name} is no record")
