"""The extract stage: every source to a document."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from catalint.extract.source import Source, read_file
from catalint.extract.workers import read_all
from catalint.model.document import Document

if TYPE_CHECKING:
    # `catalint tables` starts faster without pydantic.
    from catalint.model.config import Config, SourceConfig


def read_source(path: Path, settings: SourceConfig) -> Document:
    """Reads one file in this process. Raises InputError where it cannot be used."""
    return read_file(_source(path, settings))


def extract(
    paths: list[Path],
    config: Config,
    *,
    jobs: int | None = None,
    cache: Path | None = None,
    keep_going: bool = False,
) -> list[Document]:
    """Reads the files, and returns their documents sorted by name.

    `jobs` caps the processes, by default at one a core. `cache` is a folder in which documents
    wait for the next run. With `keep_going`, an unreadable file gives a document with one gap.
    """
    sources = [_source(path, config.source(Source(path).name)) for path in paths]
    sources.sort(key=lambda source: source.name)
    if cache is None:
        return list(read_all(sources, jobs=jobs, keep_going=keep_going))

    from catalint.extract.cache import Cache

    store = Cache(cache, sources)
    documents = {source: known for source in sources if (known := store.load(source))}
    changed = [source for source in sources if source not in documents]
    fresh = read_all(changed, jobs=jobs, keep_going=keep_going)
    for document, source in zip(fresh, changed, strict=True):
        store.store(source, document)
        documents[source] = document
    store.drop_stale()
    return [documents[source] for source in sources]


def _source(path: Path, settings: SourceConfig) -> Source:
    regions = tuple((region.page, region.box) for region in settings.regions)
    return Source(path, settings.encoding, settings.delimiter, regions)
