"""The page's changes to catalogs.yaml, and the leaves in which it shows a long table."""

import pytest

from catalint.model.errors import InputError
from catalint.model.records.document import Cell, Document, Passage, Table
from catalint.project.config_file import editing
from catalint.serve.edits import OverrideEdit
from catalint.serve.leaves import LINES_A_LEAF, leaf_with, stretches_of

CONFIG = """\
sources:
  - file: a.pdf
    tables:
      - match: Torque  # all of them
        series: A  # as in the price list
        columns:
          3: {unit: kN}  # misprinted
  # The second maker
  - file: b.pdf
"""
SEEN = {"match": "Torque", "series": "A", "columns": {"3": {"unit": "kN"}}}


@pytest.fixture
def edit(tmp_path):
    path = tmp_path / "catalogs.yaml"
    path.write_text(CONFIG)

    def edit(override, seen=SEEN):
        with editing(path, tmp_path) as file:
            OverrideEdit(source="a.pdf", override=override, seen=seen).apply(file)
        return path.read_text(), file.stored.source("a.pdf").tables

    return edit


def test_only_what_changes_is_rewritten(edit):
    assert edit(SEEN | {"series": "B"})[0] == CONFIG.replace("series: A", "series: B")


def test_a_narrower_override_goes_before_the_one_that_would_hide_it(edit):
    _, tables = edit(SEEN | {"page": 4, "ignore": True})

    assert [(table.page, table.ignore) for table in tables] == [(4, True), (None, False)]


def test_removing_an_override_keeps_every_comment(edit):
    text, tables = edit({"match": "Torque"})

    assert tables == ()
    assert text.count("#") == CONFIG.count("#")
    assert "  # The second maker\n  - file: b.pdf" in text


def test_an_override_that_has_changed_since_the_page_showed_it_is_not_overwritten(edit):
    with pytest.raises(InputError, match="reload the page"):
        edit(SEEN | {"series": "B"}, seen={"match": "Torque"})


def test_every_row_of_a_long_table_is_on_one_leaf():
    count = 2 * LINES_A_LEAF + 5
    table = Table([[Cell("1", line)] for line in range(2, count + 2)])
    leaves = stretches_of(Document("a.csv", [Passage("Title", 1), table]))

    assert [row for leaf in leaves for piece in leaf for row in piece.rows] == list(range(count))
    assert leaf_with(leaves, 1, LINES_A_LEAF, None) == 2
    assert leaf_with(leaves, None, None, count) == len(leaves) == 3
