"""Warnings for what had to be assumed about the editions, and for what that left out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from catalint.knowledge import Knowledge
from catalint.model.language.wording import counted, listed, printed, words
from catalint.model.records.catalog import Edition, Observation, Row
from catalint.model.records.findings import Finding, Location, finding_id, locate
from catalint.model.settings.config import CONFIG_FILE, Config
from catalint.reconcile.editions import Standing, unmatched_entries
from catalint.reconcile.overlaps import Overlaps, SharedPart, superseded

_MOST_SHOWN = 5
_MUCH_THE_SAME = 0.5


def unmatched_findings(present: set[str], config: Config) -> Iterator[Finding]:
    entered = {entry.file for entry in config.sources}
    others = sorted(present - entered)
    for entry in unmatched_entries(present, config):
        near = get_close_matches(entry.file, others, n=1)
        advice = (
            f"If {near[0]} is meant, rename the entry." if near else "Add the file or remove it."
        )
        yield _warning(
            "unmatched-entry",
            [entry.file],
            f"The entry for {entry.file} in {CONFIG_FILE} matches no source. {advice}",
            [Location("evidence", CONFIG_FILE, raw=entry.file)],
        )


def assumed_places(
    editions: list[Edition], standings: dict[str, Standing], config: Config
) -> Iterator[Finding]:
    """For each edition that catalogs.yaml leaves out, though it speaks of that catalog."""
    for edition in editions:
        own, sentences = standings[edition.name], []
        if own.predecessor:
            sentences.append(f"It is taken to replace {own.predecessor.file}, which is gone.")
        kin = [e for e in editions if e.name in own.kin and e.name in config.precedence]
        if edition.name not in config.precedence:
            if beaten := [other.name for other in kin if other.rank > edition.rank]:
                why = f"its year, {own.year}, is later" if own.year else "it replaces the winner"
                sentences.append(f"It shares parts with {listed(beaten)}, and wins: {why}.")
            if winners := [other.name for other in kin if other.rank < edition.rank]:
                sentences.append(
                    f"It shares parts with {listed(winners)}, and loses: its name has no later "
                    "year. Its figures for those parts are not in parts.csv."
                )
        if edition.manufacturer != own.maker:
            why = "" if sentences else f", since it shares parts with {listed(own.kin)}"
            sentences.append(f"Its maker is taken to be {edition.manufacturer}{why}.")
        if sentences:
            yield _warning(
                "assumed-edition",
                [edition.name, *sentences],
                f"{CONFIG_FILE} does not place the edition {edition.name}. {' '.join(sentences)} "
                "`catalint add --replaces`, or `manufacturer` and `precedence`, settles it.",
                [Location("evidence", source) for source in edition.sources],
            )


def passed_over(
    editions: list[Edition],
    standings: dict[str, Standing],
    overlaps: Overlaps,
    config: Config,
    knowledge: Knowledge,
) -> Iterator[Finding]:
    """Where parts.csv leaves out a different part, or keeps the higher rating on a mere guess."""
    namesakes: dict[tuple[str, str], list[SharedPart]] = defaultdict(list)
    lower: dict[tuple[str, str], list[tuple[Observation, Observation]]] = defaultdict(list)
    for old, new, shared in superseded(editions, overlaps):
        if not shared.same:
            namesakes[old.name, new.name].append(shared)
        elif _is_toss_up(standings[old.name], standings[new.name], overlaps, config):
            lower[old.name, new.name] += _lower_ratings(shared, knowledge)
    for (loser, winner), parts in namesakes.items():
        shown = parts[:_MOST_SHOWN]
        yield _warning(
            "number-shared",
            sorted((loser, winner)),
            f"{loser} and {winner} have {counted(len(parts), 'part number')} in common, such as "
            f"{parts[0].number}, but with other figures: they seem to be different parts. "
            f"parts.csv holds those of {winner}, and only edition_parts.csv those of {loser}. To "
            f"publish both, give each source its `manufacturer` or `series` in {CONFIG_FILE}.",
            [_place(row) for part in shown for row in (part.ours, part.theirs)],
        )
    for (loser, winner), found in lower.items():
        if cells := list({kept.id: (kept, left) for kept, left in found}.values()):
            kept, left = max(cells, key=lambda pair: pair[0].quantity == "torque")
            yield _warning(
                "assumed-edition",
                [winner, loser],
                f"Nothing tells whether {winner} or {loser} is later. parts.csv follows {winner}, "
                f"though {loser} is lower in {counted(len(cells), 'rating')}: {kept.part_number} "
                f"{words(kept.quantity)} is {printed(left)} there, not {printed(kept)}. "
                f"`precedence` in {CONFIG_FILE} settles it.",
                [locate(cell, "evidence") for pair in cells[:_MOST_SHOWN] for cell in pair],
            )


def _is_toss_up(old: Standing, new: Standing, overlaps: Overlaps, config: Config) -> bool:
    """Unlisted, of one year and of much the same parts, so that the larger need not be later."""
    return (
        old.year == new.year
        and not {old.name, new.name} & {*config.precedence}
        and len(overlaps[old.name, new.name]) >= _MUCH_THE_SAME * max(old.parts, new.parts)
    )


def _lower_ratings(
    part: SharedPart, knowledge: Knowledge
) -> Iterator[tuple[Observation, Observation]]:
    for quantity, kept in part.ours.cells.items():
        left = part.theirs.cells.get(quantity)
        if not (left and kept.interval and left.interval and knowledge.quantity(quantity).rating):
            continue
        if left.interval.low < kept.interval.low and not kept.agrees_with(left):
            yield kept, left


def _place(row: Row) -> Location:
    return locate(row.cells.get("part_number") or next(iter(row.cells.values())), "evidence")


def _warning(
    rule: str, identity: Sequence[str], message: str, locations: list[Location]
) -> Finding:
    identifier = finding_id(rule, *identity)
    return Finding(identifier, rule, "inconsistency", "warning", message, tuple(locations))
