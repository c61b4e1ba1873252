"""The extract stage: every source to a document."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from catalint.extract.codec import document_to_json
from catalint.extract.source import Source, read_file
from catalint.extract.workers import read_all
from catalint.model.records.document import Document

if TYPE_CHECKING:
    # `catalint tables` starts faster without pydantic.
    from catalint.model.settings.config import Config, SourceConfig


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
    if cache is None:
        return list(read_all(_sources(paths, config), jobs=jobs, keep_going=keep_going))
    found = extract_each(paths, config, cache, jobs=jobs, keep_going=keep_going)
    return [extracted.document() for extracted in found]


class Extracted(NamedTuple):
    """A document that is in memory only while it is needed."""

    source: Source
    # Changes with the file and with what was read from it.
    key: str
    # Its entry in the cache, or the document itself where the cache does not take it.
    kept: Path | Document

    def document(self) -> Document:
        from catalint.extract.cache import load

        if isinstance(self.kept, Document):
            return self.kept
        return load(self.kept) or read_file(self.source)


def extract_each(
    paths: list[Path], config: Config, cache: Path, *, jobs: int | None, keep_going: bool
) -> list[Extracted]:
    """As `extract`, for more documents than memory holds."""
    from catalint.extract.cache import Cache

    sources = _sources(paths, config)
    store = Cache(cache, sources)

    def stored(source: Source) -> Extracted | None:
        if not (checksum := store.checksum(source)):
            return None
        return Extracted(source, store.entries[source].stem + checksum, store.entries[source])

    found = {source: known for source in sources if (known := stored(source))}
    changed = [source for source in sources if source not in found]
    fresh = read_all(changed, jobs=jobs, keep_going=keep_going)
    for document, source in zip(fresh, changed, strict=True):
        store.store(source, document)
        found[source] = stored(source) or Extracted(
            source, store.entries.get(source, Path()).stem + document_to_json(document), document
        )
    store.drop_stale()
    return [found[source] for source in sources]


def _sources(paths: list[Path], config: Config) -> list[Source]:
    sources = [_source(path, config.source(Source(path).name)) for path in paths]
    return sorted(sources, key=lambda source: source.name)


def _source(path: Path, settings: SourceConfig) -> Source:
    regions = tuple((region.page, region.box) for region in settings.regions)
    return Source(path, settings.encoding, settings.delimiter, regions)
