"""Findings as rows of the dataset's tables."""

from typing import Annotated, NamedTuple

from catalint.model.records.findings import Kind, Role, Severity, Status


class FindingRow(NamedTuple):
    id: Annotated[str, "Follows what is wrong, not where it stands."]
    rule: Annotated[str, "What found it."]
    kind: Annotated[Kind, "What sort of fault it is."]
    severity: Annotated[Severity, "Shown to be wrong, needs a person, or only a note."]
    message: Annotated[str, "The note for people."]
    series: Annotated[str | None, "The series that it is about."]
    slip: Annotated[str | None, "The kind of slip that it looks like."]
    status: Annotated[Status, "What a reviewer made of it."]
    reason: Annotated[str | None, "The reviewer's reason."]


class LocationRow(NamedTuple):
    id: Annotated[str, "The finding."]
    role: Annotated[Role, "Whether this place is suspected, or only evidence."]
    source: Annotated[str, "The name of the file."]
    line: Annotated[int | None, "The line of a text or the row of a sheet, from 1."]
    page: Annotated[int | None, "The page of a PDF, from 1."]
    part_number: Annotated[str | None, "The first part that the cell describes."]
    quantity: Annotated[str | None, "What it was read as."]
    raw: Annotated[str | None, "As it stands in the source."]
    expected: Annotated[float | None, "What would satisfy the checks, in `unit`."]
    corrected: Annotated[float | None, "What a reviewer accepted, in `unit`."]
    unit: Annotated[str | None, "The unit that it is printed in."]
    observation: Annotated[int | None, "The cell, where it is an observation."]
