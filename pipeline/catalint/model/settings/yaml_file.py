"""Reading the YAML that users write, with errors that name the file and the entry."""

import codecs
import re
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from catalint.model.errors import InputError

MAX_YAML_BYTES = 20_000_000
MAX_YAML_DEPTH = 50
MAX_YAML_NODES = 1_000_000

Model = TypeVar("Model", bound=BaseModel)

# Text copied from a web page has non-breaking spaces where YAML needs plain ones.
_PASTED_SPACE = re.compile(r"(?<![^\s:,-])\xa0")
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml_text(path: Path) -> str:
    try:
        if path.stat().st_size > MAX_YAML_BYTES:
            raise InputError(path.name, f"is larger than {MAX_YAML_BYTES // 10**6} MB")
        data = path.read_bytes()
        utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return _PASTED_SPACE.sub(" ", data.decode("utf-16" if utf16 else "utf-8-sig"))
    except OSError as error:
        raise InputError(str(path), error.strerror or "cannot be read") from None
    except UnicodeDecodeError:
        raise InputError(path.name, "is not UTF-8; save it as UTF-8") from None


def read_yaml(path: Path) -> dict[str, Any]:
    """A user's file as a mapping; an empty file gives an empty one."""
    text = read_yaml_text(path)
    try:
        _check_structure(text)
        content = parse_yaml(text)
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise InputError(path.name, f"{line}{error.problem}") from None
    except (yaml.YAMLError, ValueError, KeyError, AttributeError) as error:
        raise InputError(path.name, " ".join(f"is not valid YAML: {error}".split())) from None
    if not isinstance(content, dict | None):
        raise InputError(path.name, "must hold `key: value` entries at its top level")
    return content or {}


def parse_yaml(text: str) -> Any:
    return yaml.load(text, Loader=_Loader)


def validated(model: type[Model], content: dict[str, Any], file: str) -> Model:
    version, known = content.get("schema_version"), model.model_fields["schema_version"].default
    if isinstance(version, int) and version > known:
        raise InputError(
            file, f"has schema_version {version}, but this catalint reads {known}; upgrade catalint"
        )
    try:
        return model.model_validate(content)
    except ValidationError as error:
        first = error.errors()[0]
        cause = "unknown key" if first["type"] == "extra_forbidden" else first["msg"]
        entry = ".".join(map(str, first["loc"]))
        message = ": ".join(filter(None, (entry, cause.removeprefix("Value error, "))))
        raise InputError(file, " ".join(message.split())) from None


def _check_structure(text: str) -> None:
    """Refuse what would overflow the parser's stack, blow up through aliases or lose an entry."""
    keys: list[list[str | None] | None] = []
    sizes: dict[str | None, int] = {}
    starts: list[tuple[str | None, int]] = []
    nodes = 0
    for event in yaml.parse(text, Loader=_Loader):
        if isinstance(event, yaml.NodeEvent):
            alias = isinstance(event, yaml.AliasEvent)
            if alias and any(anchor == event.anchor for anchor, _ in starts):
                raise ValueError("an alias refers to itself")
            nodes += sizes.get(event.anchor, 1) if alias else 1
            if keys and keys[-1] is not None:
                keys[-1].append(getattr(event, "value", None))
        if isinstance(event, yaml.CollectionStartEvent):
            keys.append([] if isinstance(event, yaml.MappingStartEvent) else None)
            starts.append((event.anchor, nodes))
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = starts.pop()
            sizes[anchor] = nodes - start + 1
            _refuse_repeats((keys.pop() or [])[::2])
        if len(keys) > MAX_YAML_DEPTH or nodes > MAX_YAML_NODES:
            raise ValueError("it nests too deeply or holds too many entries")


def _refuse_repeats(keys: list[str | None]) -> None:
    seen: set[str] = set()
    for key in filter(None, keys):
        if key in seen:
            raise ValueError(f"the key {key!r} stands twice in one mapping")
        seen.add(key)
