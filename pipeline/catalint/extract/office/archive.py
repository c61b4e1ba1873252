"""The ZIP archive of XML parts that an XLSX, ODS or DOCX file is."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from catalint.extract.limits import MAX_UNPACKED_BYTES, MAX_XML_TAGS, MEGABYTE
from catalint.extract.unreadable import UnreadableError, limit

STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")
XML_PARTS = (".xml", ".rels")
ENCRYPTED = "is encrypted; save it without a password"


@contextmanager
def damage_refused(kind: str) -> Iterator[None]:
    try:
        yield
    except (UnreadableError, MemoryError):
        raise
    except Exception as error:
        # Damage surfaces from zipfile, zlib, the XML parsers and the readers as almost any type.
        raise UnreadableError(f"is damaged or not {kind}") from error


def open_archive(file: BinaryIO) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(file)
    # zipfile never unpacks more than a member declares.
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        most = MAX_UNPACKED_BYTES // MEGABYTE
        raise UnreadableError(f"the file unpacks to more than the limit of {most} MB")
    return archive


def limit_tags(archive: zipfile.ZipFile) -> None:
    """Parsed, a tag takes some fifty times the memory of its text."""
    parts = (archive.read(member) for member in archive.infolist())
    limit(sum(part.count(b"<") for part in parts if b"xmlns" in part), MAX_XML_TAGS, "tags")


def transitional(archive: zipfile.ZipFile, file: BinaryIO) -> BinaryIO:
    """Strict Open XML differs from the usual kind, for a reader, only in its namespaces."""
    names = archive.namelist()
    if not any(STRICT.search(archive.read(name)) for name in names if name.endswith(".rels")):
        return file
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as rewritten:
        for name in names:
            part = archive.read(name)
            if name.endswith(XML_PARTS):
                part = STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", part)
            rewritten.writestr(name, part)
    return copy
