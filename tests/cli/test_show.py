import json

import pytest

from tests.releases import command, example


def show(*arguments):
    return command("show", *arguments, "--data", example())


def test_a_value_is_shown_with_each_print_and_its_checks():
    lines = show("ttqm 2035", "--edition", "trantorque-m").output.splitlines()

    assert lines[1].startswith("Edition trantorque-m (also in fenner-keyless)")
    start = next(i for i, line in enumerate(lines) if line.startswith("torque: 257.8 Nm"))
    torque = "\n".join(lines[start : start + 7])
    assert "trantorque-m-en.txt:59 prints “257.8” Nm" in torque
    assert "trantorque-m-de.txt:60 prints “258” Nm" in torque


def test_a_disputed_value_is_shown_with_its_suggestion_and_the_failed_checks():
    output = show("H1853").output

    # 68647 and 86847 ft lb.
    assert "torque: 93072.8 Nm  [disputed]\n    probably 117749 Nm" in output
    assert "HS1853" in output.partition("Failed checks")[2]


def test_a_failed_check_is_named_once():
    values, _, failed = show("H1853").output.partition("Failed checks")

    assert "failed" not in values
    assert failed.count("same-disc") == 1


def test_json_has_the_part_its_values_their_prints_and_its_checks():
    [part] = json.loads(show("H1853", "--json").output)["parts"]
    [torque] = [value for value in part["values"] if value["quantity"] == "torque"]

    assert (part["part_number"], part["status"]) == ("H1853", "disputed")
    assert torque["suggestion"] == pytest.approx(86847 * 1.355818)
    assert [(p["raw"], p["unit"], p["line"]) for p in torque["prints"]] == [
        ("68647", "ft lb", 2595)
    ]
    assert "same-disc" in {c["rule"] for c in part["checks"] if c["outcome"] == "failed"}


def test_a_mistyped_number_gets_near_matches():
    result = show("TTQM2053")

    assert result.exit_code == 2
    assert "did you mean TTQM2035" in result.output


def test_an_edition_that_lacks_the_part_names_those_that_have_it():
    result = show("H1853", "--edition", "trantorque-m")

    assert (result.exit_code, "but in fenner-keyless" in result.output) == (2, True)
