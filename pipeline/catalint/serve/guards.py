"""Keeps other sites out: they can neither read the project nor write to it through the browser."""

import secrets

from flask import Flask, Response, abort, request

TOKEN_HEADER = "X-Catalint-Token"
_MOST_BYTES = 8_000_000
_HEADERS = {
    "Cache-Control": "no-store",
    # The page has a policy of its own, which cannot forbid frames.
    "Content-Security-Policy": "frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, port: int) -> str:
    """Returns the token that a write must carry."""
    token = secrets.token_urlsafe(32)
    # Any other name may be one that a stranger's DNS has pointed at this machine.
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}
    app.config["MAX_CONTENT_LENGTH"] = _MOST_BYTES

    @app.before_request
    def refuse_strangers() -> None:
        headers = request.headers
        host, origin = headers.get("Host", ""), headers.get("Origin")
        if host not in hosts:
            abort(403, f"catalint serves only http://127.0.0.1:{port}/")
        # A link may lead to the page, but no other site may load or frame anything of it.
        is_visit = request.path == "/" and headers.get("Sec-Fetch-Dest") == "document"
        is_foreign = headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        if origin not in (None, f"http://{host}") or (is_foreign and not is_visit):
            abort(403, "the request comes from another site")
        given = headers.get(TOKEN_HEADER, "").encode(errors="replace")
        is_write = request.method not in ("GET", "HEAD")
        if is_write and not secrets.compare_digest(given, token.encode()):
            abort(403, "only the page of this server may write; reload it")

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return token
