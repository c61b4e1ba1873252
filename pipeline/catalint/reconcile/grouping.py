"""Grouping sources into editions, and naming them."""

from itertools import takewhile
from pathlib import PurePath

from catalint.knowledge import Knowledge
from catalint.model.language.edition_names import stem_without_language
from catalint.model.records.catalog import Source
from catalint.model.records.stages import Normalized
from catalint.model.settings.config import Config
from catalint.reconcile.translations import likely_translations, may_translate


def group_sources(
    normalized: Normalized, config: Config, knowledge: Knowledge
) -> dict[str, list[Source]]:
    """The sources of each edition, by its name."""
    named: dict[str, list[Source]] = {}
    taken = {entry.edition for entry in config.sources if entry.edition}
    for group in _groups(normalized, config, knowledge):
        name = _configured_name(group, config) or _new_name(group, taken)
        taken.add(name)
        named[name] = group
    return named


def _groups(normalized: Normalized, config: Config, knowledge: Knowledge) -> list[list[Source]]:
    configured: dict[str, list[Source]] = {}
    group_of: dict[str, list[Source]] = {}
    for source in normalized.sources:
        edition = config.source(source.name).edition
        group_of[source.name] = configured.setdefault(edition, []) if edition else []
        group_of[source.name].append(source)
    for first, second in likely_translations(normalized, config, knowledge):
        ours, theirs = group_of[first], group_of[second]
        both_named = _configured_name(ours, config) and _configured_name(theirs, config)
        if ours is theirs or both_named:
            continue
        if all(may_translate(a, b, config) for a in ours for b in theirs):
            ours += theirs
            group_of |= {source.name: ours for source in theirs}
    return list({id(group): group for group in group_of.values()}.values())


def _configured_name(group: list[Source], config: Config) -> str | None:
    return next(filter(None, (config.source(source.name).edition for source in group)), None)


def _new_name(group: list[Source], taken: set[str]) -> str:
    """What the files' names share, without a language code."""
    stems = sorted(stem_without_language(source.name, source.language) for source in group)
    first_file = min(source.name for source in group)
    alike = takewhile(lambda pair: pair[0] == pair[1], zip(stems[0], stems[-1], strict=False))
    shared = "".join(letter for letter, _ in alike).rstrip("-_. ")
    names = (shared if len(shared) > 2 else stems[0], PurePath(first_file).stem, first_file)
    return next((name for name in names if name and name not in taken), f"{first_file} edition")
