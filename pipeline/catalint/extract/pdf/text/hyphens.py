"""The lines of a cell as one text."""

import re
from collections.abc import Sequence

_WRAPPED_WORD = re.compile(r"\W?[^\W\d_]+[a-zà-ÿ]-\n[a-zß-ÿ]{2}\S*")
_SUSPENDED = re.compile(r"(?:and|or|und|oder|bzw)\b")
_WRAPPED_CODE = re.compile(
    r"\S*\w[-–_]\n\w\S*|\S*[A-Z]\S*\d[/.]\n[A-Z\d]\S*|\S*[A-Z]-\S*\w\n-\w\S*"
)


def unwrapped(lines: Sequence[str], heading: bool = False) -> str:
    """Codes wrap at their own hyphens; headings part words to fit."""
    text = lines[0]
    for line in lines[1:]:
        joint = f"{text.rpartition(' ')[2]}\n{line.partition(' ')[0]}"
        if _SUSPENDED.match(line):
            text += " " + line
        elif heading and _WRAPPED_WORD.fullmatch(joint):
            text = text[:-1] + line
        else:
            text += line if _WRAPPED_CODE.fullmatch(joint) else " " + line
    return text
