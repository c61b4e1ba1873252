"""Which sources must be reconciled and checked together. All others are independent."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

from catalint.model.language.edition_names import undated
from catalint.model.records.catalog import Source
from catalint.model.records.dataset import may_be_one_maker
from catalint.model.records.stages import Normalized
from catalint.model.settings.config import Config


class Outline(NamedTuple):
    """What tells whether a source has to do with another."""

    source: Source
    # All that its parts may be called; without parts, the keys of its look-up tables.
    names: tuple[str, ...]
    observations: int


def outline(normalized: Normalized) -> Outline:
    rows, names = normalized.rows, set[str]()
    for part in normalized.parts:
        row = rows[part.row]
        names |= {part.part_number, row.key, f"{row.series} {part.part_number}".strip()}
    names = names or {f"{row.family}: {row.key}" for row in rows}
    return Outline(normalized.sources[0], tuple(sorted(names)), len(normalized.observations))


def related(outlines: Sequence[Outline], config: Config) -> list[list[str]]:
    """The sources of one maker or edition, with those of no known maker that list the same."""
    of_maker: dict[str, list[str]] = defaultdict(list)
    of_edition: dict[str, list[str]] = defaultdict(list)
    listing: dict[str, list[str]] = defaultdict(list)
    unowned = {name for each in outlines if not each.source.manufacturer for name in each.names}
    for source, names, _ in outlines:
        if source.manufacturer:
            of_maker[source.manufacturer].append(source.name)
        if edition := config.source(source.name).edition:
            of_edition[edition].append(source.name)
        for name in unowned.intersection(names):
            listing[name].append(source.name)
    spellings = (
        of_maker[one] + of_maker[other]
        for one, other in combinations(of_maker, 2)
        if may_be_one_maker(one, other)
    )
    alone = ([each.source.name] for each in outlines)
    return connected(
        [*alone, *of_maker.values(), *spellings, *of_edition.values(), *listing.values()]
    )


def connected(ties: Iterable[Sequence[str]]) -> list[list[str]]:
    """Joins the ties that share a member. The groups and their members are sorted."""
    group_of: dict[str, set[str]] = {}
    for tie in ties:
        groups = [group_of.setdefault(name, {name}) for name in tie]
        largest = max(groups, key=len)
        for group in groups:
            if group is not largest:
                largest |= group
                group_of |= dict.fromkeys(group, largest)
    return sorted(map(sorted, {id(group): group for group in group_of.values()}.values()))


def own_config(config: Config, batch: Sequence[str], present: set[str]) -> Config:
    """Without what concerns other batches alone, so that changing that leaves this one cached."""
    stems = set(map(undated, batch))
    own = [
        entry
        for entry in config.sources
        if entry.file in batch
        or (entry.file not in present and (entry.edition or undated(entry.file) in stems))
    ]
    foreign = {entry.edition for entry in config.sources} - {entry.edition for entry in own}
    precedence = tuple(name for name in config.precedence if name not in foreign)
    return Config(sources=tuple(own), precedence=precedence)
