"""What the name of a file or an edition says: its year, and which catalog it is."""

import re
from pathlib import PurePath

_YEAR = re.compile(r"(?<![0-9])(?:19[5-9]|20[0-9])[0-9](?![0-9])")


def year_in(*names: str | None) -> int:
    """The latest; 0 where the names have none, so that undated counts as earlier."""
    return max((int(year) for name in names for year in _YEAR.findall(name or "")), default=0)


def stem_without_language(file: str, language: str) -> str:
    return re.sub(f"[-_. ]{re.escape(language)}$", "", PurePath(file).stem, flags=re.IGNORECASE)


def undated(file: str) -> str:
    """Alike for `bushings-en.pdf` and `Bushings_2026_en.xlsx`."""
    return " ".join(re.findall(r"[^\W_]+", _YEAR.sub(" ", PurePath(file).stem.casefold())))
