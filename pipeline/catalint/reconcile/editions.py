"""Ranking the editions, and giving each its maker."""

from collections import Counter
from typing import NamedTuple

from catalint.model.errors import InputError
from catalint.model.language.edition_names import undated, year_in
from catalint.model.records.catalog import Edition, Source
from catalint.model.records.dataset import may_be_one_maker
from catalint.model.records.stages import Normalized
from catalint.model.settings.config import CONFIG_FILE, Config, SourceConfig
from catalint.reconcile.overlaps import Overlaps


class Standing(NamedTuple):
    """What is known of an edition before it is ranked."""

    year: int
    parts: int
    name: str
    # As configured.
    maker: str
    # The editions that list some of the same parts, and may be of the same maker.
    kin: tuple[str, ...]
    # The entry of catalogs.yaml whose file is gone, and had this one's name but for the year.
    predecessor: SourceConfig | None


def find_standings(
    normalized: Normalized, groups: dict[str, list[Source]], overlaps: Overlaps, config: Config
) -> dict[str, Standing]:
    parts = Counter(normalized.rows[part.row].source for part in normalized.parts)
    makers = {
        name: next((source.manufacturer for source in group if source.manufacturer), "")
        for name, group in groups.items()
    }
    entered = {entry.file for entry in config.sources}
    present = {source.name for source in normalized.sources}
    gone = {undated(entry.file): entry for entry in unmatched_entries(present, config)}
    standings = {}
    for name, group in groups.items():
        kin = (
            other
            for other in groups
            if may_be_one_maker(makers[name], makers[other])
            and any(part.same for part in overlaps.get((name, other), ()))
        )
        former = (gone.get(undated(s.name)) for s in group if s.name not in entered)
        standings[name] = Standing(
            year_in(name) or year_in(*(source.name for source in group)),
            max(parts[source.name] for source in group),
            name,
            makers[name],
            tuple(kin),
            next(filter(None, former), None),
        )
    return standings


def unmatched_entries(present: set[str], config: Config) -> list[SourceConfig]:
    return [entry for entry in config.sources if entry.file not in present]


def rank_editions(
    groups: dict[str, list[Source]], standings: dict[str, Standing], config: Config
) -> list[Edition]:
    ranked = [name for name in _order(standings, config.precedence) if name in groups]
    return [
        Edition(
            name,
            _maker(standings[name], standings),
            rank,
            tuple(sorted(source.name for source in groups[name])),
            name not in config.precedence
            or not all(config.source(source.name).edition for source in groups[name]),
        )
        for rank, name in enumerate(ranked)
    ]


def ranked_together(
    editions: list[Edition], standings: dict[str, Standing], config: Config
) -> list[Edition]:
    """Editions that were ranked in separate batches, in one order."""
    taken = {*standings, *(entry.edition for entry in config.sources if entry.edition)}
    for name in config.precedence:
        if name not in taken:
            raise InputError(
                CONFIG_FILE,
                f"precedence names {name!r}, which is no edition; the editions are "
                + ", ".join(sorted(taken)),
            )
    named = {edition.name: edition for edition in editions}
    ranked = (named[name] for name in _order(standings, config.precedence) if name in named)
    return [edition._replace(rank=rank) for rank, edition in enumerate(ranked)]


def _order(standings: dict[str, Standing], precedence: tuple[str, ...]) -> list[str]:
    """`precedence` first, then by year and size; but a later edition goes before its elder."""
    front, rest = list(dict.fromkeys(precedence)), list[str]()
    unlisted = (standing for standing in standings.values() if standing.name not in precedence)
    for edition in sorted(unlisted, key=lambda standing: standing[:3]):
        elders = {
            other
            for other in edition.kin
            if other not in precedence or standings[other].year < edition.year
        }
        if (former := edition.predecessor) and former.edition and former.edition not in standings:
            elders.add(former.edition)
        if places := [place for place, name in enumerate(front) if name in elders]:
            front.insert(places[0], edition.name)
        else:
            rest.insert(0, edition.name)
    return front + rest


def _maker(edition: Standing, standings: dict[str, Standing]) -> str:
    """Its own, or the one maker of the editions that it follows."""
    if edition.maker:
        return edition.maker
    if edition.predecessor and edition.predecessor.manufacturer:
        return edition.predecessor.manufacturer
    makers = {maker.casefold(): maker for kin in edition.kin if (maker := standings[kin].maker)}
    return makers.popitem()[1] if len(makers) == 1 else ""
