"""A file of text, given to the reader for what it turns out to hold."""

import re
from pathlib import Path

from catalint.extract.encoding import decode
from catalint.extract.limits import MAX_TEXT_LINES
from catalint.extract.sheets.delimited import read_delimited
from catalint.extract.text.html import read_html
from catalint.extract.text.lines import read_text
from catalint.extract.unreadable import limit
from catalint.model.document import Passage, Table

PAGE = re.compile(r"\s*(?:<\?xml[^<>]*>\s*)?<(?:!doctype html|html|head|meta|body)\b", re.I)


def read_text_file(
    path: Path, named: str | None, encoding: str | None, delimiter: str | None
) -> list[Table | Passage]:
    text = decode(path.read_bytes(), encoding, html=named == "html")
    limit(text.count("\n"), MAX_TEXT_LINES, "lines")
    if named == "html" or PAGE.match(text):
        return read_html(text)
    if named == "delimited" or delimiter not in (None, "\t"):
        return read_delimited(text, delimiter)
    return read_text(text)
