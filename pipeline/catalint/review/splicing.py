"""Changing entries of decisions.yaml in its text, so that all else stays as the user wrote it.

Round-trip YAML libraries tie a comment to the entry before it, and drop it with that entry.
"""

import re
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any

import yaml

from catalint.model.settings.decisions import Decision, Decisions

_UNWRAPPED = 1 << 30


def spliced(text: str, stored: Decisions, changes: Mapping[str, Decision | None]) -> str | None:
    """A change of None removes an entry. Gives None unless the entries stand as a block list."""
    root = yaml.compose(text, yaml.SafeLoader)
    nodes = next((v for k, v in root.value if k.value == "decisions"), None) if root else None
    if not isinstance(nodes, yaml.SequenceNode) or nodes.flow_style:
        return None
    indent = " " * nodes.start_mark.column
    pieces, done = [], 0
    for node, decision in zip(nodes.value, stored.decisions, strict=True):
        start = text.rfind(f"\n{indent}-", 0, node.start_mark.index) + 1
        end = text.index("\n", _last_character(node)) + 1
        entry = text[start:end]
        if decision.finding in changes:
            entry = _indented([*comments(entry), *_lines(changes[decision.finding])], indent)
        pieces += [text[done:start], entry]
        done = end
    known = {decision.finding for decision in stored.decisions}
    added = (line for id_, change in changes.items() if id_ not in known for line in _lines(change))
    return "".join([*pieces, _indented(added, indent), text[done:]])


def rewritten(text: str, decisions: Decisions) -> str:
    """The whole file anew, under the comments of the old one."""
    head = [*comments(text), f"schema_version: {decisions.schema_version}", "decisions:"]
    entries = (line for decision in decisions.decisions for line in _lines(decision))
    return _indented(head, "") + _indented(entries, "  ")


def comments(text: str) -> list[str]:
    """A comment is what stands between the tokens, or after the sign that opens a block of text."""
    gaps = []
    for token, following in pairwise(yaml.scan(text, yaml.SafeLoader)):
        if getattr(token, "style", None) in ("|", ">"):
            gaps.append(text[token.start_mark.index :].partition("\n")[0])
        gaps.append(text[token.end_mark.index : following.start_mark.index])
    return re.findall("#.*", "\n".join(gaps))


def _last_character(node: yaml.Node) -> int:
    """A block's own end lies beyond the comments that follow it, so go by its last leaf."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        node = last[1] if isinstance(node, yaml.MappingNode) else last
    return int(node.end_mark.index) - 1


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def represent_text(self, text: str) -> yaml.Node:
        return self.represent_scalar(
            "tag:yaml.org,2002:str", text, None if text.isprintable() else '"'
        )

    def represent_number(self, number: float) -> yaml.Node:
        return (
            self.represent_int(int(number)) if number.is_integer() else self.represent_float(number)
        )


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(float, _Dumper.represent_number)


def _lines(decision: Decision | None) -> list[str]:
    if decision is None:
        return []
    entry: dict[str, Any] = decision.model_dump(exclude_defaults=True)
    text = yaml.dump([entry], Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=_UNWRAPPED)
    return text.splitlines()


def _indented(lines: Iterable[str], indent: str) -> str:
    return "".join(f"{indent}{line}\n" for line in lines)
