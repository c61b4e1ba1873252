"""What a browser saves beside a page: style sheets, scripts and logos."""

import html
import re
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote, unquote

from catalint.extract.limits import MAX_TEXT_BYTES

PAGES = (".html", ".htm")
ASSETS = {
    *(".css", ".js", ".mjs", ".map", ".download", ".svg", ".ico"),
    *(".woff", ".woff2", ".ttf", ".otf", ".eot"),
}
PICTURES = {".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".bmp"}
# Browsers add the word for "files", in their user's language, to the page's name.
FOLDER = re.compile(
    r"(.+)[-_.](?:files?|dateien|fichiers|archivos|arquivos|ficheiros|bestanden|filer|pliki"
    r"|soubory|tiedostot|dosyalar|elemei)",
    re.I,
)
LINK = re.compile(rb"""<link\b[^<>]*?\bhref=(?:"([^"<>]*)"|'([^'<>]*)'|([^\s<>]+))""", re.I)


def belongs_to_page(folder: Path) -> bool:
    """Whether a folder is named for the page beside it, or holds only its trimmings."""
    pages = [p for p in folder.parent.iterdir() if p.suffix.casefold() in PAGES and p.is_file()]
    if not pages:
        return False
    named = FOLDER.fullmatch(folder.name)
    if named and any(page.stem == named[1] for page in pages):
        return True
    kinds = {file.suffix.casefold() for file in folder.rglob("*") if file.is_file()}
    if not named and not kinds <= ASSETS | PICTURES:
        return False
    address = re.compile(
        rb"""(?:src|<link[^<>]*href)=["']?(?:\./)?(?:%b|%b)/"""
        % (re.escape(folder.name.encode(errors="replace")), re.escape(_quoted(folder.name)))
    )
    return bool(kinds & ASSETS) or any(address.search(_start(page)) for page in pages)


def linked_sheets(page: Path) -> dict[str, str]:
    """The style sheets that lie in the page's folder or below it, by their addresses."""
    sheets: dict[str, str] = {}
    room, folder = MAX_TEXT_BYTES, page.parent.resolve()
    for link in LINK.findall(_start(page)):
        address = html.unescape(b"".join(link).decode(errors="replace"))
        with suppress(OSError, ValueError, RuntimeError):
            file = (folder / unquote(re.split("[?#]", address)[0])).resolve()
            inside = file.is_relative_to(folder) and file.suffix.casefold() == ".css"
            if inside and address not in sheets and file.is_file() and file.stat().st_size < room:
                sheets[address] = file.read_text("utf-8-sig", errors="replace")
                room -= len(sheets[address])
    return sheets


def _quoted(name: str) -> bytes:
    return quote(name, errors="replace").encode()


def _start(page: Path) -> bytes:
    with suppress(OSError), page.open("rb") as file:
        return file.read(MAX_TEXT_BYTES)
    return b""
