"""What the text above a table says about it: its kind of product and its series."""

import re
from pathlib import PurePath
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.document import Document, Passage
from catalint.model.text import folded, plain
from catalint.normalize.grid import Grid
from catalint.normalize.vocabulary import Vocabulary, vocabulary

_LONGEST_HEADING = 70
# How many blocks above a table may still be its heading, or name its product.
_HEADING_REACH = 16
_FAMILY_REACH = 40
_CODE = re.compile(
    r"(?<![\w/.,-])(?:[A-Za-z]{1,6}-?\d{2,6}[A-Za-z]{0,3}|\d{2,6}(?:\.\d)?)(?![\w/\"″°,])"
)
_YEAR = re.compile(r"\b(?:19|20)\d\d\b[-\d/.:]*")
_SHEETS = (".csv", ".tsv", ".xlsx")
_PAGE_NUMBER = re.compile(r"\d{1,3}")
_SEPARATOR = re.compile(r" [–—-] |\(")


class Surroundings(NamedTuple):
    title: str
    series: str


def named_families(document: Document, grid: Grid, knowledge: Knowledge) -> set[str]:
    """The kinds of product that the nearest mention names; for a bare sheet, its file's name."""
    phrases = vocabulary(knowledge).families
    above = [*_texts_above(document, grid, _FAMILY_REACH), PurePath(document.source).stem]
    for text in above:
        if matches := phrases.exact(text):
            return set(matches[-1].meanings)
    return set()


def surroundings(document: Document, grid: Grid, knowledge: Knowledge) -> Surroundings:
    """The nearest heading that names a series; else the document's title, else its file's name."""
    known = vocabulary(knowledge)
    path = PurePath(document.source)
    stem = re.sub(r"[\W_]+", " ", path.stem).strip()
    by_name = Surroundings("", next(reversed(_CODE.findall(stem)), stem))
    if path.suffix.lower() in _SHEETS and len(document.tables) == 1:
        return _of_sheet(document, grid, by_name, known)
    headings = [t for t in _texts_above(document, grid, _HEADING_REACH) if _is_heading(t, known)]
    headings = _about_one_product(headings, known)
    for text in headings:
        if _CODE.search(text) or known.title_fillers.intersection(folded(text).split()[1:]):
            return Surroundings(text, _series(text, known))
    opening = (plain(b.text) for b in document.blocks[:3] if isinstance(b, Passage))
    of_family = [text for text in headings if known.families.exact(text)]
    for text in (*of_family, *(text for text in opening if _is_heading(text, known)), *headings):
        if _says_more_than_product(text, known):
            return Surroundings(text, _series(text, known))
    return by_name


def _about_one_product(headings: list[str], known: Vocabulary) -> list[str]:
    """The headings up to where they name another kind of product than the nearest one does."""
    product = None
    for index, text in enumerate(headings):
        named = {meaning for match in known.families.exact(text) for meaning in match.meanings}
        if named and product and not named & product:
            return headings[:index]
        product = product or named
    return headings


def _of_sheet(
    document: Document, grid: Grid, by_name: Surroundings, known: Vocabulary
) -> Surroundings:
    """People add and drop title rows freely, so only a series' code in one outranks the name."""
    titles = _texts_above(document, grid, _HEADING_REACH)
    for text in titles if not _CODE.fullmatch(by_name.series) else ():
        if _is_heading(text.upper(), known) and (
            code := _CODE.search(undated := _YEAR.sub("", text))
        ):
            return Surroundings(text, _series(undated[code.start() :].upper(), known))
    return by_name._replace(title=next(iter(titles), "")[:_LONGEST_HEADING])


def _texts_above(document: Document, grid: Grid, reach: int) -> list[str]:
    """The nearest first."""
    blocks = document.blocks[max(grid.block - reach, 0) : grid.block]
    texts = [block.text for block in blocks if isinstance(block, Passage)]
    texts += [title.content.text for title in grid.titles]
    return [plain(text) for text in reversed(texts)]


def _is_heading(text: str, known: Vocabulary) -> bool:
    if _PAGE_NUMBER.fullmatch(text):
        return False
    if not 1 < len(text) <= _LONGEST_HEADING or not text[0].isalnum() or text[0].islower():
        return False
    if re.search(r"[=<>≤≥:;@]|[.,!?]$|\d ?(?:mm|\")", text) or known.labels.exact(text):
        return False
    return not known.captions.intersection(folded(text).split()) and any(map(str.isalnum, text))


def _says_more_than_product(text: str, known: Vocabulary) -> bool:
    letters = folded(text).replace(" ", "").removesuffix("tm")
    return len(text.split()) <= 5 and all(letters != m.letters for m in known.families.exact(text))


def _series(heading: str, known: Vocabulary) -> str:
    """`SD10 – Split SD – Standard Duty` is SD10 Split; `Trantorque GT Inch` is Trantorque GT."""
    code = _CODE.search(heading)
    name = heading[: code.end()] if code else _SEPARATOR.split(heading)[0]
    if _PAGE_NUMBER.fullmatch(name):
        # A short number needs the words after it: `92 Shore A`.
        name = " ".join(heading.split()[:3])
    for count in range(1, len(words := name.split())):
        # `Shrink disc 3071` is the series 3071.
        named = known.families.exact(" ".join(words[:count]))
        if named and named == known.families.exact(name) and (code or words[-1].isupper()):
            name = " ".join(words[count:])
            break
    words = [word for word in name.split() if folded(word) not in known.title_fillers]
    variant = next((match.meanings[0] for match in known.variants.exact(heading)), "")
    if variant and not known.variants.exact(name):
        words.append(variant)
    return " ".join(words).strip(" –—-") or heading
