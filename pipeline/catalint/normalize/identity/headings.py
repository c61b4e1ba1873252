"""Reading a heading: whether it names a series, and which."""

import re

from catalint.knowledge import Knowledge
from catalint.model.language.text import folded
from catalint.normalize.identity.names import printed_name
from catalint.normalize.vocabulary import vocabulary

CODE = re.compile(
    r"(?<![\w/.,-])(?:[A-Za-z]{1,6}-?\d{2,6}[A-Za-z]{0,3}|\d{2,6}(?:\.\d|[A-Z]{1,3})?)"
    r"(?:-(?:\d[A-Z]+\d?|[A-Z]{1,3}\d+)\b)?(?![\w/\"″°,]|\.\d)"
)
YEAR = re.compile(r"\b(?:19[5-9]|20[0-3])\d\b[-\d/.:]*")

_LONGEST_HEADING = 70
_MOST_WORDS = 5
_PAGE_NUMBER = re.compile(r"\d{1,3}")
_SEPARATOR = re.compile(r" [–—-] |\(")
_CLAUSE_END = re.compile(r" ?[•|»(/] ?(?=\D|\.\d)| [–—-] | ?[•|»(]|, |: | \. \. \.")
_SENTENCE = re.compile(
    r"[a-z\d]{3}[.;] [A-Z]|[a-z][.,;]$|^[a-z]"
    r"|^[^\W\d]\w+(?: \w+)?: |^[\W\d]+$|(?: [a-z]+){6}"
)
_NUMBERED = re.compile(
    r"^(?:(?i:tab\w*)\.? ?[\d.]+\w? ?[–—:•.-]? ?|\d{1,2}(?:[.-]\d{1,2})+\.? +(?=\D)"
    r"|\(?\d[.)]? +)"
)
_STANDARD = re.compile(
    r"\b(?:DIN|ISO|EN|ANSI|ASME|JIS|BS|API|AGMA|IEC|NEMA|SAE|GB|UNI|IP)"
    r"[ /-]*(?:EN |ISO )*[A-Z]?\d[\w.-]*"
)


