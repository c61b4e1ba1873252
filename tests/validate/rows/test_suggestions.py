"""What a finding suggests, and what it shows in the suspect's favour."""

import math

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


def test_two_swapped_digits_are_named_even_where_they_change_little():
    pitches = {teeth: 3 / math.sin(math.pi / teeth) for teeth in range(8, 30)}
    rows = [(f"S{n}", n, f"{d:.3f}", f"{d - 1.875:.3f}", "1.75") for n, d in pitches.items()]
    header = ("Part Number", "Teeth", "Pitch diameter (in)", "Root diameter (in)", "Width (in)")
    table = catalog(rows, header).replace("7.839", "7.893")
    [finding] = check_text({"a.md": f"Sprockets\n\n{table}"}).alarms

    assert [(s.raw, s.expected) for s in finding.suspects] == [("7.893", 7.839)]


def test_a_suggestion_has_as_many_decimals_as_its_column():
    def listed(width, label):
        widths = ("1.11", "1.58", width, "3.31", "3.92")
        rows = [(f"RC-{n}0", text, 1000 * n * n) for n, text in enumerate(widths, start=1)]
        return "Roller chain RC\n\n" + catalog(rows, ("Part Number", "Width (in)", label))

    text = listed("2.75", "Breaking load (lbf)") + "\n\n" + listed("2.69", "Working load (lbf)")
    [finding] = check_text({"a.md": text}).alarms

    assert {suspect.expected for suspect in finding.suspects} <= {2.69, 2.75}
