"""Documents already read, kept until their source, its settings or the readers change.

The cache only saves time: an entry that cannot be read or written is passed over.
"""

import hashlib
import os
import re
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from catalint.extract.codec import document_from_json, document_to_json
from catalint.extract.formats import TEXT_FORMATS
from catalint.extract.source import Source
from catalint.extract.unreadable import PRINT_AGAIN
from catalint.extract.web.saved import linked_sheets
from catalint.model.errors import InputError
from catalint.model.records import document as document_module
from catalint.model.records.document import Document
from catalint.model.system import pictures

# Installing the OCR extra changes what a PDF gives, and so may an upgrade.
LIBRARIES = (
    *("charset-normalizer", "cssselect2", "tinycss2", "openpyxl", "python-docx", "xlrd"),
    *("pdfplumber", "pypdfium2", "rapidocr", "onnxruntime"),
)
ENTRY = re.compile(r"[0-9a-f]{64}\.(document|\d+\.tmp)")


class Cache:
    def __init__(self, folder: Path, sources: list[Source]) -> None:
        self.folder = folder
        self.entries: dict[Source, Path] = {}
        readers = _readers_fingerprint()
        for source in sources:
            # An unreadable source has no entry; reading it tells why.
            with suppress(InputError, OSError):
                self.entries[source] = folder / f"{_key(source, readers)}.document"

    def checksum(self, source: Source) -> str | None:
        """Of its document, where that is stored whole."""
        content = self.entries.get(source) and _content(self.entries[source])
        return _checksum(content).decode() if content else None

    def store(self, source: Source, document: Document) -> None:
        failed = any(gap.scope == "file" or gap.remedy == PRINT_AGAIN for gap in document.gaps)
        if source not in self.entries or failed:
            return
        content = document_to_json(document).encode()
        draft = self.entries[source].with_suffix(f".{os.getpid()}.tmp")
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(_checksum(content) + b"\n" + content)
            draft.replace(self.entries[source])

    def drop_stale(self) -> None:
        current = set(self.entries.values())
        with suppress(OSError):
            for file in self.folder.iterdir():
                if ENTRY.fullmatch(file.name) and file not in current:
                    file.unlink(missing_ok=True)


def load(entry: Path) -> Document | None:
    with suppress(InputError):
        return document_from_json(_content(entry))
    return None


def _content(entry: Path) -> bytes:
    with suppress(OSError):
        checksum, _, content = entry.read_bytes().partition(b"\n")
        if checksum == _checksum(content):
            return content
    return b""


def _checksum(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()


def _key(source: Source, readers: bytes) -> str:
    source.checked_size()
    with source.path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256")
    digest.update(ascii(source._replace(path=Path(source.name))).encode() + readers)
    if source.format in TEXT_FORMATS:
        digest.update(ascii(linked_sheets(source.path)).encode())
    return digest.hexdigest()


def _readers_fingerprint() -> bytes:
    digest = hashlib.sha256()
    shared = Path(document_module.__file__), Path(pictures.__file__)
    for file in (*sorted(Path(__file__).parent.rglob("*.py")), *shared):
        digest.update(file.read_bytes())
    for library in LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            digest.update(f"{library} {metadata.version(library)}".encode())
    return digest.digest()
