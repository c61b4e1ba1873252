import json

from tests.releases import SHAFTS, bushing, catalog, command, release, sound

TWO_EDITIONS = """
sources:
  - {file: axion.md, edition: axion}
  - {file: next.md, edition: next, manufacturer: Axion}
precedence: [next, axion]
"""


def changes(old, new):
    found = json.loads(command("diff", old, new, "--json").output)
    return {
        name: entries for name, entries in found.items() if entries and name != "schema_version"
    }


def test_a_release_does_not_differ_from_itself():
    assert command("diff", sound(), sound() / "normalized").output == "No changes.\n"


def test_reductions_come_first_and_rounding_is_no_change(tmp_path):
    rows = [
        bushing(20, torque=225, thrust=22.5),
        bushing(24, torque=306.4),
        bushing(28, length=20),
        bushing(32, torque=504, thrust=31.5),
        bushing(36, torque=674),
        bushing(44),
    ]
    new = release(tmp_path, {"axion.md": catalog(rows)})
    found = changes(sound(), new)

    assert [
        (c["part_number"], c["quantity"], c["old"], c["new"]) for c in found["ratings_changed"]
    ] == [
        ("AX3200", "torque", 536, 504),
        ("AX3200", "thrust", 33.5, 31.5),
        ("AX3600", "torque", 675, 674),
        ("AX2000", "torque", 215, 225),
        ("AX2000", "thrust", 21.5, 22.5),
    ]
    assert [(c["part_number"], c["new"]) for c in found["other_values_changed"]] == [("AX2800", 20)]
    assert [part["part_number"] for part in found["parts_added"]] == ["AX4400"]
    assert [part["part_number"] for part in found["parts_withdrawn"]] == ["AX4000"]
    assert command("diff", sound(), new).output.splitlines()[:2] == [
        "Ratings changed, reductions first (5)",
        "  AX3200 torque: 536 Nm -> 504 Nm (-6.0%)",
    ]


def test_findings_are_new_one_way_and_resolved_the_other(tmp_path):
    slipped = release(tmp_path, {"axion.md": catalog(AX2800={"torque": 431})})

    [finding] = changes(sound(), slipped)["findings_new"]
    assert "AX2800 torque is 431" in finding["message"]
    assert changes(slipped, sound())["findings_resolved"] == [finding]


def test_a_part_that_only_the_earlier_edition_lists_is_pointed_out(tmp_path):
    shorter = catalog(list(map(bushing, SHAFTS[:-1])))
    new = release(
        tmp_path, {"axion.md": catalog(), "next.md": shorter, "catalogs.yaml": TWO_EDITIONS}
    )
    found = changes(sound(), new)

    assert [part["part_number"] for part in found.pop("parts_left_behind")] == ["AX4000"]
    assert set(found) <= {"findings_new"}


def test_a_folder_without_a_release_is_refused(tmp_path):
    result = command("diff", sound(), tmp_path)

    assert (result.exit_code, "holds no normalized/datapackage.json" in result.output) == (2, True)
