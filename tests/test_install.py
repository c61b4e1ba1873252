"""The wheel, used as the tutorial says, outside the checkout."""

import ast
import json
import os
import re
import subprocess
import sys
import sysconfig
import tomllib
import venv
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.browsing import browser  # noqa: F401
from tests.releases import command, contents, write
from tests.shared import REPOSITORY
from tests.tutorial import Terminal, follow

CERTIFICATE = "reports/certification.json"


def install_wheel(folder):
    """Into a new environment that borrows our dependencies, but cannot see our checkout."""
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=REPOSITORY, check=True, capture_output=True)
    venv.create(folder / "env", symlinks=True)
    [site] = folder.glob("env/lib/python*/site-packages")
    install = [sys.executable, "-m", "uv", "pip", "install", "--offline", "--no-deps", "--no-cache"]
    wheel = [*folder.glob("*.whl"), "--compile-bytecode", "--python", folder / "env"]
    subprocess.run([*install, *wheel], cwd=folder, check=True, capture_output=True)
    (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    scripts = folder / "env/bin"
    (scripts / "dvc").symlink_to(Path(sysconfig.get_path("scripts"), "dvc"))
    return scripts


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The environment of a user who has activated the wheel's."""
    folder = tmp_path_factory.mktemp("wheel")
    signature = {"NAME": "Test", "EMAIL": "test@example.com"}
    return {
        "PATH": f"{install_wheel(folder)}{os.pathsep}{os.defpath}",
        "LC_ALL": "C",
        "PYTHONPATH": "",
        "DVC_SITE_CACHE_DIR": str(folder / "dvc"),
        **{f"GIT_{who}_{k}": v for who in ("AUTHOR", "COMMITTER") for k, v in signature.items()},
    }


def test_the_wheel_stands_alone_and_carries_the_samples(installed, tmp_path):
    terminal = Terminal(tmp_path, installed)
    assert str(REPOSITORY / "pipeline") not in terminal("python -c 'import sys; print(sys.path)'")

    terminal("catalint init demo --example")
    samples = [*(REPOSITORY / "sources").glob("*.txt"), REPOSITORY / "sources/catalogs.yaml"]
    assert len(samples) == 6
    for sample in samples:
        assert (tmp_path / "demo/sources" / sample.name).read_bytes() == sample.read_bytes()


def test_the_tutorial_and_then_the_next_edition(installed, browser, tmp_path):  # noqa: F811
    home = tmp_path / "catálogos 2026"
    home.mkdir()
    terminal = Terminal(home, installed)
    follow(terminal, browser)
    project = terminal.folder

    by_dvc = contents(project)
    assert command("run", project / "sources", "--out", tmp_path / "again").exit_code == 0
    assert contents(tmp_path / "again") | {CERTIFICATE: by_dvc[CERTIFICATE]} == by_dvc
    assert re.findall(r"Running stage '(\w+)'", terminal("dvc repro")) == ["software"]

    decisions = project / "sources/decisions.yaml"
    decisions.write_text(decisions.read_text("utf-8") + "# More to come.\n", "utf-8")
    stale = json.loads(terminal("dvc status --json"))
    assert set(stale) == {"software", "extract", "publish", "report"}

    # JC-16 is withdrawn, seven parts are added, JC-60 is derated and JC-70 is misprinted.
    # The old misprint is still there, and it takes 15 rows to show a law that two of them break.
    edition = re.sub("JC-16.*\n", "", (project / "sources/axion-2025.csv").read_text("utf-8"))
    edition = edition.replace(",930,146.1,", ",900,141.4,").replace(",1480,", ",1840,")
    sizes = range(90, 160, 10)
    for d in sizes:
        torque = round(d**3 / 230, -1)
        figures = f"{torque:.0f},{torque / 6.366:.1f},{207000 // d},{d**3 // 32}"
        edition += f"JC-{d},{d},{2.3 * d:.0f},{figures}\n"
    write(home, {"axion-2026.csv": edition})
    terminal("catalint add ../axion-2026.csv --replaces axion-2025.csv")
    terminal("catalint run")
    assert "findings.errors" in terminal("dvc metrics diff")
    changes = json.loads(command("diff", "HEAD", project, "--json").output)
    rated = [(c["part_number"], c["quantity"], c["new"]) for c in changes.pop("ratings_changed")]
    assert rated == [("JC-60", "torque", 900), ("JC-70", "torque", 1840)]
    assert [change["part_number"] for change in changes.pop("other_values_changed")] == ["JC-60"]
    assert [part["part_number"] for part in changes.pop("parts_withdrawn")] == ["JC-16"]
    added = [part["part_number"] for part in changes.pop("parts_added")]
    assert added == sorted(f"JC-{d}" for d in sizes)
    [finding] = changes.pop("findings_new")
    assert "JC-70 torque is 1840" in finding["message"]
    assert [(c["part_number"], c["new"]) for c in changes.pop("statuses_changed")] == [
        ("JC-70", "disputed")
    ]
    assert [name for name, entries in changes.items() if entries] == ["schema_version"]

    released = contents(project)
    write(project / "sources", {"broken.pdf": "not a PDF"})
    with pytest.raises(AssertionError, match=r"broken\.pdf"):
        terminal("dvc repro")
    assert contents(project) == released


def test_every_library_that_the_package_imports_is_declared():
    project = tomllib.loads((REPOSITORY / "pyproject.toml").read_text("utf-8"))["project"]
    requirements = project["dependencies"] + project["optional-dependencies"]["ocr"]
    declared = {Requirement(requirement).name for requirement in requirements}
    imported = set()
    for path in (REPOSITORY / "pipeline").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = (
                    [node.module]
                    if isinstance(node, ast.ImportFrom)
                    else [a.name for a in node.names]
                )
                imported |= {name.partition(".")[0] for name in names}
    providers = packages_distributions()

    libraries = imported - sys.stdlib_module_names - {"catalint"}
    assert {
        n for n in libraries if declared.isdisjoint(map(canonicalize_name, providers[n]))
    } == set()


def test_the_ocr_extra_excludes_an_opencv_that_fails_with_numpy_2():
    project = tomllib.loads((REPOSITORY / "pyproject.toml").read_text("utf-8"))["project"]
    extra = {r.name: r.specifier for r in map(Requirement, project["optional-dependencies"]["ocr"])}

    assert "4.10.0.82" not in extra["opencv-python-headless"]
