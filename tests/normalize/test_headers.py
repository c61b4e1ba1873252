import pytest

from catalint.model.errors import InputError
from catalint.model.settings.config import Config
from tests.makers import HEADER, ROW, checked, printed_values, table
from tests.stages import check_text

# 1400 × 8 × 15 / 6 = 28 kN, on a radius of 10 mm, over 0.12 × π × 47 × 17 mm².
FIRST = {
    "shaft_diameter": (20, "mm"),
    "outer_diameter": (47, "mm"),
    "screw_count": (8, ""),
    "screw_diameter": (6, "mm"),
    "install_torque": (15, "Nm"),
    "torque": (280, "Nm"),
    "thrust": (28, "kN"),
    "hub_pressure": (93, "N/mm²"),
}
PLAIN = "{d}|{D}|{T}|{F}|{pw}|{pn}|{n}|M{m}|{ma}"
STYLES = {
    "symbols over units": (
        "d x D|T|Fax|pW|pN|z|S|TA\nmm|Nm|kN|N/mm2|N/mm2|||Nm",
        "{d} x {D}|{T}|{F}|{pw}|{pn}|{n}|M{m} x 18|{ma}",
    ),
    "no units": ("d|D|T|Fax|pW|pN|z|M|TA", PLAIN),
    "German": (
        "Abmessungen [mm]||Übertragbar||Flächenpressung [N/mm²]||Spannschrauben||\n"
        "d|D|Drehmoment [Nm]|Axialkraft [kN]|Welle|Nabe|Anzahl|Größe|Anziehdrehmoment [Nm]",
        PLAIN,
    ),
    "Spanish": (
        "d|D|Par máximo (Nm)|Fuerza axial (kN)|Presión cubo (N/mm²)|Tornillos|Par de apriete (Nm)",
        "{d}|{D}|{T}|{F}|{pn}|{n}-M{m}x18|{ma}",
    ),
    "French": (
        "Ø arbre (mm)|Diamètre extérieur (mm)|Couple transmissible (Nm)|Effort axial (kN)"
        "|Pression sur arbre (MPa)|Pression sur moyeu (MPa)|Nombre de vis|Vis"
        "|Couple de serrage (Nm)",
        PLAIN,
    ),
    "Italian": (
        "Dimensioni|Momento torcente|Forza assiale|Pressioni superficiali||Viti di serraggio|\n"
        "dxD mm|Mt Nm|F ass. KN|Albero pw N/mm2|Mozzo pn N/mm2|N° x tipo|Coppia di serraggio Ms Nm",
        "{d}x{D}|{T}|{F}|{pw}|{pn}|{n} x M{m}|{ma}",
    ),
    "damaged words": (
        "Shaft diam eter (mm)|Outer diametr (mm)|Transmis- sible torque (Nm)|THRUST (kN)"
        "|Shaft pressure (MPa)|Hub presure (MPa)|Qty|Thread|Tightning torque (Nm)",
        PLAIN,
    ),
    "capitals": ("D|D|MT (NM)|FAX (KN)|PW|PN|Z|S|MA (NM)", PLAIN),
    "units in the cells": (
        "d|D|Torque|Thrust|pW|pN|z|S|TA",
        "{d} mm|{D} mm|{T} Nm|{F} kN|{pw} MPa|{pn} MPa|{n}|M{m}|{ma} Nm",
    ),
    "labels with digits": (
        "d|D|Torque [Nm]|Thrust [kN]|pW|pN|Screws||\n||DIN 740|v=35 m/s|||Qty|DIN 912|TA [Nm]",
        PLAIN,
    ),
    "offset": (
        "d|D|Mt||Th|Ph|Screws||Ma\n|(Nm)|||||Qty|Size",
        "{d}|{D}|{T}|{F}|{pn}|{n}|M{m}|{ma}",
    ),
}


def overridden(header, **table_settings):
    settings = {"file": "lx.txt", "tables": [{"match": "LX 200", **table_settings}]}
    return check_text({"lx.txt": table(header)}, Config(sources=[settings]))


