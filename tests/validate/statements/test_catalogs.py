"""The real catalogs. Expected values are read from their pages."""

import pytest

from tests.shared import SOURCES
from tests.stages import check_text, complete, extracts
from tests.statements import findings, stated

KEY, EN, DE, ES = (
    "fenner-keyless-en.txt",
    *(f"trantorque-m-{code}.txt" for code in ("en", "de", "es")),
)


def test_the_suspects_are_those_that_the_pages_show():
    found = {
        (suspect.source, suspect.line, suspect.raw, suspect.expected)
        for finding in findings(extracts())
        for suspect in finding.suspects
    }
    assert found >= {
        (DE, 119, "0,08", 0.8),
        (KEY, 268, "1 1/2", 1.125),
        (KEY, 269, "1 1/16", 0.6875),
        (KEY, 270, "4 3/4", 4 + 3 / 64),
        (KEY, 279, "4 1/16", 4 + 15 / 16),
        (KEY, 281, "22", round(0.71 * 25.4, 2)),
    }
    assert {entry[:2] for entry in found} == {
        *((KEY, line) for line in (268, 269, 270, 274, 275, 279, 281)),
        *((EN, line) for line in (139, 141, 234, 183, 202)),
        *((DE, line) for line in (119, 249, 270)),
        *((ES, line) for line in (140, 141, 241, 185, 206)),
    }


@pytest.mark.parametrize(
    "family",
    [
        "service_factors",
        "driven_machines",
        "tolerances",
        "stress_factors",
        "series_facts",
        "stated_figures",
    ],
)
def test_the_extracts_state_what_the_complete_catalogs_do(family):
    assert stated(extracts(), family) == stated(complete(), family) != {}


def test_the_extracts_give_the_findings_of_the_complete_catalogs():
    assert [f.id for f in findings(extracts())] == [f.id for f in findings(complete())]


def test_each_series_has_the_limits_that_sizing_needs():
    facts = stated(extracts(), "series_facts")
    assert facts["B400"].items() >= {"bending_ratio": 0.22, "install_torque_increase": 20}.items()
    assert facts["B113"]["install_torque_decrease"] == 40
    assert facts["Trantorque OE"]["sleeve_torque_factor"] == 1.25
    assert facts["SD30 Split"].items() >= {"section_ratio": 1.221, "web_width_ratio": 1}.items()
    assert "section_ratio" not in facts["SD20"]


def test_mended_translations_raise_no_alarm():
    mends = {
        EN: [("0.9mm", "1.9mm"), ("Piston Compressors\nPumps", "Pumps")],
        DE: [("$0,08 \\mu", "$0,80 \\mu"), ("0.9 mm", "1.9 mm"), ("0,9 mm", "1,9 mm")],
        ES: [("0,9 mm", "1,9 mm"), ("Compresores de pistón\nBombas:", "Bombas:")],
    }
    mends[DE].append((" Kolbenkompressoren\n Pumpen", " Pumpen"))
    texts = {name: (SOURCES / name).read_text(encoding="utf-8") for name in mends}
    for name, pairs in mends.items():
        for old, new in pairs:
            texts[name] = texts[name].replace(old, new)
    assert {finding.severity for finding in findings(check_text(texts))} == {"info"}
