"""Every report says what each source gave, and what of it was not read."""

import json

import pytest

from catalint.model.records.catalog import TableReading
from catalint.publish.sources import source_yields
from tests.releases import catalog, command, write
from tests.stages import check_text


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sources")
    files = {"axion.md": catalog(), "letter.txt": "No figures here.", "<b>.pdf": "not a PDF"}
    result = command("run", write(folder / "sources", files), "--out", folder, "--keep-going")
    return folder / "reports", result.output


@pytest.mark.parametrize("name", ["terminal", "findings.md", "report.html"])
def test_sources_that_gave_nothing_are_not_counted_and_say_why(run, name):
    reports, terminal = run
    text = terminal if name == "terminal" else (reports / name).read_text("utf-8")
    top = text.partition('id="findings"')[0].partition("\n## ")[0]

    assert "6 parts from 1 of 3 sources" in top
    assert "6 parts; 1 table read." in top
    assert "no parts: no table was found in it." in top
    assert "no parts: nothing was read." in top
    assert "The file could not be read" in top
    assert name == "terminal" or "<b>.pdf" not in top


def test_the_metrics_count_the_same(run):
    metrics = json.loads((run[0] / "metrics.json").read_bytes())

    assert (metrics["sources"], metrics["sources_with_parts"]) == (3, 1)
    assert [(s["parts"], len(s["unread"])) for s in metrics["by_source"]] == [
        (0, 1),
        (6, 0),
        (0, 0),
    ]


def test_unread_tables_are_told_by_reason_with_their_pages():
    _, normalized, _, validated = check_text({"axion.md": catalog()})
    tables = [
        TableReading("axion.md", 9 + page, None, page, "", "unmapped", "", "", 0, (), reason)
        for page, reason in ((2, "it is torn"), (4, "it has no header"), (7, "it has no header"))
    ]
    [source] = source_yields(normalized._replace(tables=normalized.tables + tables), validated)

    assert source["tables"] == {"total": 4, "mapped": 1, "ignored": 0, "unmapped": 3}
    assert [loss["what"] for loss in source["unread"]] == [
        "2 tables on pages 4 and 7 were not read: it has no header.",
        "1 table on page 2 was not read: it is torn.",
    ]
