"""report.html: one file that loads nothing, and runs no script but its own."""

import base64
import hashlib
import json
from collections.abc import Sequence
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from catalint.model.dataset import Dataset
from catalint.model.document import Document
from catalint.model.stages import Normalized
from catalint.model.wording import words
from catalint.report import phrases, sources
from catalint.report.crops import Crops
from catalint.report.details import describe
from catalint.report.excerpts import Excerpts
from catalint.report.marking import readable
from catalint.report.witnesses import Witnesses

# Joined in this order into one script.
SCRIPTS = ("dom", "decisions", "charts", "excerpts", "form", "finding", "filters", "main")
STYLES = ("page", "finding", "print")


def render_page(
    documents: list[Document], normalized: Normalized, dataset: Dataset, paths: Sequence[Path]
) -> str:
    script = "\n".join(_asset(f"{name}.js") for name in SCRIPTS)
    style = "\n".join(_asset(f"{name}.css") for name in STYLES)
    environment = Environment(
        autoescape=True,
        optimized=False,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"words": words, "readable": readable}
    return environment.from_string(_asset("report.html")).render(
        policy=f"default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; "
        f"script-src '{_digest(script)}'; style-src '{_digest(style)}'",
        script=Markup(script),
        style=Markup(style),
        data=Markup(_data(documents, normalized, dataset, paths)),
        findings=dataset.findings,
        metrics=dataset.metrics,
        editions=dataset.editions,
        unmapped=[table for table in normalized.tables if table.status == "unmapped"],
        phrases=phrases,
        sources=sources,
    )


def _data(
    documents: list[Document], normalized: Normalized, dataset: Dataset, paths: Sequence[Path]
) -> str:
    crops = Crops(paths)
    excerpts, witnesses = Excerpts(documents, normalized, crops), Witnesses(normalized, dataset)
    content = {
        "findings": [describe(finding, excerpts, witnesses) for finding in dataset.findings],
        "sources": [document.source for document in documents],
        "rows": excerpts.rows,
        "images": crops.images(),
    }
    text = json.dumps(content, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    # Without a "<", no text can close the element that holds the data.
    return text.replace("<", "\\u003c")


def _asset(name: str) -> str:
    return (files("catalint.report") / "assets" / name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
