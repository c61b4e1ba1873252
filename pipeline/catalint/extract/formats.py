"""Which reader a file needs: its content decides, and its suffix where the content is silent."""

import zipfile
from contextlib import suppress
from pathlib import Path

from catalint.model.system import pictures

SUFFIXES = {
    ".pdf": "pdf",
    ".txt": "text",
    ".md": "text",
    ".markdown": "text",
    ".html": "html",
    ".htm": "html",
    ".csv": "delimited",
    ".tsv": "delimited",
    ".xlsx": "workbook",
    ".xlsm": "workbook",
    ".xls": "workbook",
    ".ods": "workbook",
    ".docx": "word",
    ".png": "picture",
    ".jpg": "picture",
    ".jpeg": "picture",
    ".tif": "picture",
    ".tiff": "picture",
}
# These are decoded, and held in memory whole.
TEXT_FORMATS = ("text", "html", "delimited")

ZIP = b"PK\x03\x04"
# Holds an XLS workbook, an old Word file, or a newer Office file that has a password.
OFFICE_CONTAINER = b"\xd0\xcf\x11\xe0"
SIGNATURES = {b"%PDF-": "pdf"} | dict.fromkeys(pictures.SIGNATURES, "picture")
MEMBERS = {"xl/": "workbook", "content.xml": "workbook", "word/": "word"}


def file_format(path: Path) -> str | None:
    """None for a suffix that is not supported, whatever the file holds."""
    named = SUFFIXES.get(path.suffix.casefold())
    # What cannot be opened is reported by whoever goes on to read it.
    with suppress(OSError):
        if named and path.is_file():
            return _by_content(path, named)
    return named


def _by_content(path: Path, named: str) -> str:
    with path.open("rb") as file:
        head = file.read(1024)
    for signature, kind in SIGNATURES.items():
        if head.startswith(signature):
            return kind
    if head.startswith(OFFICE_CONTAINER):
        return "word" if named == "word" else "workbook"
    if head.startswith(ZIP):
        return _by_members(path) or named
    # Shops and databases export web pages and delimited text under Office's suffixes.
    if named in ("workbook", "word") and _is_text(head):
        return "delimited" if named == "workbook" else "text"
    return named


def _by_members(path: Path) -> str | None:
    with suppress(zipfile.BadZipFile, NotImplementedError, ValueError), zipfile.ZipFile(path) as z:
        for start, kind in MEMBERS.items():
            if any(name.startswith(start) for name in z.namelist()):
                return kind
    return None


def _is_text(head: bytes) -> bool:
    """Zero bytes belong in text only as the halves of UTF-16."""
    controls = sum(byte < 32 and byte not in b"\0\t\n\f\r" for byte in head)
    return bool(head) and b"\0\0\0\0" not in head and controls <= len(head) // 50
