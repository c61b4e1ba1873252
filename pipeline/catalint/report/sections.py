"""What the page shows of one batch of sources, and the sections of all batches as one."""

from collections.abc import Container, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from catalint.model.records.dataset import Dataset, Json
from catalint.model.records.document import Document
from catalint.model.records.findings import Finding
from catalint.model.records.stages import Normalized
from catalint.report.crops import Crops
from catalint.report.details import describe
from catalint.report.excerpts import Excerpts
from catalint.report.parts import Inventory, inventory, packed_parts
from catalint.report.readings import Readings
from catalint.report.witnesses import Witnesses


class Section(NamedTuple):
    # Their excerpts have the numbers of `rows` and `images`.
    findings: list[Json]
    rows: list[list[Any]]
    images: list[str]
    readings: dict[str, Json]
    inventory: Inventory


def section(
    documents: list[Document], normalized: Normalized, dataset: Dataset, paths: Sequence[Path] = ()
) -> Section:
    """`paths` are the source files, for crops of PDF pages."""
    crops = Crops(paths)
    excerpts, witnesses = Excerpts(documents, normalized, crops), Witnesses(normalized, dataset)
    return Section(
        [describe(finding, excerpts, witnesses) for finding in dataset.findings],
        excerpts.rows,
        crops.images(),
        Readings(documents, normalized, dataset).by_source(),
        inventory(dataset.listing, normalized.observations),
    )


def page_data(sections: list[Section], findings: list[Finding], new: Container[str]) -> Json:
    described: dict[str, Json] = {}
    rows: list[list[Any]] = []
    images: list[str] = []
    for own in sections:
        for finding in own.findings:
            excerpts = [_moved(each, len(rows), len(images)) for each in finding["excerpts"]]
            described[finding["id"]] = finding | {"excerpts": excerpts, "new": finding["id"] in new}
        rows += own.rows
        images += own.images
    readings = dict(sorted(entry for own in sections for entry in own.readings.items()))
    return {
        "findings": [described[finding.id] for finding in findings],
        "sources": list(readings),
        "rows": rows,
        "images": images,
        "readings": readings,
        "parts": packed_parts([own.inventory for own in sections]),
    }


def _moved(excerpt: Json, rows: int, images: int) -> Json:
    moved = excerpt | {"crops": [c | {"image": c["image"] + images} for c in excerpt["crops"]]}
    return moved | {"rows": [row + rows for row in excerpt["rows"]]} if "rows" in excerpt else moved
