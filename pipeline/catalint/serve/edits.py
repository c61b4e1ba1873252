"""The changes that the page makes to catalogs.yaml."""

from typing import Any

from ruamel.yaml.comments import CommentedMap, CommentedSeq

from catalint.model.errors import InputError
from catalint.model.settings.config import CONFIG_FILE, Region, Strict, TableOverride
from catalint.project.config_file import ConfigFile


class OverrideEdit(Strict):
    """An override that says nothing but its `match` and `page` is removed."""

    source: str
    override: TableOverride
    # The override that the page showed, so that a change made since is not overwritten.
    seen: TableOverride | None = None

    def apply(self, file: ConfigFile) -> None:
        wanted, stored = self.override, file.stored.source(self.source).tables
        scope = TableOverride(match=wanted.match, page=wanted.page)
        old = next((o for o in stored if (o.match, o.page) == (scope.match, scope.page)), None)
        if old and old != self.seen:
            cause = f"has another override for “{old.match}”; reload the page, or match other words"
            raise InputError(CONFIG_FILE, cause)
        if old and wanted == scope:
            _remove(file, self.source, "tables", stored.index(old))
        elif old:
            _update(file.entry(self.source)["tables"][stored.index(old)], _content(wanted))
        elif wanted != scope:
            # The first override that matches a table is the one that counts.
            _listed(file, self.source, "tables").insert(
                0, _update(CommentedMap(), _content(wanted))
            )


class RegionEdit(Strict):
    source: str
    region: Region
    remove: bool = False

    def apply(self, file: ConfigFile) -> None:
        stored = file.stored.source(self.source).regions
        if self.remove and self.region in stored:
            _remove(file, self.source, "regions", stored.index(self.region))
        elif not self.remove and self.region not in stored:
            box = [int(edge) if edge.is_integer() else edge for edge in self.region.box]
            region = CommentedMap(page=self.region.page, box=box)
            region.fa.set_flow_style()
            _listed(file, self.source, "regions").append(region)


def _content(override: TableOverride) -> dict[Any, Any]:
    return override.model_dump(exclude_defaults=True)


def _listed(file: ConfigFile, source: str, key: str) -> Any:
    entry = file.entry(source)
    if not entry.get(key):
        entry[key] = CommentedSeq()
        entry.fa.set_block_style()
    return entry[key]


def _remove(file: ConfigFile, source: str, key: str, index: int) -> None:
    entry = file.entry(source)
    del entry[key][index]
    if not entry[key]:
        del entry[key]


def _update(mapping: CommentedMap, content: dict[Any, Any]) -> CommentedMap:
    """Key by key, so that what stays keeps its comments and its quotes."""
    for key in [key for key in mapping if key not in content]:
        del mapping[key]
    for key, value in content.items():
        if isinstance(value, dict):
            if key not in mapping:
                mapping[key] = CommentedMap()
                if key != "columns":
                    mapping[key].fa.set_flow_style()
            _update(mapping[key], value)
        elif mapping.get(key) != value:
            mapping[key] = value
    return mapping
