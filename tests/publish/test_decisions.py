import pytest

from catalint.model.settings.decisions import Decision, Decisions, checksum
from catalint.publish.appraisal.decisions import apply_decisions
from tests.report.samples import candidates, cell, checked, slip

TORQUE = {"part_number": "KX32", "quantity": "torque", "printed": "846", "value": 486}


@pytest.fixture(scope="module")
def sample():
    return checked()


def accepted(finding, *corrections):
    return Decision(
        finding=finding.id,
        status="accepted",
        reason="Asked the maker",
        checksum=checksum(finding),
        corrections=corrections,
    )


def apply(result, findings, *decisions):
    return apply_decisions(findings, Decisions(decisions=decisions), result.normalized.observations)


def test_a_correction_reaches_every_language_that_prints_the_value(sample):
    [finding], corrections = apply(sample, [slip(sample)], accepted(slip(sample), TORQUE))

    prints = [cell(sample, "KX32", "torque", source).id for source in ("kx-en.txt", "kx-de.txt")]
    assert corrections == dict.fromkeys(prints, (486, finding.id, "Asked the maker"))
    assert (finding.status, finding.reason) == ("accepted", "Asked the maker")
    assert [at.corrected for at in finding.locations] == [486, 486, None]


def test_only_the_chosen_candidate_is_corrected(sample):
    thrust = {"part_number": "KX40", "quantity": "thrust", "printed": "38.0", "value": 37}
    decided = apply(sample, [candidates(sample)], accepted(candidates(sample), thrust))
    assert list(decided.corrections) == [cell(sample, "KX40", "thrust").id]


def test_cells_that_look_alike_are_told_apart(sample):
    first, second = (
        at._replace(part_number=None, quantity="x", raw="1") for at in candidates(sample).locations
    )
    finding = candidates(sample, locations=(first, second))
    correction = {"quantity": "x", "printed": "1", "occurrence": 2, "value": 2}
    assert list(apply(sample, [finding], accepted(finding, correction)).corrections) == [
        second.observation
    ]


def test_a_decision_survives_moved_lines_and_a_renamed_file(sample):
    moved = tuple(at._replace(line=900, source="new-" + at.source) for at in slip(sample).locations)
    decided = apply(sample, [slip(sample, locations=moved)], accepted(slip(sample), TORQUE))
    assert [finding.status for finding in decided.findings] == ["accepted"]


def test_a_decision_whose_finding_has_gone_lapses_and_says_what_is_printed_now(sample):
    [lapsed], corrections = apply(checked("487"), [], accepted(slip(sample), TORQUE))

    assert not corrections
    assert (lapsed.rule, lapsed.severity, lapsed.status) == ("lapsed-decision", "warning", "open")
    assert "KX32 torque from 846 to 486 is not applied; the sources print 487" in lapsed.message
    assert "catalint review F-00000000aa --withdraw" in lapsed.message


def test_a_dismissal_does_not_hide_a_changed_value_under_the_same_id(sample):
    changed = checked("648")
    dismissal = accepted(slip(sample)).model_copy(update={"status": "dismissed"})
    findings = apply(changed, [slip(changed)], dismissal).findings
    assert [(f.rule, f.status) for f in findings] == [
        ("thrust", "open"),
        ("lapsed-decision", "open"),
    ]


def test_a_typed_correction_without_a_checksum_lapses_with_its_printed_value():
    changed = checked("648")
    typed = Decision(finding="F-00000000aa", status="accepted", reason="x", corrections=[TORQUE])
    findings, corrections = apply(changed, [slip(changed)], typed)
    assert not corrections
    assert "does not show KX32 torque as 846" in findings[1].message


def test_two_corrections_of_one_cell_do_not_silently_override_each_other(sample):
    first, second = slip(sample), slip(sample, id="F-00000000cc")
    findings, corrections = apply(
        sample, [first, second], accepted(first, TORQUE), accepted(second, TORQUE | {"value": 490})
    )
    assert {correction.value for correction in corrections.values()} == {486}
    assert "F-00000000aa corrects the same cell to 486" in findings[-1].message
