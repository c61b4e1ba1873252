"""The maker that a document names in its imprint."""

import re
from collections import Counter

from catalint.model.language.text import folded, plain
from catalint.model.records.document import Document, Passage

_NAME = r"[A-ZÄÖÜ][\w&'’-]*(?: (?:& )?[A-ZÄÖÜ][\w&'’-]*){0,3}?"
_FORM = (
    r"GmbH|AG|KG|LLC|Inc|Ltd|Ltda|LTD|Limited|Corp|Corporation|CORP|Co\.|CO\.|"
    r"S\.? ?p\.?A|S\.r\.l|S\.A|S/A|S\.L|B\.V|A/S|A\.Ş|Pvt"
)
_COMPANY = re.compile(rf"(?<![\w.])({_NAME}),? (?:{_FORM})(?!\w)")
_COPYRIGHT = re.compile(
    rf"(?:©|\(c\)|Copyright)[ ©\d,.–-]*(?:by )?({_NAME})(?=[,.]| \d| All| (?:{_FORM})|$)"
)
_SITE = re.compile(
    r"(?i)(?:www\.|@|(?<![\w./]))([a-z][a-z\d-]{2,30})\.(?:com|de|net|eu|it|es|fr|nl|co|cn|in)\b(?![.-]?\d)"
)
_LONGEST_LINE = 400
_NO_NAMES = frozenset({"copyright", "all", "the", "consult", "contact", "gmail", "by"})


def stated_maker(document: Document) -> str:
    """A company in a copyright line, or the one whose name is that of the document's web site."""
    companies: Counter[str] = Counter()
    sites: Counter[str] = Counter()
    owners: Counter[str] = Counter()
    for block in document.blocks:
        if isinstance(block, Passage) and len(block.text) <= _LONGEST_LINE:
            text = plain(block.text)
            companies.update(filter(None, map(_trimmed, _COMPANY.findall(text))))
            owners.update(filter(None, map(_trimmed, _COPYRIGHT.findall(text))))
            sites.update(
                site.casefold() for site in _SITE.findall(text) if site.casefold() not in _NO_NAMES
            )
    ranked = [name for name, _ in (owners + owners + companies).most_common()]
    for site, _ in sites.most_common(2):
        if named := next(
            (name for name in ranked if site.replace("-", "").startswith(folded(name).split()[0])),
            None,
        ):
            return named
    # One mention may be of a customer or a supplier.
    sure = [name for name in ranked if name in owners or companies[name] > 1 or len(ranked) == 1]
    return next(iter(sure), "") or _named_like(next(iter(dict(sites.most_common(1))), ""), document)


def _trimmed(name: str) -> str:
    words = name.split()
    while words and folded(words[0]) in _NO_NAMES:
        del words[0]
    return " ".join(words) if words and folded(words[0]) else ""


def _named_like(site: str, document: Document) -> str:
    """The site's name as the document spells it elsewhere."""
    if not site:
        return ""
    pattern = re.compile(r"(?i)(?<![\w./@])" + "[ -]?".join(site.replace("-", "")) + r"(?!\w|\.\w)")
    passages = (block.text for block in document.blocks if isinstance(block, Passage))
    spellings = Counter(
        match for text in passages for match in pattern.findall(text) if match[0].isupper()
    )
    return next(iter(dict(spellings.most_common(1))), "")
