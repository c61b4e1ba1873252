"""The text of a Word paragraph, in runs that know whether they show.

python-docx's own `text` drops tracked insertions and content controls, and keeps hidden runs.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from catalint.extract.hidden import Run

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
# These hold paragraphs, rows or cells without being one.
WRAPPERS = {f"{W}{name}" for name in ("sdt", "sdtContent", "customXml", "ins", "moveTo")}
REMOVED = (f"{W}del", f"{W}moveFrom")
CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# The Symbol font's letters and signs that tables use, by their codes.
SYMBOLS = dict(
    zip(
        "abdDhlmprstwWfjÆ±°´£³×»-",
        "αβδΔηλμπρστωΩφϕØ±°×≤≥·≈−",
        strict=True,
    )
)
OFF = ("0", "false", "off")
MAX_PARENTS = 20


def children(parent: Any, *names: str) -> Iterator[Any]:
    for child in parent:
        if child.tag in WRAPPERS:
            yield from children(child, *names)
        elif str(child.tag).removeprefix(W) in names:
            yield child


def setting(element: Any, properties: str, name: str) -> str | None:
    """A property's value, which is empty where it is only switched on."""
    holder = element.find(W + properties)
    found = None if holder is None else holder.find(W + name)
    return None if found is None else str(found.get(f"{W}val", ""))


class Looks:
    def __init__(self, sheets: Iterable[Any]) -> None:
        self.styles = {
            style.get(f"{W}styleId"): style for root in sheets for style in children(root, "style")
        }
        self.known: dict[str | None, dict[str, str]] = {None: {}}

    def cell_runs(self, cell: Any) -> list[Run]:
        return [run for p in children(cell, "p") for run in (*self.runs(p), Run("\n"))]

    def runs(self, paragraph: Any) -> Iterator[Run]:
        return self._within(paragraph, self._style(setting(paragraph, "pPr", "pStyle")))

    def _within(self, parent: Any, inherited: dict[str, str]) -> Iterator[Run]:
        for child in parent:
            if child.tag in (f"{W}r", f"{MATH}r"):
                yield self._run(child, inherited)
            elif child.tag in REMOVED:
                yield from (run._replace(struck=True) for run in self._within(child, inherited))
            elif child.tag == f"{MATH}sup":
                yield from (run._replace(raised=True) for run in self._within(child, inherited))
            elif child.tag != f"{W}pPr":
                # An equation's fraction must not join its digits, nor the whole number before it.
                yield Run({f"{MATH}num": " ", f"{MATH}den": "/"}.get(child.tag, ""))
                yield from self._within(child, inherited)

    def _run(self, run: Any, inherited: dict[str, str]) -> Run:
        look = inherited | self._style(setting(run, "rPr", "rStyle")) | _properties(run)
        on = {name for name, value in look.items() if value not in OFF}
        return Run(
            "".join(map(_characters, run)),
            raised=look.get("vertAlign") == "superscript",
            struck=bool(on & {"strike", "dstrike"}),
            hidden="vanish" in on,
        )

    def _style(self, name: str | None) -> dict[str, str]:
        if name not in self.known:
            look: dict[str, str] = {}
            style = self.styles.get(name)
            for _ in range(MAX_PARENTS):
                if style is None:
                    break
                look = _properties(style) | look
                parent = style.find(f"{W}basedOn")
                style = None if parent is None else self.styles.get(parent.get(f"{W}val"))
            self.known[name] = look
        return self.known[name]


def _properties(element: Any) -> dict[str, str]:
    holder = element.find(f"{W}rPr")
    found = () if holder is None else holder
    return {str(child.tag).removeprefix(W): child.get(f"{W}val", "") for child in found}


def _characters(element: Any) -> str:
    name = str(element.tag).rpartition("}")[2]
    if name in ("t", "delText"):
        return element.text or ""
    if name == "sym":
        character = chr(int(element.get(f"{W}char", "0"), 16) & 0xFF)
        return SYMBOLS.get(character, "\ufffd") if element.get(f"{W}font") == "Symbol" else "\ufffd"
    return CHARACTERS.get(name, "")