class Headings:
    def __init__(self, knowledge: Knowledge) -> None:
        self._known, self._units = vocabulary(knowledge), knowledge.units

    def is_heading(self, text: str) -> bool:
        if _PAGE_NUMBER.fullmatch(text):
            return False
        if not 1 < len(text) <= _LONGEST_HEADING or not text[0].isalnum() or text[0].islower():
            return False
        if re.search(r"[=<>≤≥:;@]|[.,!?]$|\d ?(?:mm|\")", text) or self._known.labels.exact(text):
            return False
        return not self._known.captions.intersection(folded(text).split()) and any(
            map(str.isalnum, text)
        )

    def as_heading(self, text: str) -> str:
        """The clause of a page's heading that may name a series, without figures and standards."""
        text = _STANDARD.sub("", _NUMBERED.sub("", printed_name(text, self._known)))
        if _SENTENCE.search(text) or len(text) > 2 * _LONGEST_HEADING:
            return ""
        clauses = _CLAUSE_END.split(self._without_amounts(text))[:3]
        clauses = [
            " ".join(
                w
                for w in c.split()
                if folded(w) not in self._known.captions & self._known.heading_words
            )
            for c in clauses
        ]
        headings = [
            clause for clause in clauses if self.is_heading(clause) and len(clause.split()) <= 9
        ]
        named = next(
            filter(self.names_series, headings),
            headings[0] if headings and headings[0] == clauses[0] else "",
        )
        variant = self.variant(text) if named and not self.variant(named) else ""
        return f"{named} {variant}".strip()

    def names_series(self, text: str) -> bool:
        known = self._known
        code = CODE.search(YEAR.sub("", text))
        # In `For sizes 10 to 40`, the code is a size.
        before = text[: code.start()] if code else ""
        coded = (
            code
            and not known.common.intersection(w for w in folded(before).split()[-2:] if len(w) > 2)
            and not known.is_size_label(before)
        )
        return bool(coded or self._announced(text))

    def has_filler(self, text: str) -> bool:
        """`Inch` or `Series` after a name."""
        return bool(self._known.title_fillers.intersection(folded(text).split()[1:]))

    def names_product(self, text: str) -> bool:
        return bool(self._known.families.exact(text))

    def own_name(self, text: str) -> str:
        """A heading that opens or ends with a trade name, such as `KXL` or `AxiFlex mini`."""
        words = self._proper_words(text)
        marked = [
            w
            for w in words[:1] + words[-1:]
            if len(w) > 1 and w[0].isupper() and not w[1:].islower()
        ]
        if text.isupper() and len(text.split()) > 1:
            marked = [word for word in marked if len(word) <= 4] if len(words) <= 3 else []
            return marked[-1] if marked else ""
        if not marked or len(words) > _MOST_WORDS:
            return ""
        return (" ".join(words[:4]) if marked[0] == words[0] else trimmed(" ".join(words))).strip(
            " –—-&,"
        )

    def says_more_than_product(self, text: str) -> bool:
        letters = folded(text).replace(" ", "").removesuffix("tm")
        products = self._known.families.exact(text)
        return len(text.split()) <= _MOST_WORDS and all(letters != m.letters for m in products)

    def description(self, text: str) -> str:
        """A short heading, without the words that any heading may have."""
        words = [
            word
            for word in text.split()
            if folded(word) not in self._known.heading_words | self._known.title_fillers
        ]
        worded = not self._known.no_parts.exact(text) and any(len(word) > 1 for word in words)
        return " ".join(words).strip(" –—-&,") if worded and len(words) <= _MOST_WORDS else ""

    def variant(self, text: str) -> str:
        return next((match.meanings[0] for match in self._known.variants.exact(text)), "")

    def about_one_product(self, headings: list[str]) -> list[str]:
        """The headings up to where they name another kind of product than the nearest one does."""
        product = None
        for index, text in enumerate(headings):
            named = self._known.families.meanings_in(text)
            if named and product and not named & product:
                return headings[:index]
            product = product or named
        return headings

    def series(self, heading: str) -> str:
        """`LX10 – Split – Standard Duty` is LX10 Split, and `Spacer type K7 couplings` is K7."""
        known, code = self._known, CODE.search(heading)
        announced = self._announced(heading)
        name = announced or (heading[: code.end()] if code else _SEPARATOR.split(heading)[0])
        if (
            code
            and name.endswith(code[0])
            and (tail := re.match(r" [A-Z]{1,2}\b(?![.-])", heading[code.end() :]))
        ):
            name += tail[0] if not heading.isupper() or len(tail[0]) == 2 else ""
        if not announced and _PAGE_NUMBER.fullmatch(name):
            # A short number needs the words after it: `92 Shore A`.
            name = " ".join(heading.split()[:3])
        for count in range(1, len(words := name.split())):
            # The kind of product is no part of the name that follows it.
            named = known.families.exact(" ".join(words[:count]))
            if named and named == known.families.exact(name) and (code or words[-1].isupper()):
                name = " ".join(words[count:])
                break
        words = [
            word
            for word in name.split()
            if folded(word) not in known.title_fillers | known.heading_words
        ]
        if (variant := self.variant(heading)) and not self.variant(name):
            words.append(variant)
        return " ".join(words).strip(" –—-") or heading

    def _announced(self, text: str) -> str:
        """The name after a word such as `Type`, with a brand in capitals right before that."""
        words = text.split()
        for index, word in enumerate(words[:-1]):
            name = words[index + 1].rstrip(",;")
            coded = any(map(str.isdigit, name)) or (name.isupper() and len(name) <= 10)
            if folded(word) in self._known.series_words and coded and self._proper_words(name):
                following = [
                    w
                    for w in words[index + 2 : index + 3]
                    if name == words[index + 1] and re.fullmatch(r"\d[\w.]{0,5}|[A-Z]{1,2}\d*", w)
                ]
                brand = [
                    w
                    for w in words[max(index - 1, 0) : index]
                    if len(w) > 2 and w[0].isupper() and not w[1:].islower() and not text.isupper()
                ]
                return " ".join([*brand, name, *following])
        # `KXL Series`.
        if (
            len(words) > 1
            and folded(words[-1]) in self._known.series_words
            and words[-2].isupper()
            and not text.isupper()
        ):
            return words[-2]
        return ""

    def _proper_words(self, text: str) -> list[str]:
        known = self._known
        common = known.heading_words | known.title_fillers | known.series_words
        common |= {
            word
            for match in known.families.exact(text) + known.measures.exact(text)
            for word in match.phrase.split()
        }
        return [word for word in text.split() if not common.issuperset(folded(word).split())]

    def _without_amounts(self, text: str) -> str:
        """`230 V` and `45 mm` are no series."""

        def kept(match: re.Match[str]) -> str:
            unit = match[1].rstrip(",.")
            spelled = any(
                len(unit) > 1 or (u.name == unit and unit in 'VW"') for u in self._units.read(unit)
            )
            return (
                ""
                if spelled and not (unit.isupper() and len(unit) == 2 and unit != "HP")
                else match[0]
            )

        return " ".join(
            re.sub(r"(?<![\w-])[\d.,/]*\d(?: to [\d.,]+)? ?([^\d\s]\S*)", kept, text).split()
        )


def trimmed(name: str) -> str:
    """Without the description before a name: `Worm gear units WG 30` is WG 30."""
    words = name.split()
    last = max(
        (i for i, word in enumerate(words[:-1]) if word.isalpha() and word.islower()), default=-1
    )
    return " ".join(words[last + 1 :]) if not words[last + 1].isdigit() else name
