"""report.html: one file that loads nothing, and runs no script but its own."""

import base64
import hashlib
import json
import re
from collections.abc import Container
from html import escape, unescape
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from catalint.model.language.wording import words
from catalint.model.records.dataset import Digest, Json
from catalint.report import phrases, sources
from catalint.report.marking import readable
from catalint.report.sections import Section, page_data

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


def render_page(sections: list[Section], digest: Digest, new: Container[str]) -> str:
    script = "\n".join(_asset(f"{name}.js") for name in SCRIPTS)
    style = "\n".join(_asset(f"{name}.css") for name in STYLES)
    data = page_data(sections, digest.findings, new)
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
        readings=data["readings"],
        new=new,
        findings=digest.findings,
        metrics=digest.metrics,
        editions=digest.editions,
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


def _embedded(content: Json) -> Markup:
    text = json.dumps(content, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    # Without a "<", no text can close the element that holds the data.
    return Markup(text.replace("<", "\\u003c"))


def _asset(name: str) -> str:
    return (files("catalint.report") / "assets" / name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
