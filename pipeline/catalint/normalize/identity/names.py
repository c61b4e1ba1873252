"""What a part is called: its printed name, or a key made of its series and size."""

import re

from catalint.model.language.text import folded, plain
from catalint.normalize.vocabulary import Vocabulary

_SIGNS = r"*†‡•∆Δ▲△■◆◊★☆♦§①-⑳➀-➓"
_MARKS = re.compile(
    rf"^[\s{_SIGNS}]+|(?:[\s{_SIGNS}⁰¹²³⁴-⁹⁽⁾˒]|(?<=\S) \(?(?:\d|[a-z])\)"
    r"|[(\[][a-z1-9][)\]]| #)+$"
)


def printed_name(text: str, known: Vocabulary) -> str:
    """Without footnote marks, and without a badge such as NEW."""
    words = _MARKS.sub("", plain(text)).split()
    kept = [word for word in words if folded(word) not in known.badges]
    return _MARKS.sub("", " ".join(kept)) if len(kept) < len(words) else " ".join(words)


def stands_alone(name: str, series: str) -> bool:
    """`KX-020` is a whole name. `20` and `240P` are sizes, which other series have too."""
    lettered = name[:1].isalpha() and not re.match(r"[Øø]|[Mdx] ?\d", name)
    return (
        lettered
        or name.startswith(f"{series} ")
        or (len(series) > 1 and f" {folded(series)} " in f" {folded(name)} " and name != series)
    )


def with_series(series: str, size: str) -> str:
    size = re.sub(r" ?[x×] ?(?=\d)", "x", size)
    # `M 48` of the series `Flex M`.
    size = (
        re.sub(rf"^{re.escape(series.rpartition(' ')[2])}[ -](?=\d)", "", size)
        if series[-1:].isalpha()
        else size
    )
    return re.sub(r"[\s-]+", "-", f"{series} {size}").strip("-")
