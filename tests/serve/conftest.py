import threading
from contextlib import ExitStack

import pytest

from catalint.serve.server import listening
from tests.browsing import browser, watched  # noqa: F401


@pytest.fixture
def serve():
    """Starts a server of our own on a free port of the loopback, and gives its address."""
    with ExitStack() as stack:

        def serve(folder):
            server = stack.enter_context(listening(folder, 0, jobs=1))
            threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
            stack.callback(server.shutdown)
            return f"http://127.0.0.1:{server.port}/"

        yield serve


@pytest.fixture
def page(browser, serve):  # noqa: F811
    """It must ask only our server, and log no error."""
    with watched(browser, is_ours) as page:
        yield page


@pytest.fixture
def refused_page(browser, serve):  # noqa: F811
    """Chromium logs each request that the server refuses."""
    with watched(browser, is_ours, "status of 422") as page:
        yield page


def is_ours(url):
    return url.startswith("http://127.0.0.1:")
