"""report.html: one file that loads nothing, and runs no script but its own."""

import base64
import hashlib
import json
import re
from collections.abc import Container, Sequence
from html import escape, unescape
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from catalint.model.dataset import Dataset, Json
from catalint.model.document import Document
from catalint.model.stages import Normalized
from catalint.model.wording import words
from catalint.report import phrases, sources
from catalint.report.crops import Crops
from catalint.report.details import describe
from catalint.report.excerpts import Excerpts
from catalint.report.marking import readable
from catalint.report.parts import packed_parts
from catalint.report.readings import Readings
from catalint.report.witnesses import Witnesses

# Joined in this order into one script.
SCRIPTS = (
    *("dom", "address", "charts"),
    *(f"findings/{name}" for name in ("decisions", "excerpts", "form", "finding", "filters")),
    *("findings/many", "findings/list"),
    *("parts/inventory", "parts/part", "parts/list"),
    *("sources", "coverage", "main"),
)
STYLES = ("page", "findings/finding", "parts/parts", "sources", "print")
_POLICY = re.compile(r'(?<=<meta http-equiv="Content-Security-Policy" content=")[^"]*')


def render_page(
    documents: list[Document],
    normalized: Normalized,
    dataset: Dataset,
    paths: Sequence[Path],
    new: Container[str],
) -> str:
    script = "\n".join(_asset(f"{name}.js") for name in SCRIPTS)
    style = "\n".join(_asset(f"{name}.css") for name in STYLES)
    readings = Readings(documents, normalized, dataset).by_source()
    data = _findings(documents, normalized, dataset, paths, new) | {
        "readings": readings,
        "parts": packed_parts(dataset.listing, normalized.observations),
    }
    environment = Environment(
        loader=FunctionLoader(_asset),
        autoescape=True,
        optimized=False,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"words": words, "readable": readable}
    environment.tests["lossy"] = sources.has_loss
    return environment.get_template("report.html").render(
        policy=f"default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; "
        f"script-src '{_digest(script)}'; style-src '{_digest(style)}'; connect-src 'none'",
        script=Markup(script),
        style=Markup(style),
        data=_embedded(data),
        readings=readings,
        new=new,
        findings=dataset.findings,
        metrics=dataset.metrics,
        editions=dataset.editions,
        phrases=phrases,
        sources=sources,
    )


def extended(page: str, additions: Markup) -> str:
    """The page with more scripts and styles, and leave to load from the server that sends it."""

    def relaxed(policy: re.Match[str]) -> str:
        text = unescape(policy[0]).replace("connect-src 'none'", "connect-src")
        return escape(re.sub(r"\b(img|script|style|connect)-src", r"\g<0> 'self'", text))

    body, end, rest = _POLICY.sub(relaxed, page, count=1).rpartition("</body>")
    return f"{body}{additions}{end}{rest}"


def _findings(
    documents: list[Document],
    normalized: Normalized,
    dataset: Dataset,
    paths: Sequence[Path],
    new: Container[str],
) -> Json:
    crops = Crops(paths)
    excerpts, witnesses = Excerpts(documents, normalized, crops), Witnesses(normalized, dataset)
    return {
        "findings": [
            describe(finding, excerpts, witnesses) | {"new": finding.id in new}
            for finding in dataset.findings
        ],
        "sources": [document.source for document in documents],
        "rows": excerpts.rows,
        "images": crops.images(),
    }


def _embedded(content: Json) -> Markup:
    text = json.dumps(content, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    # Without a "<", no text can close the element that holds the data.
    return Markup(text.replace("<", "\\u003c"))


def _asset(name: str) -> str:
    return (files("catalint.report") / "assets" / name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
