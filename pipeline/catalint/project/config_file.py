"""Changing catalogs.yaml, with the user's comments, order and layout kept."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import CommentMark, YAMLError
from ruamel.yaml.representer import RoundTripRepresenter
from ruamel.yaml.tokens import CommentToken

from catalint.model.errors import InputError
from catalint.model.settings.config import Config
from catalint.model.settings.yaml_file import parse_yaml, read_yaml, read_yaml_text, validated
from catalint.model.system.files import write_whole
from catalint.release.write import locked
from catalint.review.splicing import comments

_UNWRAPPED = 1 << 30
# Our reader follows YAML 1.1, where these are no text, and the writer 1.2, where they are.
_NO_TEXT = re.compile(r"(?i)yes|no|on|off|[-+.\d][\d_:.]*")


class ConfigFile:
    """`content` is the file's mappings and lists, to be changed in place; `stored` is as saved."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._original = read_yaml_text(path) if path.exists() else ""
        stored = read_yaml(path) if path.exists() else {}
        self.stored = validated(Config, stored, path.name)
        text = self._original.replace("\r\n", "\n")
        if not stored:
            # Comments alone are no document, and would be dropped.
            text = "".join(re.findall(r"(?m)^ *#.*\n", f"{text}\n")) + "schema_version: 1\n"
        self._yaml = _round_trip(text)
        try:
            self.content: CommentedMap = self._yaml.load(text)
        except YAMLError as error:
            raise InputError(path.name, f"cannot be edited: {error}") from None
        self._loaded = text
        self._unchanged = self._text()

    def entry(self, file: str) -> CommentedMap:
        """The entry of a source, which is added if there is none."""
        entries = self.content.setdefault("sources", CommentedSeq())
        for entry in entries:
            if entry["file"] == file:
                return entry  # type: ignore[no-any-return]
        entry = CommentedMap(file=file)
        if entries and entries[-1].fa.flow_style():
            entry.fa.set_flow_style()
        self._free_comments_below(entries)
        entries.append(entry)
        return entry

    def _free_comments_below(self, entries: CommentedSeq) -> None:
        """They belong to the next key, but the library ties them to the list's last value."""
        keys = list(self.content)
        following = keys[keys.index("sources") + 1 :]
        node: Any = entries
        while following and isinstance(node, CommentedMap | CommentedSeq) and node:
            key, slot = (list(node)[-1], 2) if isinstance(node, dict) else (len(node) - 1, 0)
            node, comments = node[key], node.ca.items.get(key)
            if comments and (token := comments[slot]) and "\n" in token.value[:-1]:
                own, _, below = token.value.partition("\n")
                token.value = f"{own}\n"
                if not own:
                    comments[slot] = None
                slots = self.content.ca.items.setdefault(following[0], [None] * 4)
                slots[1] = [CommentToken(below, CommentMark(0)), *(slots[1] or [])]

    def edited(self) -> Config:
        return validated(Config, parse_yaml(self._text()), self.path.name)

    def save(self) -> None:
        """In one step, and only what a run would accept."""
        text = self._text()
        if text == self._unchanged:
            return
        changed = self.edited()
        line_end = "\r\n" if "\r\n" in self._original else "\n"
        write_whole(self.path, text.replace("\n", line_end), durable=True)
        self.stored, self._unchanged = changed, text

    def _text(self) -> str:
        stream = io.StringIO()
        self._yaml.dump(self.content, stream)
        return _with_comments_of(self._loaded, stream.getvalue())


@contextmanager
def editing(path: Path, project: Path) -> Iterator[ConfigFile]:
    """Saves on leaving, unless an error is raised. Two editors of one project take turns."""
    with locked(project):
        file = ConfigFile(path)
        yield file
        file.save()


def _with_comments_of(original: str, text: str) -> str:
    """The library drops the comments around an entry that is removed, though most are not about it.

    Each goes back above the next line that is still there.
    """
    lost = Counter(map(str.strip, comments(original))) - Counter(map(str.strip, comments(text)))
    old, lines = original.splitlines(), text.splitlines()
    for comment in lost.elements():
        place = next(n for n, line in enumerate(old) if line.rstrip().endswith(comment))
        kept = (line for line in old[place + 1 :] if line.strip() and lines.count(line) == 1)
        following = next(kept, None)
        indent = following[: -len(following.lstrip())] if following else ""
        lines.insert(lines.index(following) if following else len(lines), indent + comment)
    mended = "\n".join([*lines, ""])
    return mended if lost and parse_yaml(mended) == parse_yaml(text) else text


class _Representer(RoundTripRepresenter):
    def represent_text(self, text: str) -> Any:
        style = '"' if _NO_TEXT.fullmatch(text) else None
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)


_Representer.add_representer(str, _Representer.represent_text)


def _round_trip(text: str) -> YAML:
    yaml = YAML()
    yaml.Representer = _Representer
    yaml.preserve_quotes = True
    yaml.width = _UNWRAPPED
    first_item = re.search(r"(?m)^( *)- ", text)
    offset = len(first_item[1]) if first_item else 2
    yaml.indent(mapping=2, sequence=offset + 2, offset=offset)
    return yaml
