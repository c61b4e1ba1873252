"""A table that was not found is read from the region that a user draws."""

import pytest
from reportlab.pdfgen.canvas import Canvas

from catalint.extract import extract
from catalint.model.errors import InputError
from catalint.model.settings.config import Config

ROWS = [["Size", "Torque"], ["A1", "120"]]
AROUND = (90, 85, 260, 125)


@pytest.fixture
def read(tmp_path):
    """Two lines of two words are too few to be taken for a table."""
    canvas = Canvas(str(tmp_path / "a.pdf"), pagesize=(400, 400))
    for top, row in zip((100, 116), ROWS, strict=True):
        for left, text in zip((100, 200), row, strict=True):
            canvas.drawString(left, 400 - top, text)
    canvas.drawString(100, 200, "A note far below.")
    canvas.save()
    (tmp_path / "a.txt").write_text("Text")

    def read(*boxes, page=1, file="a.pdf"):
        regions = [{"page": page, "box": box} for box in boxes]
        config = Config(sources=[{"file": file, "regions": regions}])
        return extract([tmp_path / file], config, jobs=1, cache=tmp_path / "cache")[0]

    return read


def test_the_words_in_a_region_become_one_table_whatever_is_cached(read):
    assert read().tables == []
    document = read(AROUND)

    [table] = document.tables
    assert [[cell.text for cell in row] for row in table.rows] == ROWS
    assert [block.text for block in document.blocks if block is not table] == ["A note far below."]
    assert document.gaps == ()


@pytest.mark.parametrize(
    ("box", "cause"), [((10, 300, 90, 390), "holds no table"), ((90, 85, 225, 125), "cuts through")]
)
def test_a_region_that_no_longer_fits_is_reported(read, box, cause):
    [gap] = read(box).gaps

    assert (gap.scope, gap.pages) == ("spot", (1,))
    assert cause in gap.cause


@pytest.mark.parametrize(
    ("where", "cause"), [({"page": 2}, "has no page 2"), ({"file": "a.txt"}, "is no PDF")]
)
def test_a_region_without_its_page_is_refused(read, where, cause):
    with pytest.raises(InputError, match=cause):
        read(AROUND, **where)
