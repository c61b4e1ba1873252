import re
from functools import cache

import pytest

import catalint
from tests.makers import printed_values
from tests.releases import write
from tests.shared import REPOSITORY, shared
from tests.stages import check_files

TAS = "tas_schaefer_shrink_discs_3part_en.pdf"
KTR = "ktr_rotex_couplings_with_clampex_en.pdf"


@cache
def vendor(name):
    return check_files([shared(f"vendors/{name}")])


def test_every_table_page_of_the_tas_catalog_gives_parts():
    rows = vendor(TAS).normalized.rows
    pages = {row.cells["torque"].page for row in rows if row.family == "shrink_disc"}

    assert pages == {7, 8, 10, 12, 14, 15, 17, 18, 20, 21, 24, 26, 27, 30, 32}
    assert len(vendor(TAS).alarms) <= 20


def test_the_tas_pdf_agrees_with_its_transcription():
    sheet = vendor("tas_shrink_disc_3part_3071.csv").normalized.rows

    differences = {
        (row.key, quantity, value[0])
        for row in sheet
        for quantity, value in printed_values(row).items()
        # The transcription calls one of the drawing's dimensions by another letter.
        if printed_values(vendor(TAS).row(row.key))[quantity.replace("_d1", "_B")] != value
    }

    assert len(sheet) == 63
    # The page itself prints M 6 x 20 and M 12 x 50.
    assert differences == {("3071-38", "screw_length", 25), ("3071-140", "screw_length", 45)}


def test_shared_values_on_a_middle_row_reach_all_three_shafts():
    result = vendor("tas_shrink_disc_2part_3371.csv")
    values = printed_values(result.row("3371-100"))
    wanted = ("shaft_diameter", "shaft_diameter_max", "torque", "torque_max", "outer_diameter")

    assert len(result.normalized.parts) == 58
    assert [values[quantity][0] for quantity in wanted] == [70, 80, 6000, 8500, 170]


def test_thrust_headed_as_a_torque_is_the_only_error():
    result = vendor("tas_locking_assembly_3015.csv")

    assert [f.suspects[0].raw for f in result.findings if f.severity == "error"] == ["Fax (Nm)"]
    assert "thrust" not in {finding.rule for finding in result.findings}
    assert printed_values(result.row("3015-70x110"))["thrust"] == (197, "kN")


def test_swapped_labels_in_a_picture_are_one_finding():
    pytest.importorskip("rapidocr")
    result = vendor("ardmak_kb100_keyless_bushing_tr_en_raster.pdf")

    assert [f.rule for f in result.alarms if f.rule.startswith("header")] == ["header-labels"]
    assert len(result.normalized.parts) == 37
    assert len(result.alarms) <= 8


@pytest.mark.parametrize(
    ("name", "part", "figure"),
    [
        (KTR, "98-Shore-A-38", (325, "Nm")),
        ("martin_qd_bushings_inch_en.pdf", "SFS-A", (3.0, "lb")),
    ],
)
def test_other_products_give_parts_that_are_no_bushings(name, part, figure):
    result = vendor(name)

    assert figure in printed_values(result.row(part)).values()
    assert not {"bushing", "shrink_disc"} & {row.family for row in result.normalized.rows}


def test_the_guide_adds_jaw_couplings_with_yaml_alone(tmp_path):
    guide = (REPOSITORY / "docs/families.md").read_text(encoding="utf-8")
    files = dict(re.findall(r"```yaml\n# sources/(\S+)\n(.*?)```", guide, re.DOTALL))
    sources = write(tmp_path / "sources", files)
    (sources / "ktr-rotex.pdf").symlink_to(shared(f"vendors/{KTR}"))

    release = catalint.run(sources, out=tmp_path, jobs=1)
    tables = catalint.load(tmp_path)
    parts = tables.parts.set_index("part_number")

    assert parts[parts["kind"] == "jaw_coupling"].groupby("series").size().to_dict() == {
        "92 Shore A": 17,
        "98 Shore A": 17,
        "64 Shore D": 17,
        "PA PEEK": 14,
    }
    assert list(parts.loc["98-Shore-A-38", ["kind", "torque_nm", "status"]]) == [
        "jaw_coupling",
        325,
        "verified",
    ]
    alarms = [f for f in release.findings if f["severity"] != "info" and f["kind"] != "extraction"]
    assert not {at["page"] for finding in alarms for at in finding["locations"]} & {4, 5}
    peaks = tables.checks.query("rule == 'peak-torque' and kind == 'jaw_coupling'")
    assert list(peaks["outcome"]) == ["passed"] * 65
