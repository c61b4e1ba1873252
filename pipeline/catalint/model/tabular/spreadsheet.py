"""Keeping text from running as a formula when a CSV file is opened as a spreadsheet."""

import re

# Also an apostrophe, so that the guard can always be taken off again.
_FORMULA = re.compile(r"['\t\r\n]|\s*[-+=@－＋＝＠]")
_NUMBER = re.compile(r"[-+][0-9]*[.,]?[0-9]+")


def as_text(text: str) -> str:
    """With an apostrophe before what a spreadsheet would compute. A signed number is harmless."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def unguarded(text: str) -> str:
    """The inverse of `as_text`."""
    return text.removeprefix("'")
