"""What a page's style sheets say about whether text shows, on a desktop's screen."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

PROPERTIES = {
    *("display", "visibility", "text-decoration", "vertical-align", "opacity", "font-size"),
    *("color", "clip", "left", "text-indent"),
}
BY_TAG = {
    **{tag: {"text-decoration": "line-through"} for tag in ("del", "s", "strike")},
    "sup": {"vertical-align": "super"},
    "sub": {"vertical-align": "sub"},
}
# These mean the same in every common style sheet, which a saved page may have lost.
UNSHOWN_CLASSES = {"sr-only", "visually-hidden", "screen-reader-text", "sortkey"}
SCREEN_WIDTH = 1440
WIDTH = re.compile(r"(min-width:|max-width:|width[<>]=?)([\d.]*\d)(px|r?em)")

Style = dict[str, str]
# A property, its value, and whether it is marked !important.
Declarations = tuple[tuple[str, str, bool], ...]


def element_styles(root: Element, sheets: Iterable[str]) -> Iterator[Style]:
    """The style of each element in the page's order, without what it inherits."""
    matcher = cssselect2.Matcher()
    for sheet in sheets:
        _add_rules(matcher, tinycss2.parse_stylesheet(sheet, skip_comments=True))
    if not matcher.order:
        return (_cascade(element, []) for element in root.iter())
    return (
        _cascade(w.etree_element, [found for *_, pseudo, found in matcher.match(w) if not pseudo])
        for w in cssselect2.ElementWrapper.from_html_root(root).iter_subtree()
    )


def applies(media: str) -> bool:
    queries = media.lower().split(",")
    return any(all(map(_holds, re.split(r"\band\b", query))) for query in queries)


def _holds(condition: str) -> bool:
    condition = re.sub(r"[\s()]|\bonly\b", "", condition)
    width = WIDTH.fullmatch(condition)
    if not width or width[2].count(".") > 1:
        return condition in ("", "all", "screen", "notprint", "orientation:landscape")
    bound = float(width[2]) * (1 if width[3] == "px" else 16)
    return (bound <= SCREEN_WIDTH) == (width[1] == "min-width:" or ">" in width[1])


def _add_rules(matcher: Any, rules: Iterable[Any]) -> None:
    for rule in rules:
        if rule.type == "qualified-rule" and (declared := _declarations(rule.content)):
            # A browser, too, passes over a selector that it does not know.
            with suppress(cssselect2.SelectorError):
                for selector in cssselect2.compile_selector_list(rule.prelude):
                    matcher.add_selector(selector, declared)
        elif rule.type == "at-rule" and rule.content:
            keyword = rule.lower_at_keyword
            if keyword == "layer" or (
                keyword == "media" and applies(tinycss2.serialize(rule.prelude))
            ):
                _add_rules(matcher, tinycss2.parse_rule_list(rule.content))


def _declarations(content: Any) -> Declarations:
    return tuple(
        (name, tinycss2.serialize(item.value).strip().lower(), item.important)
        for item in tinycss2.parse_blocks_contents(content)
        if item.type == "declaration"
        and (name := item.lower_name.removesuffix("-line")) in PROPERTIES
    )


_inline = lru_cache(maxsize=1024)(_declarations)


def _cascade(element: Element, matched: list[Declarations]) -> Style:
    style = BY_TAG.get(element.tag, {})
    if not element.attrib and not matched:
        return style
    if "hidden" in element.attrib or UNSHOWN_CLASSES & {*element.get("class", "").split()}:
        style = style | {"display": "none"}
    declared = [item for rule in (*matched, _inline(element.get("style", ""))) for item in rule]
    return style | {name: value for name, value, _ in sorted(declared, key=lambda item: item[2])}
