"""The parts for the page, packed so that 50,000 of them neither bloat it nor slow its opening."""

import base64
import json
import zlib
from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import Any, NamedTuple, cast

from catalint.model.language.wording import words
from catalint.model.records.catalog import Observation
from catalint.model.records.dataset import Json
from catalint.model.records.listing import ListedPart, ListedValue, Listing, SeriesLaw

# The page unpacks one bundle to show a part. A series is never split, since its plot needs it all.
PARTS_A_BUNDLE = 400
_FIELD = "field_"
# Higher levels take three times as long, and save a tenth.
_COMPRESSION = 4

Series = tuple[str, str, str]


class _Numbered(dict[Hashable, int]):
    """Numbers each new key, so that what many values share is written once."""

    def __missing__(self, key: Hashable) -> int:
        self[key] = len(self)
        return self[key]


def called(quantity: str, label: str) -> str:
    """A quantity in words, or the printed header of a column that no quantity names."""
    return label if label and quantity.startswith(_FIELD) else words(quantity.removeprefix(_FIELD))


class Inventory(NamedTuple):
    """Of one batch. A part has the number of its group, and a group that of its bundle."""

    groups: list[Any]
    parts: list[tuple[Any, ...]]
    laws: list[SeriesLaw]
    bundles: list[str]


def packed_parts(batches: list[Inventory]) -> Json:
    """assets/inventory.js unpacks this, and names the fields of each list."""
    groups, parts, laws, bundles = Inventory([], [], [], [])
    for batch in batches:
        parts += [(name, group + len(groups), *rest) for name, group, *rest in batch.parts]
        groups += [(bundle + len(bundles), *rest) for bundle, *rest in batch.groups]
        laws += batch.laws
        bundles += batch.bundles
    return {"index": _packed({"groups": groups, "parts": parts, "laws": laws}), "bundles": bundles}


def inventory(listing: Listing, observations: list[Observation]) -> Inventory:
    by_series: dict[Series, list[ListedPart]] = defaultdict(list)
    for part in listing.parts:
        by_series[part.edition, part.kind, part.series].append(part)
    groups = _Numbered()
    index: list[tuple[Any, ...]] = []
    bundles = []
    for number, parts in enumerate(_bundled(by_series.values())):
        index += [_entry(part, number, groups) for part in parts]
        bundles.append(_packed(_bundle(parts, listing, observations)))
    return Inventory(list(groups), index, listing.laws, bundles)


def _bundled(series: Iterable[list[ListedPart]]) -> list[list[ListedPart]]:
    bundles: list[list[ListedPart]] = []
    for parts in series:
        if not bundles or len(bundles[-1]) + len(parts) > PARTS_A_BUNDLE:
            bundles.append([])
        bundles[-1] += parts
    return bundles


def _entry(part: ListedPart, bundle: int, groups: _Numbered) -> tuple[Any, ...]:
    rating = next((v for v in part.points[0].values if v.quantity == part.rating), None)
    group = (
        bundle,
        part.manufacturer,
        part.series,
        part.kind,
        part.material,
        part.edition,
        part.source,
        part.preferred,
        part.rating,
        rating.unit or "" if rating else "",
    )
    return part.part_number, groups[group], part.status, rating and rating.value


def _bundle(parts: list[ListedPart], listing: Listing, observations: list[Observation]) -> Json:
    columns, appraisals, verdicts = _Numbered(), _Numbered(), _Numbered()

    def value(v: ListedValue) -> tuple[Any, ...]:
        if v.observation is None:
            appraisal = appraisals[v.status, None, v.finding, None, None]
            return columns[v.quantity, "", v.unit], appraisal
        o = observations[v.observation]
        return (
            columns[v.quantity, o.label, v.unit, o.unit, o.source, o.page, o.block, o.inferred],
            appraisals[
                v.status, v.evidence, v.finding, v.suggestion, verdicts[listing.verdicts_of[o.id]]
            ],
            v.text if v.value is None else v.value,
            o.raw,
            o.line,
            o.row,
            o.column,
        )

    points = [[(at.condition, list(map(value, at.values))) for at in part.points] for part in parts]
    described: list[Any] = list(columns)
    return {
        "columns": [(called(*column[:2]), *column) for column in described],
        "appraisals": list(appraisals),
        "verdicts": [listing.verdicts[cast(int, index)] for index in verdicts],
        "points": points,
    }


def _packed(content: Json) -> str:
    text = json.dumps(content, allow_nan=False, separators=(",", ":"))
    return base64.b64encode(zlib.compress(text.encode(), _COMPRESSION)).decode()