@pytest.mark.parametrize("style", STYLES)
def test_every_style_of_header_gives_the_same_figures(style):
    result = checked(*STYLES[style])

    assert printed_values(result.row("LX-200-20x47")).items() >= FIRST.items()
    assert len(result.normalized.parts) == 16
    assert result.alarms == []


def test_an_inferred_unit_is_recorded_and_follows_the_physics():
    result = checked("d|D|T|Fax", "{d}|{D}|{T}|{N}")
    thrust = result.row("LX-200-20x47").cells["thrust"]

    assert (thrust.value, thrust.unit, thrust.inferred) == (28000, "N", "unit from the physics")


@pytest.mark.parametrize("unit", ["Nm", "N"])
def test_a_wrong_unit_is_one_finding_for_the_column(unit):
    result = checked(HEADER.replace("Thrust (kN)", f"Thrust ({unit})"))

    assert [(f.rule, f.suspects[0].raw) for f in result.alarms] == [
        ("header-unit", f"Thrust ({unit})")
    ]
    assert printed_values(result.row("LX020"))["thrust"] == (28, "kN")


def test_swapped_labels_are_one_finding():
    result = checked(HEADER, ROW.replace("{T}|{F}", "{F}|{T}"))

    assert [finding.rule for finding in result.alarms] == ["header-labels"]
    assert printed_values(result.row("LX020")).items() >= FIRST.items()


def test_a_legend_outranks_the_usual_meaning_of_a_symbol():
    legend = "T [Nm] tightening torque\nMx [Nm] transmissible torque\nFx [kN] axial force\n\n"
    text = legend + table("d|D|Mx|Fx|T", "{d}|{D}|{T}|{F}|{ma}")
    values = printed_values(check_text({"lx.txt": text}).row("LX-200-20x47"))

    assert (values["install_torque"], values["torque"]) == ((15, "Nm"), (280, "Nm"))


def test_an_unknown_column_keeps_its_label_and_is_told():
    result = checked(f"{HEADER}|Remarks", f"{ROW}|in stock")
    cell = result.row("LX020").cells["field_remarks"]

    assert (cell.text, cell.label) == ("in stock", "Remarks")
    assert "“Remarks”" in result.findings[0].message


def test_another_product_is_not_forced_into_a_family():
    result = checked("Size|d|D|Torque (Nm)", "{d}|{d}|{D}|{T}", "Gear units G 10")
    row = result.row("Gear-units-G-10-20")

    assert (row.family, printed_values(row)["torque"]) == ("other", (280, "Nm"))


def test_an_override_names_a_column():
    header = HEADER.replace("|Torque (Nm)", "|Nenn")
    result = overridden(header, columns={9: {"quantity": "torque", "unit": "Nm"}})

    assert printed_values(result.row("LX020"))["torque"] == (280, "Nm")


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"family": "gear"}, "the family must be one of"),
        ({"family": "shrink_disc"}, "no column was read as shaft_diameter"),
        ({"columns": {1: {"quantity": "torqe"}}}, "unknown quantity 'torqe'"),
        ({"columns": {9: {"quantity": "torque", "unit": "kg"}}}, "'kg' is no unit of torque"),
        ({"columns": {13: {"ignore": True}}}, "columns 1 to 12"),
    ],
)
def test_an_override_that_cannot_apply_is_an_error(settings, cause):
    with pytest.raises(InputError, match=f"^catalogs.yaml: lx.txt, .*{cause}"):
        overridden(HEADER, **settings)


def test_an_override_finds_a_column_by_its_label_wherever_it_stands():
    header = HEADER.replace("|Torque (Nm)", "|Nenn")
    result = overridden(header, columns={"Nenn": {"quantity": "torque", "unit": "Nm"}})

    assert printed_values(result.row("LX020"))["torque"] == (280, "Nm")
    assert result.alarms == []


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"match": "LY"}, "no table has that"),
        ({"page": 3}, "no table has that"),
        ({"columns": {"Nenn": {"ignore": True}}}, "no column has the label “Nenn”"),
    ],
)
def test_an_override_that_no_longer_matches_says_so(settings, cause):
    [warning] = overridden(HEADER, **settings).alarms

    assert warning.rule == "unused-override"
    assert cause in warning.message
