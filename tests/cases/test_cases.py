"""Small files as people save them, each read to exactly the parts that it shows."""

import json
from importlib.util import find_spec
from pathlib import Path

import pytest

from catalint.knowledge import load_knowledge
from catalint.model.errors import InputError
from tests.stages import check_files

FILES = Path(__file__).parent / "files"
CASES = json.loads((FILES / "expected.json").read_bytes())


def published(result):
    """Each part's numbers, by the dataset's column and in its unit."""
    knowledge = load_knowledge()
    return {
        part.part_number: {
            knowledge.column_name(q): cell.value * cell.factor / knowledge.published_unit(q).factor
            for q, cell in result.normalized.rows[part.row].cells.items()
            if cell.value is not None
        }
        for part in result.normalized.parts
    }


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_a_file_gives_the_parts_that_it_shows(case):
    if case["file"].endswith(".png") and not find_spec("rapidocr"):
        pytest.skip("needs the OCR extra")
    try:
        result = check_files([FILES / case["file"]])
    except InputError:
        assert case.get("may_warn")
        return
    parts = published(result)
    excused = case.get("may_warn") and result.alarms

    assert parts.keys() <= case["parts"].keys()
    assert excused or not result.alarms
    for name, values in case["parts"].items():
        for column, value in values.items():
            got = parts.get(name, {}).get(column)
            expected = None if value is None else pytest.approx(value, rel=0.001)
            assert got == expected or (got is None and excused)
