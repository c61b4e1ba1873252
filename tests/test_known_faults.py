"""The five catalogs, against faults that were established by independent recomputation."""

from collections import Counter

import pytest

from tests.makers import printed_values
from tests.shared import SOURCES
from tests.stages import check_files, complete, extracts

EN, DE, ES = (f"trantorque-m-{language}.txt" for language in ("en", "de", "es"))
KEY = "fenner-keyless-en.txt"


@pytest.fixture(params=[extracts, complete], ids=["extracts", "complete"])
def result(request):
    return request.param()


def suspects(result, source, line):
    found = (s for finding in result.suspecting(source, line) for s in finding.suspects)
    return [(s.quantity, s.raw, s.expected) for s in found if (s.source, s.line) == (source, line)]


def test_the_extracts_give_the_findings_of_the_complete_documents():
    assert {f.id for f in extracts().findings} == {f.id for f in complete().findings}


def test_every_table_is_read_and_the_report_stays_short(result):
    assert len({part.part_number for part in result.normalized.parts}) == 1586
    assert "unmapped" not in {table.status for table in result.normalized.tables}
    assert len(result.alarms) <= 80


def test_no_configuration_is_needed():
    result = check_files(sorted(SOURCES.glob("*.txt")))

    assert [edition.sources for edition in result.reconciled.editions][:2] == [(KEY,), (DE, EN, ES)]
    assert {f.id for f in result.findings} == {f.id for f in extracts().findings}


@pytest.mark.parametrize(
    ("lines", "raw", "expected"),
    [((56, 57, 58), "111.4", 110), ((59, 60), "151.0", 150), ((65, 66), "263.0", 265)],
)
def test_install_torques_differ_beyond_printed_precision(result, lines, raw, expected):
    for line in lines:
        assert ("install_torque", raw, expected) in suspects(result, EN, line)


def test_the_thrust_of_trantorque_m_is_one_finding(result):
    [finding] = [finding for finding in result.findings if finding.rule == "thrust"]

    assert Counter(suspect.source for suspect in finding.suspects) == {EN: 21, DE: 14, ES: 14}
    assert "from -15% (TTQM1626) to +23% (TTQM3045)" in finding.message


def test_single_cells_are_named(result):
    assert suspects(result, KEY, 2595) == [("torque", "68647", 86847)]
    assert ("subseries", "Standard Series", None) in suspects(result, EN, 55)
    [(quantity, raw, expected)] = suspects(result, KEY, 2799)
    assert (quantity, raw, 1.6 <= expected <= 2.6) == ("mass", "5.9", True)
    assert "7.759 against 7.95" in result.suspecting(KEY, 2522)[0].message


def test_a_torque_headed_in_inches_is_read_in_foot_pounds(result):
    assert [finding.rule for finding in result.suspecting(KEY, 2791)] == ["header-unit"]
    assert printed_values(result.row("HHC0241"))["torque_max"] == (139, "ft lb")


def test_the_larger_catalog_is_a_revision(result):
    messages = [finding.message for finding in result.findings if finding.kind == "revision"]

    assert len(messages) == 22
    assert any("TTQM2035" in m and "torque from 257.8 Nm to 303 Nm" in m for m in messages)
    assert any("TTQM2845" in m and "install torque from 300.0 Nm to 240" in m for m in messages)
    # `L` in one, `L2` in the other.
    assert {result.row("TTQM2035", s).cells["contact_length"].value for s in (KEY, EN)} == {24}


@pytest.mark.parametrize(
    ("source", "part", "torque"),
    [(EN, "TTQM3550", 681.1), (DE, "TTQM1626", 149), (DE, "TTQM3550", 681)],
)
def test_a_row_without_its_first_cell_is_read_whole(result, source, part, torque):
    assert result.row(part, source).cells["torque"].value == torque


def test_damaged_rows_keep_what_survives(result):
    fused, collapsed, follower = map(result.row, ("B802004", "HWK0602203", "HWK0602204"))

    assert (fused.cells["outer_diameter"].value, "torque" in fused.missing) == (0.551, True)
    assert (collapsed.cells["shaft_diameter"].raw, "torque" in collapsed.missing) == (
        "2 3/16",
        True,
    )
    assert (follower.cells["torque"].value, "install_torque" in follower.missing) == (3678, True)
    assert [finding.rule for finding in result.suspecting(KEY, 2847)] == ["lost-row"]


@pytest.mark.parametrize(
    ("part", "install_torque", "torque"),
    [
        ("B122100", (12, "ft lb"), (600, "ft lb")),
        ("B171180", (678, "Nm"), (84697, "Nm")),
        ("T902004", (36, "in lb"), (167, "in lb")),
        ("T602010", (3.5, "ft lb"), (55, "ft lb")),
        ("B402012", (11, "ft lb"), (234, "ft lb")),
        ("B0241", (3.6, "ft lb"), (138, "ft lb")),
        ("HS0241", (3.6, "ft lb"), (138, "ft lb")),
        ("HHC1252", (44, "ft lb"), (4690, "ft lb")),
        ("H0504", (25, "ft lb"), (1180, "ft lb")),
        ("6980103UP", (125, "in lb"), (7, "ft lb")),
    ],
)
def test_offset_and_unitless_headers_are_worked_out(result, part, install_torque, torque):
    values = printed_values(result.row(part))

    assert (values["install_torque"], values["torque"]) == (install_torque, torque)


def test_what_is_right_passes(result):
    checks = Counter((c.rule, c.source == KEY, c.outcome) for c in result.validated.checks)
    flagged = {(s.source, s.quantity) for finding in result.alarms for s in finding.suspects}

    assert (checks["hub-diameter", False, "passed"], checks["hub-diameter", False, "failed"]) == (
        792,
        0,
    )
    assert (checks["thrust", True, "passed"], checks["thrust", True, "failed"]) == (784, 0)
    assert not flagged & {(KEY, "thrust"), (KEY, "dimension_A1"), (KEY, "install_torque")}
    # The other 59 differences between the translations are rounding.
    conflicts = [
        v for v in result.reconciled.values if v.agreement == "conflict" and v.family == "bushing"
    ]
    assert Counter(value.quantity for value in conflicts) == {"install_torque": 7, "subseries": 1}
