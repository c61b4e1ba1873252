"""Giving a new edition the entry of the old one, and its place in `precedence`."""

from copy import deepcopy
from itertools import count
from pathlib import Path

from catalint.extract.source import Source
from catalint.model.errors import InputError
from catalint.model.language.edition_names import stem_without_language
from catalint.model.settings.config import CONFIG_FILE, Config, SourceConfig
from catalint.project.config_file import ConfigFile


def carry_over(config: ConfigFile, old: str, file: Path, staying: set[str]) -> list[str]:
    """Returns the keys carried over. `staying` are the files that remain among the sources."""
    before, name = config.stored.source(old), Source(file).name
    if name != old and any(entry.file == name for entry in config.stored.sources):
        raise InputError(CONFIG_FILE, f"has an entry for {name} already; remove it first")
    former = _edition_of(before)
    # The old file itself may stay, or its translations.
    remaining = [
        n for n in sorted(staying - {name}) if _edition_of(config.stored.source(n)) == former
    ]
    edition = _new_edition(config.stored, before.model_copy(update={"file": name}), former, staying)

    entry = config.entry(old)
    if old in staying:
        copied, entry = entry, config.entry(name)
        for key in (key for key in copied if key != "file"):
            entry[key] = deepcopy(copied[key])
    entry["file"], entry["edition"] = name, edition
    if Path(old).suffix.casefold() != file.suffix.casefold():
        entry.pop("delimiter", None)
        entry.pop("regions", None)
    if "encoding" in entry and _is_utf8(file):
        del entry["encoding"]

    for other in remaining:
        config.entry(other)["edition"] = former
    _rank(config, edition, former, both=bool(remaining))
    return [key for key in entry if key not in ("file", "edition")]


def _rank(config: ConfigFile, edition: str, former: str, *, both: bool) -> None:
    """The new edition takes the former's place, and the former follows it if both stay."""
    if both and former not in config.stored.precedence:
        config.content.setdefault("precedence", []).append(former)
    ranks = config.content.get("precedence", [])
    if former not in ranks or former == edition:
        return
    place = ranks.index(former)
    if edition in ranks:
        if not both:
            del ranks[place]
    elif both:
        ranks.insert(place, edition)
    else:
        ranks[place] = edition


def _language(entry: SourceConfig) -> str:
    """As configured, or the two letters that end the file's name."""
    ending = Path(entry.file).stem[-3:]
    return entry.language or (ending[1:] if ending[1:].isalpha() else "")


def _edition_of(entry: SourceConfig) -> str:
    return entry.edition or stem_without_language(entry.file, _language(entry))


def _new_edition(config: Config, new: SourceConfig, former: str, staying: set[str]) -> str:
    """Named after its file. It joins an edition of that name only as another translation."""
    others = [config.source(name) for name in staying - {new.file}]
    stem = stem_without_language(new.file, _language(new))
    languages = {_language(other) for other in others if _edition_of(other) == stem}
    if not languages or (stem != former and not languages & {_language(new), ""}):
        return stem
    taken = set(map(_edition_of, others))
    return next(name for n in count(2) if (name := f"{stem}-{n}") not in taken)


def _is_utf8(file: Path) -> bool:
    try:
        return "\0" not in file.read_bytes().decode()
    except UnicodeDecodeError:
        return False
