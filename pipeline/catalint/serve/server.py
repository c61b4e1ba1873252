"""Listening, on this machine alone."""

import logging
import os
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from werkzeug.serving import BaseWSGIServer, make_server

from catalint.model.errors import CatalintError
from catalint.serve.app import create_app
from catalint.serve.workspace import Workspace

LOOPBACK = "127.0.0.1"


@contextmanager
def listening(
    folder: Path, port: int, *, keep_going: bool = False, jobs: int | None = None
) -> Iterator[BaseWSGIServer]:
    """Takes the port before the first run, which may be long. Port 0 is any free one."""
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        raise CatalintError(f"cannot listen on port {port}: {cause}; try another --port") from None
    with listener:
        port = listener.getsockname()[1]
        app = create_app(Workspace(folder, keep_going=keep_going, jobs=jobs), port)
        # It would print a line for every request.
        logging.getLogger("werkzeug").setLevel(logging.WARNING)
        with make_server(LOOPBACK, port, app, threaded=True, fd=listener.fileno()) as server:
            yield server
