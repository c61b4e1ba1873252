"""The wheel, used as a maintainer would use it, outside the checkout."""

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

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.releases import SHAFTS, bushing, catalog, command, contents, write
from tests.shared import REPOSITORY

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
    return folder / "env/bin"


def test_a_refresh_with_the_installed_wheel(tmp_path):
    scripts, project = install_wheel(tmp_path), tmp_path / "catálogos 2026"
    environment = os.environ | {
        "PATH": f"{scripts}{os.pathsep}{os.defpath}",
        "LC_ALL": "C",
        "PYTHONPATH": "",
        "DVC_SITE_CACHE_DIR": str(tmp_path / "dvc"),
    }

    def shell(*arguments, cwd=project):
        done = subprocess.run(arguments, cwd=cwd, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        assert "failed" not in done.stderr
        return done.stdout

    def dvc(*arguments):
        return shell("python", "-m", "dvc", *arguments)

    shell("catalint", "init", project, "--example", cwd=tmp_path)
    assert str(REPOSITORY / "pipeline") not in shell("python", "-c", "import sys; print(sys.path)")
    write(project / "sources", {"axion-2025.md": catalog()})
    assert "1,592 parts" in shell("catalint", "run")
    shell("git", "add", ".")
    shell(
        "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Start"
    )
    last = tmp_path / "another release"

    # One part is withdrawn, one is added, one is derated and one is misprinted.
    changed = {24: {"torque": 294, "thrust": 24.5}, 28: {"torque": 431}}
    edition = catalog([bushing(shaft, **changed.get(shaft, {})) for shaft in (*SHAFTS[1:], 44)])
    write(tmp_path, {"axion-2026.md": edition})
    shell("catalint", "add", tmp_path / "axion-2026.md", "--replaces", "axion-2025.md")
    assert "Certified" in dvc("repro")

    assert "findings.errors" in dvc("metrics", "diff")
    changes = json.loads(command("diff", "HEAD", project, "--json").output)
    rated = [(c["part_number"], c["quantity"], c["new"]) for c in changes.pop("ratings_changed")]
    assert rated == [
        ("AX2400", "torque", 294),
        ("AX2400", "thrust", 24.5),
        ("AX2800", "torque", 431),
    ]
    assert [part["part_number"] for part in changes.pop("parts_withdrawn")] == ["AX2000"]
    assert [part["part_number"] for part in changes.pop("parts_added")] == ["AX4400"]
    [finding] = changes.pop("findings_new")
    assert "AX2800 torque is 431" in finding["message"]
    assert [(c["part_number"], c["new"]) for c in changes.pop("statuses_changed")] == [
        ("AX2800", "disputed")
    ]
    assert [name for name, entries in changes.items() if entries] == ["schema_version"]

    by_dvc = contents(project)
    shell("catalint", "run", "--out", last)
    assert contents(last) | {CERTIFICATE: by_dvc[CERTIFICATE]} == by_dvc
    assert re.findall(r"Running stage '(\w+)'", dvc("repro")) == ["software"]

    write(project / "sources", {"decisions.yaml": "# None so far."})
    assert set(json.loads(dvc("status", "--json"))) == {"software", "extract", "publish", "report"}

    write(project / "sources", {"broken.pdf": "not a PDF"})
    with pytest.raises(AssertionError, match=r"broken\.pdf"):
        dvc("repro")
    assert contents(project) == by_dvc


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
