"""The elements of a page, with the end tags that HTML lets authors leave out."""

import re
from collections import defaultdict
from html.parser import HTMLParser
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, SubElement

from catalint.extract.limits import MAX_HTML_TAGS
from catalint.extract.unreadable import UnreadableError, limit

BLOCKS = {
    *("p", "div", "li", "ul", "ol", "dl", "dt", "dd", "hr", "pre", "blockquote", "table"),
    *("h1", "h2", "h3", "h4", "h5", "h6", "figure", "figcaption", "address", "details", "summary"),
    *("section", "article", "header", "footer", "main", "nav", "aside"),
}
VOID = {
    *("area", "base", "br", "col", "embed", "frame", "hr", "img", "input", "link", "meta"),
    *("param", "source", "track", "wbr"),
}
CELLS = ("td", "th")
GROUPS = ("thead", "tbody", "tfoot")
TABLE_PARTS = {"table", "caption", "colgroup", *GROUPS, "tr", *CELLS}
# The open elements that a start tag ends.
ENDS = {
    **dict.fromkeys(BLOCKS, ("p",)),
    **dict.fromkeys(CELLS, ("caption", "colgroup", *CELLS)),
    **dict.fromkeys(GROUPS, ("caption", "colgroup", *CELLS, "tr", *GROUPS)),
    **dict.fromkeys(("dt", "dd"), ("p", "dt", "dd")),
    "tr": ("caption", "colgroup", *CELLS, "tr"),
    "li": ("p", "li"),
    "option": ("option",),
    "body": ("head",),
}
FRACTION = re.compile(r"<sup>(\d+)</sup>(?:/|⁄|&frasl;|&#8260;)<sub>(\d+)</sub>", re.I)
# A "<" that starts no tag is text, as in "a<b". Left alone, it would swallow what follows.
BARE_BRACKET = re.compile(r"<(?!!--|[/!?]?[a-zA-Z\[][^<>]*+>)")
MAX_DEPTH = 200


class Event(NamedTuple):
    kind: Literal["start", "end", "text"]
    # For a text, the element that holds it.
    element: Element
    line: int
    text: str = ""


def parse(text: str, first_line: int = 1) -> list[Event]:
    """Starts, ends and texts in their order. The first event starts the root."""
    limit(text.count("<"), MAX_HTML_TAGS, "tags")
    if text.rfind("<!--") > text.rfind("-->"):
        raise UnreadableError("is cut short: a comment is never closed")
    builder = _Builder(first_line)
    try:
        builder.feed(BARE_BRACKET.sub("&lt;", FRACTION.sub(r" \1/\2", text)))
        builder.close()
    except (AssertionError, ValueError) as error:
        raise UnreadableError(f"line {builder.line} is not valid HTML") from error
    for start in builder.open:
        if start.element.tag == "table":
            raise UnreadableError(f"is cut short: the table on line {start.line} never ends")
    builder.close_to(0)
    return builder.events


class _Builder(HTMLParser):
    def __init__(self, first_line: int) -> None:
        super().__init__()
        self.first_line = first_line
        self.open = [Event("start", Element("html"), first_line)]
        self.counts: dict[str, int] = defaultdict(int)
        self.events = [*self.open]

    @property
    def line(self) -> int:
        return self.first_line + self.getpos()[0] - 1

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in reversed(attrs)}
        if tag == "html":
            self.open[0].element.attrib |= given
            return
        for ended in ENDS.get(tag, ()):
            if self.counts[ended]:
                self._end(ended, ("ul", "ol", "dl"))
        if tag in CELLS and self._innermost() in ("table", *GROUPS):
            self.handle_starttag("tr", [])
        elif tag == "tr" and self._innermost() == "table":
            self.handle_starttag("tbody", [])
        start = Event("start", SubElement(self.open[-1].element, tag, given), self.line)
        self.events.append(start)
        self.open.append(start)
        self.counts[tag] += 1
        # Old pages open a <font> on each line and close none.
        if tag in VOID or (len(self.open) > MAX_DEPTH and tag not in TABLE_PARTS):
            self.close_to(len(self.open) - 1)
        limit(len(self.open), 2 * MAX_DEPTH, "levels of nested tables")

    def handle_endtag(self, tag: str) -> None:
        if not self._end(tag) and tag in ("p", "br"):
            self.handle_starttag("br", [])

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)
        self._end(tag)

    def handle_data(self, data: str) -> None:
        self.events.append(Event("text", self.open[-1].element, self.line, data))

    def close_to(self, depth: int) -> None:
        while len(self.open) > depth:
            element = self.open.pop().element
            self.counts[element.tag] -= 1
            self.events.append(Event("end", element, 0))

    def _end(self, tag: str, lists: tuple[str, ...] = ()) -> bool:
        """A tag ends nothing outside the table, cell or list that it stands in."""
        if not self.counts[tag]:
            return False
        bounds = ("table",) if tag in TABLE_PARTS else ("table", *CELLS, *lists)
        for depth in reversed(range(1, len(self.open))):
            other = self.open[depth].element.tag
            if other == tag:
                self.close_to(depth)
                return True
            if other in bounds:
                break
        return False

    def _innermost(self) -> str | None:
        tags = (start.element.tag for start in reversed(self.open))
        return next((tag for tag in tags if tag in TABLE_PARTS), None)
