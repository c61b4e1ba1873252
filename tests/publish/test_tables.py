"""Operating points, the wide tables and the database, for parts of any kind."""

import json
import sqlite3
from contextlib import closing

import frictionless
import pytest

import catalint
from catalint.publish.tables.kinds import MOST_COLUMNS
from tests.records import Records
from tests.releases import command, csv_rows, example


def mixed():
    records = Records()
    for point, (spider, torque) in enumerate([("92 Shore A", 35), ("98 Shore A", 60)], 1):
        figures = {"torque": (torque, "Nm"), "mass": (0.4, "kg")}
        key = "J24" if point == 1 else f"J24/{spider}"
        records.add("J24", figures, series="J", key=key, point=point, condition=spider, owner="J24")
    records.add("TINY", {"torque": (0.0004, "Nm"), "field_load": (250, "N")}, series="T")
    records.add("HUGE", {"torque": (10_000_000, "Nm"), "field_load": (12, "kg")}, series="H")
    records.add("BALL", {"shaft_diameter": (0, "mm"), "field_load": "on request"}, series="B")
    sizes = {"shaft_diameter": (20, "mm"), "outer_diameter": (47, "mm")}
    for series, torque in (("LA", 300), ("LB", 410)):
        figures = sizes | {"torque": (torque, "Nm"), "field_slot": (3, "mm")}
        records.add("20x47", figures, "bushing", series, key=f"{series}/20x47")
    records.add("UNRATED", sizes, "bushing", "LC")
    drawn = {"dimension_A": (9, "mm"), "dimension_a": (2, "mm"), "torque": (900, "Nm")}
    return records.add("PULLEY", sizes | drawn, series="P")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return mixed().release(tmp_path_factory.mktemp("mixed"))


def test_values_has_the_first_point_and_points_has_them_all(folder):
    torques = [r for r in csv_rows(folder, "points") if r["quantity"] == "torque"]
    assert [(r["part_number"], r["point"], r["condition"], r["value"]) for r in torques] == [
        ("J24", "1", "92 Shore A", "35"),
        ("J24", "2", "98 Shore A", "60"),
    ]
    values = csv_rows(folder, "values")
    assert [(r["value"], r["label"]) for r in values if "J24" in r["key"]] == [
        ("35", "Torque"),
        ("0.4", "Mass"),
    ]
    assert list(torques[0]) == [*values[0], "point", "condition"]


def test_each_shaft_of_a_shrink_disc_is_a_point():
    points = catalint.load(example()).points
    torques = points.query("part_number == 'B0241' and quantity == 'torque'")

    assert list(torques["condition"]) == ["shaft 15.875 mm", "shaft 19.6596 mm"]
    assert list(torques["value"]) == pytest.approx([138 * 1.355818, 278 * 1.355818])
    assert "wrench" not in set(points["kind"])


def test_a_wide_table_keeps_units_and_words_apart(folder):
    other = catalint.load(folder).kinds["other"].set_index("part_number")

    assert other["field_load_kn"].dropna().to_dict() == {"TINY": 0.25}
    assert other["field_load_kg"].dropna().to_dict() == {"HUGE": 12}
    assert other["field_load_text"].dropna().to_dict() == {"BALL": "on request"}
    assert [row["torque_nm"] for row in csv_rows(folder, "kinds/bushing")] == ["300", "410", ""]


def test_a_wide_table_leaves_its_rarest_fields_to_values_and_says_so(tmp_path):
    rare = {f"field_rare_{n}": (n + 1, "mm") for n in range(MOST_COLUMNS)}
    common = {"field_common": (5, "mm")}
    records = Records().add("A1", rare | common | {"mass": (2, "kg")}).add("A2", common)
    folder = records.release(tmp_path)

    assert {"mass_kg", "field_common_mm"} <= set(csv_rows(folder, "kinds/other")[0])
    assert "2 more columns" in (folder / "normalized/datapackage.json").read_text("utf-8")
    assert len(csv_rows(folder, "values")) == MOST_COLUMNS + 3


def test_the_table_of_a_kind_that_is_gone_is_removed(tmp_path):
    Records().add("A1", {"mass": (2, "kg")}).release(mixed().release(tmp_path))

    kinds = sorted((tmp_path / "normalized/kinds").iterdir())
    assert [(p.name, p.is_symlink()) for p in kinds] == [
        ("other.csv", False),
        ("other.parquet", False),
    ]


def test_two_series_may_have_the_same_size(folder):
    torques = catalint.load(folder).parts.set_index("part_number")["torque_nm"]

    assert (torques["LA 20x47"], torques["LB 20x47"]) == (300, 410)


def test_the_database_holds_every_table_and_always_has_the_same_bytes(folder, tmp_path):
    path = folder / "normalized/catalog.sqlite"
    package = json.loads((folder / "normalized/datapackage.json").read_bytes())
    with closing(sqlite3.connect(path)) as database:
        for resource in package["resources"]:
            name = package["database"]["tables"][resource["name"]]
            [(count,)] = database.execute(f'SELECT count(*) FROM "{name}"')
            assert count == len(csv_rows(folder, resource["name"]))
        query = "SELECT dimension_A_mm, dimension_a_mm_2, material FROM kinds_other"
        assert (9, 2, None) in database.execute(query)
    assert (
        mixed().release(tmp_path) / "normalized/catalog.sqlite"
    ).read_bytes() == path.read_bytes()


def test_the_findings_are_tables_too():
    tables = catalint.load(example())
    listed = json.loads((example() / "reports/findings.json").read_bytes())["findings"]

    assert list(tables.findings["id"]) == [finding["id"] for finding in listed]
    assert tables.locations.query("raw == '68647'")["expected"].item() == 86847
    assert not {"points", "findings", "kinds/bushing"} & set(tables.lookups)


def test_no_primary_key_has_a_column_that_may_be_empty(folder):
    path = folder / "normalized/datapackage.json"
    for resource in json.loads(path.read_bytes())["resources"]:
        schema = resource["schema"]
        required = {f["name"] for f in schema["fields"] if f.get("constraints", {}).get("required")}
        assert set(schema.get("primaryKey", ())) <= required
    assert frictionless.validate(path).flatten(["type", "message"]) == []


def test_the_gate_passes_parts_of_any_kind_and_size(folder):
    result = command("certify", folder)

    assert (result.exit_code, result.output[:9]) == (0, "Certified")


def test_select_offers_only_what_it_can_size(folder):
    asked = ("select", "--shaft", "20mm", "--torque", "100Nm", "--data", folder)
    offered = json.loads(command(*asked, "--json").output)["candidates"]

    assert [candidate["part_number"] for candidate in offered] == ["LB 20x47", "LA 20x47"]
    refusal = command(*asked, "--part", "pulley")
    assert (refusal.exit_code, "of the kind other" in refusal.output) == (2, True)
