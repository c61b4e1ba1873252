import ast

import pytest
import yaml

from tests.shared import REPOSITORY

CODE = REPOSITORY / "pipeline"
STAGES = yaml.safe_load((REPOSITORY / "dvc.yaml").read_bytes())["stages"]
ENTRIES = {
    **{
        name: f"catalint.{name}"
        for name in ("extract", "normalize", "reconcile", "validate", "report")
    },
    "publish": "catalint.publish.stage",
    "release": "catalint.release.write",
    "certify": "catalint.release.gate",
}


def code_behind(module, found):
    """Adds the files of a module and of all that it imports from the package."""
    base = CODE / module.replace(".", "/")
    path = next((p for p in (base / "__init__.py", base.with_suffix(".py")) if p.is_file()), None)
    if path and path not in found:
        found.add(path)
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("catalint."):
                for name in (node.module, *(f"{node.module}.{alias.name}" for alias in node.names)):
                    code_behind(name, found)
    return found


@pytest.mark.parametrize("stage", STAGES)
def test_a_stage_depends_on_all_the_code_that_it_runs(stage):
    declared = [REPOSITORY / name for name in STAGES[stage]["deps"]]
    files = code_behind(ENTRIES[stage], set())

    assert files
    assert [path for path in files if not any(map(path.is_relative_to, declared))] == []


def test_dvc_never_deletes_the_release():
    outputs = [out for s in STAGES.values() for out in (*s["outs"], *s.get("metrics", ()))]
    released = [flags for out in outputs for name, flags in out.items() if "build/" not in name]

    assert len(released) == 8
    assert all(flags["persist"] for flags in released)
