"""Telling from their content which sources are translations of one another."""

from collections import defaultdict
from itertools import combinations

from catalint.knowledge import Knowledge
from catalint.model.language.edition_names import year_in
from catalint.model.records.catalog import Row, Source
from catalint.model.records.dataset import may_be_one_maker
from catalint.model.records.stages import Normalized
from catalint.model.settings.config import Config

# Translations list the same parts with the same ratings, but for their misprints and damage.
SHARED_ROWS = 0.6
AGREEING_RATINGS = 0.8


def likely_translations(
    normalized: Normalized, config: Config, knowledge: Knowledge
) -> list[tuple[str, str]]:
    """Pairs of source names, the most alike first."""
    parts: dict[str, dict[tuple[str, str], Row]] = defaultdict(dict)
    lookups: dict[str, dict[tuple[str, str], Row]] = defaultdict(dict)
    for row in normalized.rows:
        rows = lookups if knowledge.families[row.family].lookup else parts
        rows[row.source].setdefault((row.family, row.key), row)
    scored = []
    for first, second in combinations(normalized.sources, 2):
        if may_translate(first, second, config):
            ours, theirs = (parts[s.name] or lookups[s.name] for s in (first, second))
            likeness = _likeness(ours, theirs, knowledge)
            if likeness >= AGREEING_RATINGS:
                scored.append((-likeness, first.name, second.name))
    return [(first, second) for _, first, second in sorted(scored)]


def may_translate(first: Source, second: Source, config: Config) -> bool:
    """Two documents in one language, or of different years, are two editions, however alike."""
    if first.language and first.language == second.language:
        return False
    (earlier, entry), (later, _) = sorted(
        ((year_in(e.file, e.edition), e) for e in map(config.source, (first.name, second.name))),
        key=lambda dated: dated[0],
    )
    # An undated name leaves it to the languages, unless the user has named that edition already.
    if earlier != later and (earlier or entry.edition or not (first.language and second.language)):
        return False
    return may_be_one_maker(first.manufacturer, second.manufacturer)


def _likeness(
    ours: dict[tuple[str, str], Row], theirs: dict[tuple[str, str], Row], knowledge: Knowledge
) -> float:
    shared = ours.keys() & theirs.keys()
    if not shared or len(shared) < SHARED_ROWS * max(len(ours), len(theirs)):
        return 0.0
    pairs = [
        (knowledge.quantity(quantity).rating, cell.agrees_with(theirs[key].cells[quantity]))
        for key in shared
        for quantity, cell in ours[key].cells.items()
        if cell.value is not None and quantity in theirs[key].cells
    ]
    agreements = [agrees for rating, agrees in pairs if rating] or [agrees for _, agrees in pairs]
    return sum(agreements) / len(agreements) if agreements else 0.0
