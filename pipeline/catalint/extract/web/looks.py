"""How each text of a page looks: shown or hidden, struck out, raised."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from catalint.extract.hidden import Run
from catalint.extract.unreadable import UnreadableError
from catalint.extract.web.styles import Style, applies, element_styles
from catalint.extract.web.tree import CELLS, Event

# Nobody expects these to show, so they are not noted as hidden.
NO_TEXT = {"script", "style", "template", "svg", "datalist"}
# Ways to keep a text from sight without removing it. Around whole tables they only stage effects.
TRICKS = {
    "opacity": re.compile(r"0(\.0*)?%?"),
    "color": re.compile("transparent"),
    "clip": re.compile(r"rect\(([01](px)?[, ]*){4}\)"),
    "left": re.compile(r"-\d{3,}\D*"),
    "text-indent": re.compile(r"-\d{3,}\D*"),
    "font-size": re.compile(r"0[a-z%]*"),
}
# A page may lay out its table with other elements, and say so by style or role.
ROLES = {
    **dict.fromkeys(("table", "grid"), "table"),
    **dict.fromkeys(("table-row", "row"), "tr"),
    **dict.fromkeys(("table-cell", "cell", "gridcell", "columnheader", "rowheader"), "td"),
}


class Look(NamedTuple):
    # The element's tag, or the table's tag that it acts as.
    tag: str = ""
    # Takes no room, as opposed to leaving its room blank.
    removed: bool = False
    blank: bool = False
    struck: bool = False
    raised: bool = False
    lowered: bool = False
    preformatted: bool = False
    in_cell: bool = False
    wordless: bool = False

    def run(self, text: str) -> Run:
        return Run(text, self.raised, self.struck, self.removed or self.blank)


def with_looks(events: list[Event], linked: Mapping[str, str]) -> Iterator[tuple[Event, Look]]:
    """`linked` has the text of the style sheets that the page names, by their addresses."""
    try:
        styles = element_styles(events[0].element, _sheets(events, linked))
        looks = [Look()]
        for event in events:
            if event.kind == "start":
                looks.append(_look(event, next(styles), looks[-1]))
            look = looks.pop() if event.kind == "end" else looks[-1]
            if not look.wordless:
                yield event, look
    except RecursionError:
        raise UnreadableError("has styles that are nested too deeply") from None


def _sheets(events: list[Event], linked: Mapping[str, str]) -> Iterator[str]:
    for kind, element, _, text in events:
        if element.tag in ("style", "link") and applies(element.get("media", "")):
            if kind == "text":
                yield text
            elif kind == "start" and element.get("rel", "").lower() == "stylesheet":
                yield linked.get(element.get("href", ""), "")


def _look(start: Event, style: Style, parent: Look) -> Look:
    element = start.element
    tag = element.tag
    if tag in ("div", "span", "ul", "li"):
        tag = ROLES.get(element.get("role", "")) or ROLES.get(style.get("display", ""), tag)
    look = parent._replace(
        tag=tag,
        preformatted=parent.preformatted or tag == "pre",
        in_cell=tag in CELLS or (parent.in_cell and tag != "table"),
        wordless=parent.wordless or tag in NO_TEXT,
    )
    # A page that hides itself whole does so until its scripts have run.
    if not style or tag in ("html", "body"):
        return look
    tricked = (
        look.in_cell
        and not len(element)
        and any(trick.fullmatch(style.get(name, "")) for name, trick in TRICKS.items())
    )
    visibility = style.get("visibility", "hidden" if parent.blank else "visible")
    # On a cell, vertical-align only places the text.
    alignment = "" if tag in CELLS else style.get("vertical-align")
    return look._replace(
        removed=parent.removed or style.get("display") == "none",
        blank=tricked or visibility in ("hidden", "collapse"),
        struck=parent.struck or "line-through" in style.get("text-decoration", ""),
        raised=parent.raised or alignment == "super",
        lowered=parent.lowered or alignment == "sub",
    )
