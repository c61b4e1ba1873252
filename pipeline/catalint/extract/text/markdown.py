"""Markdown's marks that decide what a text says: links, struck-out words and comments.

Converters also write LaTeX and stray asterisks, which a full parser would take for emphasis.
Those stay as they are.
"""

import re

from catalint.extract.cells import clean, superscript, texts, unwrapped
from catalint.extract.grid import as_table
from catalint.extract.hidden import HIDDEN, STRUCK, cell_text, hidden_gap, settle_struck
from catalint.extract.web.page import inline_runs
from catalint.model.records.document import Cell, Gap, Passage, Table

MARKS = re.compile(r"[\[~<`\\*_]")
TARGET = r"""\((?P<target><[^<>]*>|(?:[^\s()]|\([^\s()]*\))*+)(?: +["'][^"']*["'])?\)"""
PICTURE = re.compile(rf"!\[[^\[\]]*\]{TARGET}")
LINK = re.compile(rf"\[(?P<label>(?:[^\[\]]|\[[^\[\]]*\])*+)\](?:{TARGET}|\[(?P<name>[^\[\]]*)\])?")
DEFINITION = re.compile(r"^ {0,3}\[([^\[\]\n^]+)\]: *\S*[./#]\S*(?: +[\"'(].*)?$", re.M)
ADDRESS = re.compile(r"^[#/.<]|://|^mailto:|\.[a-z]{2,4}(?:[?#]|$)", re.I)
FOOTNOTE = re.compile(r"\[\^(\w{1,3})\](?!:)")
STRIKE = re.compile(r"(?<!~)~~(?=[^\s~])((?:[^~]|~(?!~)){1,500}?)(?<=\S)~~(?!~)")
# Marks around a whole cell, and the backslash that keeps a sign from being a mark.
WRAPPED = re.compile(r"(`|_{1,2}|\*)([^\W_](?:[^`*_]*[^\s`*_])?)\1")
ESCAPED = re.compile(r"(?<=[^\W_])\\([-_.])(?=[^\W_])")
TAGS = re.compile(r"<(?:del|s|strike|ins|a)[ >]|<\w+ [^<>]*\b(?:style=|class=|hidden)", re.I)
BREAK = re.compile(r"(?<=-) ?<br ?/?> ?", re.I)


def without_comments(text: str, gaps: list[Gap]) -> str:
    """Keeps the line ends, so that lines keep their numbers."""
    kept, line, position = [], 1, 0
    while (start := text.find("<!--", position)) >= 0 and (end := text.find("-->", start)) >= 0:
        comment = text[start + 4 : end]
        line += text.count("\n", position, start)
        if len(re.findall(r"\d+", comment)) > 1:
            gaps.append(hidden_gap(HIDDEN, line, clean(comment)))
        kept += [text[position:start], "\n" * comment.count("\n")]
        line, position = line + comment.count("\n"), end + 3
    return "".join([*kept, text[position:]])


class Markup:
    def __init__(self, text: str, gaps: list[Gap]) -> None:
        self.names = {name.casefold() for name in DEFINITION.findall(text)}
        self.gaps = gaps

    def shown(self, block: Table | Passage) -> list[Table | Passage]:
        if isinstance(block, Passage):
            text = self._text(block.text, block.line or 0)
            return [block._replace(text=clean(text.replace(STRUCK, "")))]
        rows = [[self._cell(cell) for cell in row] for row in block.rows]
        if rows == block.rows:
            return [block]
        rows = [row for row in settle_struck(rows) if texts(row)]
        return [block._replace(rows=as_table(rows).rows)] if rows else []

    def _cell(self, cell: Cell) -> Cell:
        if not MARKS.search(cell.text):
            return cell
        text = self._text(cell.text, cell.line or 0)
        if wrapped := WRAPPED.fullmatch(text):
            text = wrapped[2]
        if "\n" not in (joined := unwrapped(BREAK.sub("\n", text))):
            text = joined
        return cell._replace(text=ESCAPED.sub(r"\1", text))

    def _text(self, text: str, line: int) -> str:
        if "[" in text:
            text = FOOTNOTE.sub(lambda mark: superscript(mark[1]), PICTURE.sub("", text))
            text = LINK.sub(self._label, text).strip()
        if "~~" in text:
            # Bold marks around a struck-out text would be left standing alone.
            text = STRIKE.sub(r"<del>\1</del>", re.sub(r"\*\*(~~[^*~]*~~)\*\*", r"\1", text))
        if TAGS.search(text) and "<table" not in text.lower() and "<!--" not in text:
            return cell_text(inline_runs(text), line, self.gaps)
        return text

    def _label(self, link: re.Match[str]) -> str:
        """`[Nm](max)` and `[mm][in]` are units, not links."""
        label = link["label"]
        if link["target"] is None:
            is_link = (link["name"] or label).casefold() in self.names
        else:
            is_link = bool(ADDRESS.search(link["target"]) or re.search(r"\d\d|\w{4}", label))
        return label if is_link else link[0]
