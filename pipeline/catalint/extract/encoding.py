"""Bytes to text with plain line ends, whatever saved them."""

import codecs
import re
import unicodedata

from catalint.extract.unreadable import UnreadableError

# UTF-32 first: its little-endian mark begins with that of UTF-16.
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
OTHER_FORMATS = {
    b"PK\x03\x04": "a ZIP archive, or a damaged Office file; unpack or replace it",
    b"MIME-Version:": "a web archive; save it as HTML or XLSX",
    b"{\\rtf": "rich text; save it as plain text",
}
DECLARED = re.compile(rb"<(?:meta|\?xml)[^<>]*?(?:charset|encoding)\s*=\s*[\"']?([\w-]+)", re.I)
CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")
SETTING = "set `encoding` for it in catalogs.yaml (--encoding for `catalint tables`)"

# The alphabets that each code page is used for. Under a wrong page, other characters turn up.
WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ"
CODE_PAGES = {
    "cp1252": WESTERN,
    "cp1250": "ąćęłńóśźż áäčďéěíĺľňóôŕřšťúůýž áéíóőúű čćđšž ăâîşţ",
    "cp1254": "âçğıİîşû",
    "cp1251": "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ",
    "cp1253": "αβγδεζηθικλμνξοπρστυφχψωςάέήίόύώϊϋ",
    "cp850": WESTERN,
    "mac_roman": WESTERN,
}
EAST_ASIAN = ("gbk", "cp932", "cp949")
# German names and the sign for a diameter turn up in every language.
BORROWED = "äöüßø"
SYMBOLS = "\xa0\xad°±²³¹µ·×÷¼½¾€£§©®™ºª«»¿¡‘’‚“”„–—…•´†‡‰¢¥№≤≥Ø"
INSIDE_WORDS = "\xa0\xad·×’´–—…®™²°µØ"
BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")
SAMPLE_BYTES = 200_000


def decode(data: bytes, encoding: str | None, *, html: bool = False) -> str:
    """A byte-order mark outranks `encoding`, which outranks what the bytes suggest."""
    for magic, kind in OTHER_FORMATS.items():
        if data.startswith(magic):
            raise UnreadableError(f"is not a text file but {kind}")
    marked = next((name for mark, name in MARKS if data.startswith(mark)), None)
    encoding = marked or encoding or _unmarked_utf16(data) or _detect(data, html)
    try:
        text = data.decode(encoding)
        # Some codecs let lone surrogates through, which no output could hold.
        text.encode()
    except LookupError as error:
        raise UnreadableError(f"unknown encoding {encoding!r}") from error
    except UnicodeDecodeError as error:
        line = _line_at(data, error.start)
        name = encoding.removesuffix("-sig")
        raise UnreadableError(f"line {line} is damaged, or is not {name} text") from error
    except ValueError as error:
        raise UnreadableError(f"is not {encoding} text") from error
    # DOS ends a file with Ctrl-Z.
    text = text.rstrip("\x1a")
    _refuse_binary(text)
    return _plain_line_ends(text)


def _plain_line_ends(text: str) -> str:
    # CR CR LF is a CR LF that was converted twice.
    for end in ("\r\r\n", "\r\n", "\r"):
        text = text.replace(end, "\n")
    return text if "\n" in text else re.sub("[\x85\u2028\u2029]", "\n", text)


def _refuse_binary(text: str) -> None:
    # Converters leave a few control characters where a glyph had no name.
    head = text[:SAMPLE_BYTES]
    if len(CONTROL.findall(head)) > 3 + len(head) / 50:
        raise UnreadableError("is not a text file: it holds binary data")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise UnreadableError(f"is damaged: line {line} holds a zero byte")


def _line_at(data: bytes, offset: int) -> int:
    return 1 + max(data.count(b"\n", 0, offset), data.count(b"\r", 0, offset))


def _unmarked_utf16(data: bytes) -> str | None:
    """In UTF-16, digits and Latin letters have a zero as every second byte."""
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) <= max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _detect(data: bytes, html: bool) -> str:
    try:
        data.decode()
    except UnicodeDecodeError as error:
        line = _line_at(data, error.start)
    else:
        return "utf-8"
    _refuse_binary(data.decode("latin-1"))
    if html and (declared := DECLARED.search(data, 0, 4096)):
        name = declared[1].decode().lower()
        # As browsers do.
        return "cp1252" if name in ("iso-8859-1", "latin1", "us-ascii") else name
    sample = b"\n".join(row for row in data.splitlines() if not row.isascii())[:SAMPLE_BYTES]
    as_utf8 = BEYOND_ASCII.findall(sample.decode(errors="replace"))
    if as_utf8.count("\ufffd") * 2 <= len(as_utf8):
        raise UnreadableError(
            f"is UTF-8, but line {line} is damaged or in another encoding; mend it, or {SETTING}"
        )
    return _code_page(sample, line)


def _code_page(sample: bytes, line: int) -> str:
    asian = [page for page in EAST_ASIAN if "\ufffd" not in sample.decode(page, "replace")]
    fitting = [
        page
        for page in CODE_PAGES
        if _fits(sample, page) and not (asian and _is_jumbled(sample.decode(page)))
    ]
    # By far the commonest in catalogs, so it wins wherever it reads well.
    if "cp1252" in fitting or len({sample.decode(page) for page in fitting}) == 1:
        return fitting[0]

    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=fitting or None).best()
    if best and len({_without_letters(sample.decode(page)) for page in fitting}) == 1:
        # The pages differ in accented letters only, so no figure or unit hangs on the choice.
        return best.encoding
    guess = best.encoding if best else "cp1252"
    raise UnreadableError(
        f"line {line} is not UTF-8, and the code page is unclear (perhaps {guess}); "
        f"save the file as UTF-8, or {SETTING}"
    )


def _is_jumbled(text: str) -> bool:
    """A few East Asian characters may pass for letters and signs, but not for a word."""
    runs = re.findall(r"[^\x00-\x7f\xa0«»„“”]{4,}", text)
    return any(not (run.isalpha() and (run[1:].islower() or run.isupper())) for run in runs)


def _without_letters(text: str) -> str:
    return "".join(c for c in BEYOND_ASCII.findall(text) if not c.isalpha())


def _fits(sample: bytes, page: str) -> bool:
    try:
        text = f"  {sample.decode(page)} "
    except UnicodeDecodeError:
        return False
    places = [match.start() for match in BEYOND_ASCII.finditer(text)]
    odd = min(
        sum(_is_odd(text[i - 2 : i + 2], letters + BORROWED) for i in places)
        for letters in CODE_PAGES[page].split()
    )
    return odd <= len(places) // 50


def _is_odd(context: str, letters: str) -> bool:
    """Whether the third of four characters is out of place in text written with these letters."""
    before, character, after = context[1], context[2], context[3]
    if character in SYMBOLS:
        if character in "¡¿„‚":
            return before.isalnum()
        return before.isalpha() and after.islower() and character not in INSIDE_WORDS
    if character not in letters and character.lower() not in letters:
        return True
    if not unicodedata.name(character).startswith("LATIN"):
        return any(c.isascii() and c.isalpha() for c in (before, after))
    if character.isupper() and before.islower():
        return True
    return all(c.isalpha() and not c.isascii() for c in context)
