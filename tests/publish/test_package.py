import json
import re

import frictionless
import pyarrow as pa
import pytest

import catalint
from catalint.publish.files.formats import TableFiles, from_csv
from tests.releases import HEADER, SHAFTS, bushing, catalog, csv_rows, example, release
from tests.shared import REPOSITORY

HOSTILE = ["=1+1", "+ 0 / -0.002", "-2+3", "@SUM(A1)", " =1", "\t=1", "'quoted", "＝1"]
HARMLESS = ["-0.002", "+5", 'a "b", c', "two\nlines", "x;=1", "größer", "007", "NA", "a=1"]


@pytest.fixture
def to_csv(tmp_path):
    def written(table):
        files = TableFiles(tmp_path / "table", table.schema)
        files.add(table)
        files.close()
        return files.csv.read_bytes()

    return written


def test_frictionless_accepts_the_data_package():
    report = frictionless.validate(example() / "normalized" / "datapackage.json")

    assert report.flatten(["type", "message"]) == []
    assert {"parts", "values", "hub_diameters"} <= {task.name for task in report.tasks}


def test_a_spreadsheet_finds_no_formula_in_text_and_numbers_stay_numbers(to_csv):
    table = pa.table({"text": HOSTILE, "number": [-1.5] * len(HOSTILE)})
    lines = to_csv(table).decode().splitlines()[1:]

    assert [line.lstrip('"')[0] for line in lines] == ["'"] * len(HOSTILE)
    assert {line.rpartition(",")[2] for line in lines} == {"-1.5"}


def test_csv_gives_back_the_exact_text(to_csv):
    table = pa.table(
        {"text": [*HOSTILE, *HARMLESS, None], "row": range(len(HOSTILE + HARMLESS) + 1)}
    )
    fields = [{"name": "text", "type": "string"}, {"name": "row", "type": "integer"}]

    assert from_csv(to_csv(table), fields) == table
    assert b"\n-0.002," in to_csv(table)


def test_a_real_tolerance_is_guarded_in_csv_and_exact_in_load():
    guarded = {row["raw"] for row in csv_rows(example(), "observations")}
    exact = set(catalint.load(example()).observations["raw"])

    assert "'+ 0 / -0.002" in guarded
    assert "+ 0 / -0.002" in exact - guarded


def test_a_look_up_family_is_a_table_with_units_in_its_column_names():
    hubs = catalint.load(example()).lookups["hub_diameters"]
    hub = hubs.query("shaft_diameter_mm == 20 and yield_strength_mpa == 250")

    assert len(hubs) == 792 / 3
    assert hub["edition"].item() == "trantorque-m"
    assert hub["min_hub_diameter_mm"].item() == pytest.approx(48.8, abs=0.1)


def test_what_became_of_each_table_and_check_is_published(tmp_path):
    prices = "\n# Prices\n\n| Colour | Price |\n| --- | --- |\n| red | 12 |\n| blue | 14 |\n"
    folder = release(tmp_path, {"axion.md": catalog(AX2800={"torque": 431}) + prices})

    assert [row["status"] for row in csv_rows(folder, "tables")] == ["mapped", "ignored"]
    checks = csv_rows(folder, "checks")
    thrust = {(c["key"], c["line"]): c["outcome"] for c in checks if c["rule"] == "thrust"}
    assert thrust.pop(("AX2800", "7")) == "failed"
    assert list(thrust.values()) == ["passed"] * 5
    assert {c["outcome"] for c in checks if c["rule"] == "weight"} == {"not_checkable"}


def test_a_part_listed_twice_is_published_once_with_both_prints(tmp_path):
    rows = [*map(bushing, SHAFTS), bushing(44, number="AX2000")]
    tables = catalint.load(release(tmp_path, {"axion.md": catalog(rows, HEADER)}))

    assert tables.parts["part_number"].is_unique
    assert tables.parts.set_index("part_number").at["AX2000", "status"] == "disputed"


def test_the_docs_name_every_column():
    package = json.loads((example() / "normalized" / "datapackage.json").read_bytes())
    lookups = catalint.load(example()).lookups
    fixed = [resource for resource in package["resources"] if resource["name"] not in lookups]
    fixed = [resource for resource in fixed if not resource["name"].startswith("kinds/")]
    documented = set(re.findall(r"`(\w+)`", (REPOSITORY / "docs/dataset.md").read_text("utf-8")))

    assert {field["name"] for r in fixed for field in r["schema"]["fields"]} <= documented
