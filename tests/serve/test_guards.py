"""What our own server, on the loopback, refuses."""

import json
import re
from http.client import HTTPConnection
from urllib.parse import quote, urlsplit

import pytest

from catalint.serve.guards import TOKEN_HEADER
from tests.releases import catalog, command, write

SECRET = "Not part of the project"
EDIT = {"source": "axion.md", "override": {"match": "Torque", "series": "AX"}}


@pytest.fixture
def site(serve, tmp_path):
    write(tmp_path, {"project/sources/axion.md": catalog(), "outside.txt": SECRET})
    (tmp_path / "project/sources/link.txt").symlink_to(tmp_path / "outside.txt")
    return urlsplit(serve(tmp_path / "project"))


def ask(site, path, body=None, **headers):
    connection = HTTPConnection(site.hostname, site.port)
    headers["Content-Type"] = "application/json"
    connection.request("POST" if body else "GET", path, body and json.dumps(body), headers)
    with connection.getresponse() as response:
        return response.status, response.read().decode(), response.headers


def test_only_its_own_page_may_write_and_no_other_site_may_read(site, tmp_path):
    _, page, headers = ask(site, "/")
    own = {
        TOKEN_HEADER: re.search('data-token="(.*?)"', page)[1],
        "Origin": f"http://{site.netloc}",
    }
    strangers = [
        {"Origin": "http://stranger.example"},
        {"Origin": "null"},
        {"Origin": f"http://127.0.0.1:{site.port + 1}"},
        {"Host": f"stranger.example:{site.port}", "Origin": f"http://stranger.example:{site.port}"},
        {"Sec-Fetch-Site": "cross-site"},
    ]
    for stranger in (*strangers, {TOKEN_HEADER: ""}, {TOKEN_HEADER: "é"}):
        assert ask(site, "/api/overrides", EDIT, **own | stranger)[0] == 403
    for stranger in strangers:
        assert ask(site, "/", **stranger)[0] == ask(site, "/api/vocabulary", **stranger)[0] == 403
    assert "frame-ancestors 'none'" in headers["Content-Security-Policy"]
    assert not (tmp_path / "project/sources/catalogs.yaml").exists()

    assert ask(site, "/api/overrides", EDIT | {"source": "../outside.txt"}, **own)[0] == 404
    assert ask(site, "/api/overrides", EDIT | {"override": {}}, **own)[0] == 422
    assert ask(site, "/api/overrides", EDIT, **own)[0] == 200
    assert "series: AX" in (tmp_path / "project/sources/catalogs.yaml").read_text()


def test_no_file_outside_the_project_is_served(site, tmp_path):
    names = ["../../outside.txt", str(tmp_path / "outside.txt"), "link.txt"]
    paths = [f"/api/{api}?source={quote(n)}" for api in ("leaf", "picture", "cell") for n in names]
    paths += ["/../outside.txt", "/assets/../app.py", "/assets/%2e%2e/app.py", "/sources/axion.md"]

    assert ask(site, "/api/leaf?source=axion.md")[0] == 200
    assert {path: ask(site, path)[0] for path in paths} == dict.fromkeys(paths, 404)


def test_the_command_names_a_port_in_use_and_a_folder_without_sources(site, tmp_path):
    taken = command("serve", tmp_path / "project", "--port", site.port)
    empty = command("serve", tmp_path, "--port", 0)

    assert (taken.exit_code, empty.exit_code) == (2, 2)
    assert f"cannot listen on port {site.port}" in taken.output
    assert "holds no sources/" in empty.output
