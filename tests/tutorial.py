"""Following docs/tutorial.md, with the commands, files and outputs that the page itself gives."""

import os
import re
import shlex
import signal
import subprocess
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import yaml
from playwright.sync_api import expect

from tests.browsing import press, save, watched
from tests.shared import REPOSITORY

PAGE = (REPOSITORY / "docs/tutorial.md").read_text("utf-8")
# A block of code, with the file that the sentence before it names.
BLOCK = re.compile(r"(?:`([^`\s]+)`:\n\n)?^```(\w+)\n(.*?)^```", re.DOTALL | re.MULTILINE)


class Terminal:
    def __init__(self, home, environment):
        self.folder, self.environment = home, os.environ | environment | {"HOME": str(home)}

    def __call__(self, command):
        name, *arguments = shlex.split(command)
        if name == "cd":
            self.folder /= arguments[0].replace("~", self.environment["HOME"])
            return ""
        with self.start(command, stderr=subprocess.PIPE) as process:
            output, errors = process.communicate()
        assert process.returncode == 0, output + errors
        assert "failed" not in errors
        return output

    def start(self, command, **options):
        options |= {"cwd": self.folder, "env": self.environment, "encoding": "utf-8"}
        return subprocess.Popen(shlex.split(command), stdout=subprocess.PIPE, **options)


def follow(terminal, browser):
    """All but the blocks of `sh`, which install."""
    for name, language, text in BLOCK.findall(PAGE):
        path = Path(terminal.folder, name)
        if language == "csv":
            path.write_text(text, "utf-8")
        elif language == "yaml":
            assert yaml.safe_load(path.read_bytes()) == yaml.safe_load(text)
        elif language == "console":
            for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
                if command == "catalint serve":
                    with serving(terminal, command, shown) as address:
                        mend_and_decide(browser, address)
                else:
                    assert_shows(terminal(command), shown)


def assert_shows(output, shown):
    """In the order shown, however the lines are wrapped."""
    rest = " ".join(output.split())
    for piece in filter(None, map(str.split, shown.split("..."))):
        _, found, rest = rest.partition(" ".join(piece))
        assert found, f"{' '.join(piece)!r} is not in its place in:\n{output}"


@contextmanager
def serving(terminal, command, shown):
    """On a free port, since the page's own may be taken."""
    # Tests that run in the background would hand on a Ctrl+C that is ignored.
    as_in_a_terminal = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with terminal.start(f"{command} --port 0", preexec_fn=as_in_a_terminal) as server:
        try:
            greeting = server.stdout.readline()
            [port] = re.findall(r"http://127\.0\.0\.1:(\d+)/", greeting)
            assert_shows(greeting, re.sub(r":\d+/", f":{port}/", shown))
            yield f"http://127.0.0.1:{port}/"
            server.send_signal(signal.SIGINT)
            assert server.wait(30) == 0
        finally:
            server.kill()


def mend_and_decide(browser, address):
    fields = dict(re.findall(r"^\| (\w+) \| `(.+)` \|$", PAGE, re.MULTILINE))
    [cell] = re.findall(r"Click `(.+?)`", PAGE)
    views = re.findall(r"[Gg]o to \*(.+?)\*", PAGE)
    read_again, accept, _ = re.findall(r"[Pp]ress \*(.+?)\*", PAGE)
    with watched(browser, lambda url: url.startswith(address)) as page:
        page.goto(address)
        page.get_by_role("link", name=views[0], exact=True).click()
        page.locator("#canvas").get_by_role("cell", name=cell, exact=True).click()
        panel = page.locator("#panel")
        panel.get_by_label("Meaning").select_option(label=fields.pop("Meaning"))
        for label, text in fields.items():
            panel.get_by_label(label).fill(text)
        with page.expect_navigation():
            press(page, read_again)
        expect(panel).to_contain_text(re.findall(r"a mass of (.+? kg)", PAGE)[0])

        page.get_by_role("link", name=views[1], exact=True).click()
        press(page, accept)
        with page.expect_response("**/api/decisions") as saved:
            save(page, "It fits the printed power")
        assert saved.value.ok
