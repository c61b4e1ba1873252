import pytest

import catalint
from tests.releases import catalog, example, write
from tests.shared import REPOSITORY, SOURCES, shared


@pytest.mark.parametrize(
    "name", ["normalized/parts.csv", "reports/findings.json", "reports/metrics.json"]
)
def test_the_committed_outputs_are_current(name):
    current = (example() / name).read_bytes() == (REPOSITORY / name).read_bytes()

    assert current, f"{name} is stale: run `make`, review the diff, and commit it with dvc.lock"


def test_the_extracts_give_the_parts_of_the_complete_catalogs(tmp_path):
    catalint.run(shared("catalogs"), config=SOURCES / "catalogs.yaml", out=tmp_path)
    complete, extracts = (catalint.load(folder).parts for folder in (tmp_path, example()))

    assert complete["kind"].value_counts().to_dict() == {
        "bushing": 1121,
        "shrink_disc": 401,
        "coupling": 44,
        "wrench": 20,
    }
    assert complete.equals(extracts)


def test_run_returns_the_findings_and_metrics_that_it_wrote(tmp_path):
    source = write(tmp_path, {"axion.md": catalog(AX2800={"torque": 431})}) / "axion.md"
    release = catalint.run([str(source)], out=tmp_path / "out")

    assert release.metrics["parts"]["total"] == 6
    [finding] = release.findings
    suspect = finding["locations"][0]
    assert (finding["kind"], finding["severity"], suspect["role"]) == (
        "erratum",
        "error",
        "suspect",
    )
    assert (suspect["source"], suspect["line"], suspect["page"]) == ("axion.md", 7, None)
    assert (suspect["quantity"], suspect["raw"], suspect["expected"]) == ("torque", "431", 413)
    written = (path.read_bytes() for path in release.folder.rglob("*") if path.is_file())
    assert not any(str(tmp_path).encode() in content for content in written)


def test_sources_without_tables_give_an_empty_dataset(tmp_path):
    catalint.run(write(tmp_path / "sources", {"note.txt": "No figures here."}), out=tmp_path)

    assert catalint.load(tmp_path).parts.empty


def test_the_public_names_all_resolve():
    assert [getattr(catalint, name).__name__ for name in catalint.__all__] == catalint.__all__
