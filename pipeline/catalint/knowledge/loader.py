"""Loading the built-in knowledge files, with the user's own on top."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from catalint.knowledge.base import OTHER, Knowledge
from catalint.knowledge.schema import KnowledgeFile
from catalint.model.errors import InputError
from catalint.model.settings.yaml_file import parse_yaml, read_yaml, validated

_DATA = Path(__file__).parent / "data"


def load_knowledge(extensions: Sequence[Path] = ()) -> Knowledge:
    """Each extension adds to mappings and lists, and replaces single values."""
    content, knowledge = _built_in()
    for path in extensions:
        addition = read_yaml(path)
        defined = _defined_families(addition, knowledge)
        # A user's own definition replaces one of ours that only names columns.
        kept = {
            name: entry
            for name, entry in content["families"].items()
            if name not in defined or name in knowledge.own_families
        }
        content = _merged(content | {"families": kept}, addition)
        knowledge = _checked(content, path.name, knowledge.own_families | defined)
    return knowledge


def _defined_families(addition: Any, knowledge: Knowledge) -> set[str]:
    families = addition.get("families") if isinstance(addition, dict) else None
    return {
        name
        for name, entry in (families.items() if isinstance(families, dict) else ())
        if isinstance(entry, dict) and "requires" in entry
        if name not in knowledge.families or knowledge.families[name].as_printed
    } - {OTHER}


@cache
def _built_in() -> tuple[dict[str, Any], Knowledge]:
    content: dict[str, Any] = {}
    for path in sorted(_DATA.rglob("*.yaml")):
        content = _merged(content, parse_yaml(path.read_text(encoding="utf-8")))
    return content, _checked(content, "built-in knowledge")


def _checked(content: dict[str, Any], file: str, own: frozenset[str] = frozenset()) -> Knowledge:
    knowledge = Knowledge(validated(KnowledgeFile, content, file), own)
    if fault := next(knowledge.faults(), None):
        raise InputError(file, fault)
    return knowledge


def _merged(base: Any, addition: Any, key: object = None) -> Any:
    if isinstance(base, dict) and isinstance(addition, dict):
        return base | {k: _merged(base.get(k), value, k) for k, value in addition.items()}
    # These two lists are single values: a range and a dimension's powers.
    if isinstance(base, list) and isinstance(addition, list) and key not in ("factor", "powers"):
        return base + [item for item in addition if item not in base]
    return addition
