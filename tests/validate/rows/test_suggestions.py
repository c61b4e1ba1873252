"""What a finding suggests, and what it shows in the suspect's favour."""

from tests.makers import checked
from tests.releases import catalog
from tests.stages import check_text

HEADER = ("Part Number", "d (mm)", "D (mm)", "Torque (Nm)", "Hub Pressure (N/mm²)")
# Uneven steps, which follow no law.
TORQUES = (3101, 3822, 4351, 5133, 5701, 6351, 7001, 7493, 8384, 8871, 9702, 10151)


def on_a_trend_alone(torque):
    rows = [
        (f"K{chr(65 + n)}", 40 + 4 * n, 70 + 5 * n, torque if n == 5 else rated, 101 + n)
        for n, rated in enumerate(TORQUES)
    ]
    [finding] = check_text({"a.md": catalog(rows, HEADER)}).alarms
    return finding


def test_a_trend_alone_never_suggests_a_higher_rating():
    finding = on_a_trend_alone(2351)

    assert [(s.raw, s.expected) for s in finding.suspects] == [("2351", None)]
    assert "6351" not in finding.message


def test_a_trend_may_suggest_a_lower_rating_but_only_tentatively():
    finding = on_a_trend_alone(16351)

    assert (finding.suspects[0].expected, finding.tentative) == (6351, True)


def test_a_finding_has_the_checks_that_its_suspect_passes_after_those_that_it_fails():
    [finding] = checked(LX055={"T": 2761}).alarms

    outcomes = {working.rule: working.passed for working in finding.workings}
    assert (outcomes["thrust"], outcomes["trend"], finding.tentative) == (False, True, False)
    assert list(outcomes.values()) == sorted(outcomes.values())
