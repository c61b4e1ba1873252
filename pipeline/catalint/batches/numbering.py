"""Observations are numbered from 0 in a source, then through its batch and the release."""

from collections.abc import Container, Iterable

from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Finding, Location
from catalint.model.records.stages import Normalized


def joined(sources: Iterable[Normalized]) -> Normalized:
    whole = Normalized([], [], [], [], [], [])
    for source in sources:
        moved = _moved(source, len(whole.observations), len(whole.rows))
        for records, more in zip(whole, moved, strict=True):
            records.extend(more)  # type: ignore[attr-defined]
    return whole


def _moved(source: Normalized, by: int, rows_by: int) -> Normalized:
    if not by and not rows_by:
        return source
    observations = [Observation._make((o.id + by, *o[1:])) for o in source.observations]
    rows = [
        row._replace(
            id=row.id + rows_by,
            cells={quantity: observations[cell.id] for quantity, cell in row.cells.items()},
            repeats=tuple(observations[cell.id] for cell in row.repeats),
        )
        for row in source.rows
    ]
    parts = [
        part._replace(
            row=part.row + rows_by, multiplier_observation=_plus(part.multiplier_observation, by)
        )
        for part in source.parts
    ]
    findings = [renumbered(finding, by) for finding in source.findings]
    return Normalized(source.sources, source.tables, observations, rows, parts, findings)


def renumbered(finding: Finding, by: int) -> Finding:
    places = (at._replace(observation=_plus(at.observation, by)) for at in finding.locations)
    return finding._replace(locations=tuple(places)) if by else finding


def seen_from(finding: Finding, sources: Container[str], first: int) -> Finding:
    """In a batch's own numbers. Of a place elsewhere, only what it prints and where is left."""

    def own(at: Location) -> Location:
        if at.source in sources:
            return at._replace(observation=_plus(at.observation, -first))
        return at._replace(observation=None, block=None)

    return finding._replace(locations=tuple(map(own, finding.locations)), constraints=())


def _plus(number: int | None, by: int) -> int | None:
    return None if number is None else number + by
