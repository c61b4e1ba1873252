import json
import os
import pty
import subprocess
import sys
import termios

import pytest
from click.testing import CliRunner

from catalint.cli import main
from tests.extract.reading import GRID, joined, write_pdf

PROGRAM = [sys.executable, "-c", "from catalint.cli import main; main()"]


@pytest.fixture(autouse=True)
def in_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.csv").write_bytes(joined(";").encode())


def tables(*arguments):
    return CliRunner().invoke(main, ["tables", *arguments, "--out", "out"])


def test_each_file_gives_its_tables_as_json(tmp_path):
    result = tables("a.csv")
    assert (result.exit_code, result.stdout) == (0, "a.csv: 1 table\n")
    written = json.loads((tmp_path / "out/a.json").read_bytes())
    assert written["tables"] == [{"page": 1, "rows": GRID, "lines": [1, 2, 3, 4]}]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("b.txt", b"", "the file is empty"),
        ("b.txt", b" \n\n", "the file is empty"),
        ("b.pptx", b"PK", "unsupported file type"),
        ("b.pdf", b"%PDF-1.4 cut short", "damaged"),
        ("b.xlsx", b"PK\x03\x04", "damaged"),
        ("a.txt", b"a\tb\n", "would overwrite the a.json of a.csv"),
        ("b.txt", None, "no such file"),
    ],
)
def test_bad_input_gets_one_line_and_leaves_the_last_output(tmp_path, name, content, cause):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/a.json").write_text("earlier")
    if content is not None:
        (tmp_path / name).write_bytes(content)
    result = tables("a.csv", name)
    [line] = result.stderr.splitlines()
    assert result.exit_code == 2
    assert line.startswith(f"Error: {name}: ")
    assert cause in line
    assert [file.read_text() for file in (tmp_path / "out").iterdir()] == ["earlier"]


def test_a_files_name_cannot_drive_the_terminal(tmp_path):
    (tmp_path / "\x1b[2J.csv").write_bytes(joined(";").encode())
    assert "\x1b" not in CliRunner().invoke(main, ["tables", ".", "--out", "o"], color=True).output
    assert "\\x1b[2J.txt" in tables("\x1b[2J.txt").stderr


def test_the_progress_bar_shows_on_a_terminal_only(tmp_path):
    write_pdf(tmp_path / "b.pdf", pages=3)
    assert tables("b.pdf").stderr == ""
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    subprocess.run([*PROGRAM, "tables", "b.pdf", "--out", "out"], stderr=terminal, check=True)
    os.write(terminal, b"end")
    shown = os.read(screen, 4096).decode()
    os.close(screen)
    os.close(terminal)
    assert "Reading" in shown
    assert "0/3" in shown


def test_what_was_left_out_is_said_once_for_each_cause(tmp_path):
    (tmp_path / "b.md").write_bytes(joined("\t").replace("KX", "~~KW~~ KX").encode())
    assert tables("b.md").stderr == "b.md: text on lines 2, 3, 4 left out: it is struck out\n"
