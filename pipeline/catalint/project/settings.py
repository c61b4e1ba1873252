"""Finding what users have said about their sources."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from catalint.model.errors import InputError
from catalint.model.settings.config import CONFIG_FILE, Config
from catalint.model.settings.yaml_file import read_yaml, validated

SOURCES = Path("sources")


class Settings(NamedTuple):
    config: Config
    # The user's own knowledge files.
    extensions: list[Path]


def read_settings(paths: Sequence[Path], config_file: Path | None = None) -> Settings:
    """From the file named, or else from the catalogs.yaml in one of the folders."""
    config_file = config_file or find_in(paths, CONFIG_FILE, "--config")
    if config_file is None:
        return Settings(Config(), [])
    config = validated(Config, read_yaml(config_file), config_file.name)
    return Settings(config, [config_file.parent / name for name in config.knowledge])


def find_in(paths: Sequence[Path], name: str, option: str) -> Path | None:
    """The one file of this name that is among the paths or in one of the folders."""
    candidates = (path if path.name == name else path / name for path in paths)
    first, *others = {p.resolve(): p for p in candidates if p.is_file()}.values() or [None]
    if others:
        raise InputError(
            str(others[0]), f"is a second {name} beside {first}; choose one with {option}"
        )
    return first
