import pytest

from catalint.model.errors import InputError
from catalint.model.records.findings import Finding, Location
from catalint.model.settings.decisions import correctable_cells, read_decisions, singled_out
from tests.shared import SOURCES

ENTRY = "{finding: F-1, status: accepted, reason: Asked, corrections: [%s]}"


def read(tmp_path, text):
    (tmp_path / "decisions.yaml").write_text(text)
    return read_decisions(tmp_path / "decisions.yaml").decisions


def test_no_accepted_decision_is_shipped():
    shipped = read_decisions(SOURCES / "decisions.yaml").decisions
    assert "accepted" not in [decision.status for decision in shipped]


def test_an_absent_or_empty_file_holds_no_decisions(tmp_path):
    assert read_decisions(tmp_path / "absent.yaml").decisions == ()
    assert read(tmp_path, "# nothing yet\ndecisions:\n") == ()


def test_part_numbers_and_printed_values_need_no_quotes(tmp_path):
    correction = "{part_number: 6410100, quantity: torque, printed: 846, value: 486}"
    [decision] = read(tmp_path, f"decisions: [{ENTRY % correction}]")
    assert decision.corrections[0].cell == ("6410100", "torque", "846", 1)


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ("{finding: F-1, status: dismissed}", "F-1 needs a reason"),
        ("{finding: F-1, status: Dismissed, reason: }", "F-1 needs a reason"),
        ("{finding: F-1, status: fine, reason: x}", "'accepted', 'dismissed' or 'reported'"),
        ("{finding: F-1, status: dismissed, reason: x, reson: y}", "reson: unknown key"),
        (f"{ENTRY % ''}, {ENTRY % ''}", "F-1 is decided 2 times"),
        (ENTRY % "{printed: '1', value: '1,250'}", "value: Input should be a valid number"),
        (ENTRY % "{printed: '1', value: .nan}", "finite"),
        (ENTRY % "{printed: '1', value: yes}", "must be a number"),
        (ENTRY % "{printed: '1', value: 2}, {printed: '1', value: 3}", "one cell twice"),
        (ENTRY.replace("accepted", "dismissed") % "{printed: '1', value: 2}", "cannot have"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_cause(tmp_path, entries, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, f"decisions: [{entries}]")


def test_a_newer_format_asks_for_an_upgrade(tmp_path):
    with pytest.raises(InputError, match="upgrade catalint"):
        read(tmp_path, "schema_version: 2")


@pytest.mark.parametrize(
    ("first", "second", "one_value"),
    [
        (("en", "A", "111.4", 110), ("en", "B", "111.4", 110), True),
        (("en", "A", "22500", None), ("es", "A", "22.500", None), True),
        (("en", "A", "12", 14), ("en", "B", "14", 12), False),
        (("en", "A", "12", None), ("en", "A", "14", None), False),
        (("en", "A", "12", None), ("es", "B", "14", None), False),
    ],
)
def test_suspects_are_singled_out_only_where_one_number_mends_them(first, second, one_value):
    suspects = [
        Location("suspect", source, part_number=part, quantity="torque", raw=raw, expected=expected)
        for source, part, raw, expected in (first, second)
    ]
    finding = Finding("F-1", "rule", "erratum", "error", "", tuple(suspects))
    assert len(singled_out(correctable_cells(finding))) == (2 if one_value else 0)
