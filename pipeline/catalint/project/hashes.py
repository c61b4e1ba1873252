"""The hashes that tie a release to its sources."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from catalint.extract.source import Source
from catalint.model.errors import InputError
from catalint.model.records.dataset import fingerprint


def source_hashes(paths: Iterable[Path]) -> dict[str, str]:
    """By name. A file that cannot be opened as a source has none."""
    hashes = {}
    for source in map(Source, paths):
        with suppress(InputError, OSError):
            source.checked_size()
            hashes[source.name] = fingerprint(source.path)
    return hashes
