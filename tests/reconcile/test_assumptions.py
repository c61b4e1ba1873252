"""An edition that catalogs.yaml does not place, and parts that share only a number."""

import json

import pytest

from tests.releases import HEADER, SHAFTS, bushing, catalog, csv_rows, release

CONFIG = """
sources:
  - {file: axion.md, manufacturer: Axion, edition: axion}
precedence: [axion]
"""
DERATED = catalog(AX2400={"torque": 294, "thrust": 24.5})


def run(folder, files):
    """The part AX2400, and the warnings by rule."""
    release(folder, files)
    findings = json.loads((folder / "reports/findings.json").read_bytes())["findings"]
    part = next((p for p in csv_rows(folder, "parts") if p["part_number"] == "AX2400"), None)
    return part, {f["rule"]: f["message"] for f in findings if f["severity"] == "warning"}


def test_an_unlisted_later_edition_wins_takes_the_maker_and_is_told(tmp_path):
    files = {"catalogs.yaml": CONFIG, "axion.md": catalog(), "next-2026.md": DERATED}
    part, warnings = run(tmp_path, files)

    assert (part["torque_nm"], part["manufacturer"]) == ("294", "Axion")
    assert list(warnings) == ["assumed-edition"]
    assert "wins: its year, 2026, is later" in warnings["assumed-edition"]
    assert "maker is taken to be Axion" in warnings["assumed-edition"]


@pytest.mark.parametrize("name", ["axion-2019.md", "axion-new.md"])
def test_an_unlisted_earlier_or_undated_edition_loses_and_is_told(tmp_path, name):
    config = CONFIG.replace("axion.md", "axion-2024.md")
    part, warnings = run(
        tmp_path, {"catalogs.yaml": config, "axion-2024.md": catalog(), name: DERATED}
    )

    assert part["torque_nm"] == "306"
    assert "loses" in warnings["assumed-edition"]


def test_a_file_takes_the_maker_and_the_place_of_the_one_that_is_gone(tmp_path):
    config = CONFIG.replace("precedence: [axion]", "precedence: [axion, leaflet-2030]")
    files = {"catalogs.yaml": config, "axion-2026.md": DERATED, "leaflet-2030.md": catalog()}
    part, warnings = run(tmp_path, files)

    assert (part["torque_nm"], part["manufacturer"]) == ("294", "Axion")
    assert "axion.md in catalogs.yaml matches no source" in warnings["unmatched-entry"]
    assert "If axion-2026.md is meant" in warnings["unmatched-entry"]


def test_a_guess_that_keeps_the_higher_rating_is_told(tmp_path):
    config = "sources: [{file: a.md, language: en}, {file: b.md, language: en}]"
    part, warnings = run(tmp_path, {"catalogs.yaml": config, "a.md": DERATED, "b.md": catalog()})

    assert part["torque_nm"] == "306"
    assert "AX2400 torque is 294 Nm there, not 306 Nm" in warnings["assumed-edition"]


def test_years_tell_editions_apart_where_no_language_shows(tmp_path):
    def sheet(**changes):
        rows = [HEADER, *(bushing(s, **changes if s == 24 else {}) for s in SHAFTS)]
        return "".join(",".join(map(str, row)) + "\n" for row in rows)

    files = {"ax-2025.csv": sheet(), "ax-2026.csv": sheet(torque=294, thrust=24.5)}
    part, warnings = run(tmp_path, files)

    assert (part["torque_nm"], part["edition"], warnings) == ("294", "ax-2026", {})


def test_parts_that_share_only_their_numbers_are_no_editions_of_each_other(tmp_path):
    heavy = [bushing(s, outer=s + 40, length=s, torque=s * s, thrust=2 * s) for s in SHAFTS]
    files = {"catalogs.yaml": CONFIG, "axion.md": catalog(), "heavy-2026.md": catalog(heavy)}
    part, warnings = run(tmp_path, files)

    assert part["torque_nm"] == "306"
    assert list(warnings) == ["number-shared"]
    assert "6 part numbers in common" in warnings["number-shared"]
    assert "revision" not in (tmp_path / "reports/findings.json").read_text()
    assert {p["manufacturer"] for p in csv_rows(tmp_path, "edition_parts")} == {"Axion", ""}


@pytest.mark.parametrize(("names", "told"), [(("a", "b"), True), (("a-2025", "a-2026"), False)])
def test_equal_sizes_with_other_ratings_are_another_series_unless_the_names_agree(
    tmp_path, names, told
):
    light = [bushing(shaft)[1:] for shaft in SHAFTS]
    heavy = [bushing(shaft, torque=shaft**2, thrust=2 * shaft)[1:] for shaft in SHAFTS]
    texts = [catalog(rows, HEADER[1:]) for rows in (heavy, light)]
    _, warnings = run(tmp_path, {f"{n}.md": text for n, text in zip(names, texts, strict=True)})

    assert list(warnings) == ["number-shared"] * told
