"""A document as JSON, for the stage files and the cache."""

import json
from typing import Any

from catalint.model.errors import InputError
from catalint.model.records.document import Box, Cell, Document, Gap, Passage, Table

SCHEMA_VERSION = 1


def document_to_json(document: Document) -> str:
    """Cells and passages are lists of their fields, which keeps the files small and quick."""
    content = {
        "schema_version": SCHEMA_VERSION,
        "source": document.source,
        "blocks": [b._asdict() if isinstance(b, Table) else b for b in document.blocks],
        "gaps": document.gaps,
    }
    return json.dumps(content, separators=(",", ":")) + "\n"


def document_from_json(text: str | bytes, file: str = "extracted document") -> Document:
    """The inverse of `document_to_json`. `file` names the text's origin in an error."""
    try:
        content = json.loads(text)
        if content["schema_version"] != SCHEMA_VERSION:
            raise InputError(file, "was written by another version of catalint; extract it again")
        return Document(
            content["source"],
            [_block(block) for block in content["blocks"]],
            tuple(
                Gap(scope, cause, remedy, tuple(pages), line, _box(box), text)
                for scope, cause, remedy, pages, line, box, text in content["gaps"]
            ),
        )
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        raise InputError(file, "is damaged; extract it again") from error


def _block(stored: Any) -> Table | Passage:
    if isinstance(stored, dict):
        rows = [
            [Cell(text, line, page, _box(box), *rest) for text, line, page, box, *rest in row]
            for row in stored["rows"]
        ]
        return Table(**stored)._replace(rows=rows)
    text, line, page, box, *rest = stored
    return Passage(text, line, page, _box(box), *rest)


def _box(stored: list[float] | None) -> Box | None:
    return None if stored is None else (stored[0], stored[1], stored[2], stored[3])
