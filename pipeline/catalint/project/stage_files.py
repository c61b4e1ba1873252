"""What one DVC stage leaves for the next: its records as JSON, and finished files."""

import json
from collections.abc import Callable, Hashable, Mapping
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, cast, get_args, get_origin, get_type_hints

from catalint.model.errors import InputError
from catalint.model.interval import Interval
from catalint.model.records import Observation
from catalint.model.stages import Normalized

SCHEMA_VERSION = 1

Record = TypeVar("Record")
# Turns parsed JSON back into a record; None where JSON's own type is right already.
Decoder = Callable[[Any], Any] | None


def write_record(path: Path, record: object) -> None:
    """Records are NamedTuples, which JSON writes as lists of their fields."""
    content = {"schema_version": SCHEMA_VERSION, "record": record}
    text = json.dumps(content, separators=(",", ":"), default=lambda i: (i.low, i.high))
    write_files(path.parent, {path.name: text.encode()})


def read_record(path: Path, kind: type[Record]) -> Record:
    try:
        content = json.loads(path.read_bytes())
        decode = _decoder(cast(Hashable, kind))
        if content["schema_version"] == SCHEMA_VERSION and decode:
            record: Record = decode(content["record"])
            return record
    except (OSError, ValueError, LookupError, TypeError):
        pass
    raise InputError(str(path), "is absent, or from another version; run `dvc repro --force`")


def write_normalized(path: Path, normalized: Normalized) -> None:
    """Rows hold their observations' ids in the file, and share them again when it is read."""
    write_record(path, _with_cells(normalized, lambda observation: observation.id))


def read_normalized(path: Path) -> Normalized:
    normalized = read_record(path, Normalized)
    return _with_cells(normalized, normalized.observations.__getitem__)


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def read_files(folder: Path) -> dict[str, bytes]:
    paths = sorted(filter(Path.is_file, folder.rglob("*")))
    if not paths:
        raise InputError(str(folder), "holds no files; run `dvc repro`")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _with_cells(normalized: Normalized, convert: Callable[[Any], Any]) -> Normalized:
    rows = [
        row._replace(
            cells={quantity: convert(cell) for quantity, cell in row.cells.items()},
            repeats=tuple(map(convert, row.repeats)),
        )
        for row in normalized.rows
    ]
    return normalized._replace(rows=rows)


@cache
def _decoder(hint: Any) -> Decoder:
    origin, arguments = get_origin(hint), get_args(hint)
    if hint is Interval:
        return lambda ends: Interval(*ends)
    if hasattr(hint, "_fields"):
        fields = _fields_decoder(list(get_type_hints(hint).values()), hint._make)
        if hint is Observation:
            return lambda stored: stored if isinstance(stored, int) else fields(stored)
        return fields
    if origin in (Union, UnionType):
        inner = _decoder(next(kind for kind in arguments if kind is not NoneType))
        return inner and (lambda stored: None if stored is None else inner(stored))
    if origin is tuple and Ellipsis not in arguments:
        return _fields_decoder(list(arguments), tuple)
    if origin in (list, tuple):
        item = _decoder(arguments[0])
        return (lambda stored: origin(map(item, stored))) if item else origin
    if origin is dict and (value := _decoder(arguments[1])):
        return lambda stored: {key: value(entry) for key, entry in stored.items()}
    return None


def _fields_decoder(hints: list[Any], make: Callable[[list[Any]], Any]) -> Callable[[Any], Any]:
    nested = [(index, decode) for index, hint in enumerate(hints) if (decode := _decoder(hint))]

    def decode_fields(stored: list[Any]) -> Any:
        for index, decode in nested:
            stored[index] = decode(stored[index])
        return make(stored)

    return decode_fields
