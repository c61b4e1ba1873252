"""The addresses that the server answers."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from flask import Flask, Response, abort, request
from markupsafe import Markup
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException

from catalint.extract.source import Source
from catalint.knowledge import load_knowledge
from catalint.knowledge.base import OTHER
from catalint.model.errors import CatalintError
from catalint.model.language.wording import words
from catalint.model.records.dataset import Json
from catalint.model.records.document import Document
from catalint.model.settings.decisions import Decisions
from catalint.report.page import extended
from catalint.serve.edits import OverrideEdit, RegionEdit
from catalint.serve.guards import guard
from catalint.serve.leaves import leaf_with, pages_of, stretches_of
from catalint.serve.marks import Spot
from catalint.serve.overlay import overlay
from catalint.serve.pictures import pages_in, picture_of
from catalint.serve.scopes import mending
from catalint.serve.workspace import Workspace

Body = TypeVar("Body", bound=BaseModel)

SCRIPTS = ("requests", "saving", "canvas", "mending", "cell", "document")
_ADDITIONS = Markup(
    '<link rel="stylesheet" href="/assets/serve.css">'
    '<div id="server" hidden data-token="{token}" data-fault="{fault}"></div>'
    + "".join(f'<script src="/assets/{name}.js"></script>' for name in SCRIPTS)
)


def create_app(workspace: Workspace, port: int) -> Flask:
    app = Flask(__name__, static_folder="assets")
    token = guard(app, port)

    def page() -> str:
        fault = ""
        try:
            workspace.refresh()
        except CatalintError as error:
            fault = str(error)
        return extended(workspace.run.page, _ADDITIONS.format(token=token, fault=fault))

    def add(method: str, path: str, answer: Callable[[Workspace], Any]) -> None:
        def in_turn() -> Any:
            with workspace.turn:
                return answer(workspace)

        app.add_url_rule(path, path, in_turn, methods=[method])

    add("GET", "/", lambda _: page())
    add("GET", "/api/leaf", _leaf)
    add("GET", "/api/picture", _picture)
    add("GET", "/api/cell", _cell)
    add("GET", "/api/vocabulary", _vocabulary)
    add("POST", "/api/decisions", lambda w: {"warnings": w.decide(_body(Decisions).decisions)})
    add("POST", "/api/overrides", lambda w: _reconfigure(w, _body(OverrideEdit)))
    add("POST", "/api/regions", lambda w: _reconfigure(w, _body(RegionEdit)))
    app.register_error_handler(HTTPException, lambda e: ({"error": e.description}, e.code))
    for refusal in (CatalintError, OSError):
        app.register_error_handler(refusal, lambda error: ({"error": str(error)}, 422))
    return app


def _body(model: type[Body]) -> Body:
    try:
        return model.model_validate(request.get_json())
    except ValidationError as error:
        first = error.errors()[0]
        abort(422, f"{'.'.join(map(str, first['loc']))}: {first['msg']}")


def _number(name: str) -> int | None:
    return request.args.get(name, type=int)


def _source(workspace: Workspace, name: str | None = None) -> tuple[Path, Document]:
    """A request names a source, never a path."""
    name = request.args.get("source", "") if name is None else name
    path = workspace.path_of(name)
    if path is None:
        abort(404, f"{name} is no source inside this project")
    return path, workspace.run.document(name)


def _leaf(workspace: Workspace) -> Json:
    path, document = _source(workspace)
    count = pages_in(path, document)
    leaves = pages_of(document, count) if count else stretches_of(document)
    number = _number("page") or leaf_with(leaves, *map(_number, ("block", "row", "line")))
    if not 1 <= number <= len(leaves):
        abort(404, f"{document.source} has no page {number}")
    settings = workspace.run.inputs.settings.config.source(document.source)
    stored = settings.model_dump(mode="json", exclude_defaults=True)
    return overlay(document, leaves, number, workspace.run.marks(document.source)) | {
        "source": document.source,
        "size": picture_of(path, number)[1:] if count else None,
        "drawable": bool(count) and Source(path).format == "pdf",
        "overrides": stored.get("tables", []),
        "regions": stored.get("regions", []),
    }


def _picture(workspace: Workspace) -> Response:
    path, document = _source(workspace)
    number = _number("page") or 1
    if not 1 <= number <= pages_in(path, document):
        abort(404, f"{document.source} has no page {number}")
    return Response(picture_of(path, number).jpeg, mimetype="image/jpeg")


def _cell(workspace: Workspace) -> Json:
    run, (_, document) = workspace.run, _source(workspace)
    spot = Spot(document.source, _number("block") or 0, _number("row"), _number("column"))
    overrides = run.inputs.settings.config.source(document.source).tables
    marks = run.marks(document.source)
    is_table = (spot.source, spot.block) in marks.readings.tables
    form = mending(document, spot, marks.readings, overrides) if is_table else None
    return marks.describe(spot) | {"mending": form}


def _vocabulary(workspace: Workspace) -> Json:
    knowledge = load_knowledge(workspace.run.inputs.settings.extensions)
    return {
        "quantities": [
            {"quantity": name, "name": words(name), "dimension": quantity.dimension}
            for name, quantity in knowledge.quantities.items()
        ],
        "units": [{"name": u.name, "dimension": u.dimension} for u in knowledge.units.all()],
        "families": [
            n for n, family in knowledge.families.items() if family.requires or n == OTHER
        ],
    }


def _reconfigure(workspace: Workspace, edit: OverrideEdit | RegionEdit) -> Json:
    def parts() -> int:
        yields = workspace.run.digest.metrics["by_source"]
        return sum(each["parts"] for each in yields if each["source"] == edit.source)

    _source(workspace, edit.source)
    before = parts()
    workspace.reconfigure(edit.apply)
    return {"before": before, "after": parts()}
