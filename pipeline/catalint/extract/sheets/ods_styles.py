"""The styles of an ODS workbook, with its number formats rewritten as Excel's codes."""

import re
from xml.etree.ElementTree import Element

from catalint.extract.sheets.sheet import Format

OFFICE, STYLE, TABLE, TEXT, NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text", "datastyle")
)
FO = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}"
DATE_PARTS = {"year": "y", "month": "m", "day": "d", "hours": "h", "minutes": "m", "seconds": "s"}
CONDITION = re.compile(r"value\(\) *([<>=!]+) *(\S+)")
MAX_PARENTS = 20
MAX_PLACES = 30


class Styles:
    def __init__(self) -> None:
        self.styles: dict[tuple[str, str], Element] = {}
        self.formats: dict[str, Element] = {}
        self.known: dict[str, Format] = {}

    def add(self, holder: Element) -> None:
        for element in holder:
            name = element.get(f"{STYLE}name", "")
            if element.tag == f"{STYLE}style":
                self.styles[element.get(f"{STYLE}family", ""), name] = element
            elif element.tag.startswith(NUMBER):
                self.formats[name] = element

    def setting(self, family: str, name: str, attribute: str) -> str | None:
        """What a style says, or else the styles that it is based on."""
        for _ in range(MAX_PARENTS):
            style = self.styles.get((family, name))
            if style is None:
                break
            for element in (style, *style):
                if attribute in element.attrib:
                    return element.attrib[attribute]
            name = style.get(f"{STYLE}parent-style-name", "")
        return None

    def is_struck(self, family: str, name: str, otherwise: bool = False) -> bool:
        """LibreOffice writes either setting, or both."""
        settings = (f"{STYLE}text-line-through-{aspect}" for aspect in ("style", "type"))
        lines = {self.setting(family, name, setting) for setting in settings} - {None}
        return "none" not in lines if lines else otherwise

    def cell_format(self, name: str) -> Format:
        if name not in self.known:
            data_style = self.setting("table-cell", name, f"{STYLE}data-style-name") or ""
            ink = self.setting("table-cell", name, f"{FO}color") or ""
            paper = self.setting("table-cell", name, f"{FO}background-color") or "transparent"
            # A map switches to another style by the cell's value.
            switches = self.setting("table-cell", name, f"{STYLE}apply-style-name")
            self.known[name] = Format(
                self._code(data_style) if data_style in self.formats else "General",
                self.is_struck("table-cell", name),
                ink.lower() == paper.lower().replace("transparent", "#ffffff") and not switches,
            )
        return self.known[name]

    def is_raised(self, name: str) -> bool:
        position = self.setting("text", name, f"{STYLE}text-position") or ""
        return bool(re.match(r"super|[1-9]", position))

    def _code(self, name: str) -> str:
        own = self.formats[name]
        sections = []
        for choice in own.iterfind(f"{STYLE}map"):
            other = self.formats.get(choice.get(f"{STYLE}apply-style-name", ""))
            test = CONDITION.fullmatch(choice.get(f"{STYLE}condition", ""))
            if other is not None and test:
                sections.append(f"[{test[1].replace('!=', '<>')}{test[2]}]{_section(other)}")
        # What is left after the positives is for negatives, and spells its own sign.
        negatives = "[<0]" * (len(sections) == 1 and sections[0].startswith("[>=0]"))
        return ";".join([*sections, negatives + _section(own)])


def _section(style: Element) -> str:
    code = ""
    for part in style:
        kind = part.tag.rpartition("}")[2]
        if kind in ("text", "currency-symbol"):
            code += _literal(part.text)
        elif kind in ("number", "scientific-number", "fraction"):
            code += _places(part, kind)
        elif kind == "text-properties":
            code += "[Red]"
        else:
            code += "@" if kind == "text-content" else DATE_PARTS.get(kind, "")
    return code.replace("\\%", "%") if style.tag == f"{NUMBER}percentage-style" else code


def _literal(text: str | None) -> str:
    return "".join(f"\\{character}" for character in text or "")


def _places(part: Element, kind: str) -> str:
    # LibreOffice wrote some of these in a namespace of its own before the standard had them.
    given = {name.rpartition("}")[2]: value for name, value in part.attrib.items()}

    def count(name: str, otherwise: int = 0) -> int:
        return min(int(given.get(name, otherwise)), MAX_PLACES)

    if kind == "fraction":
        largest = given.get("max-denominator-value", "9" * count("min-denominator-digits", 1))
        return f"# ?/{given.get('denominator-value') or '?' * len(largest)}"
    if kind == "number" and "decimal-places" not in given and not len(part):
        return "General"
    places = count("decimal-places")
    fixed = count("min-decimal-places", 0 if "decimal-replacement" in given else places)
    decimals = f".{'0' * fixed}".ljust(places + 1, "#") * (places > 0)
    if kind == "scientific-number":
        return f"{'0'.rjust(count('exponent-interval', 1), '#')}{decimals}E+0"
    inserts = {int(inner.get(f"{NUMBER}position", 0)): inner.text for inner in part}
    zeros = count("min-integer-digits")
    width = min(max(zeros, max(inserts, default=0) + 1), MAX_PLACES)
    whole = "".join(
        ("0" if place < zeros else "#") + _literal(inserts.get(place))
        for place in reversed(range(width))
    )
    thousands = (len(str(int(float(given.get("display-factor", 1))))) - 1) // 3
    return whole + decimals + "," * thousands
