"""Programs written against version 0.1.0 keep working."""

import pytest

from tests.released import surface
from tests.released.files import stored_json

RELEASED = stored_json("surface.json")


@pytest.mark.parametrize("name", RELEASED["commands"])
def test_a_command_takes_what_it_took_and_demands_no_more(name):
    old, new = RELEASED["commands"][name], surface.commands()[name]
    kept, added = (
        new["arguments"][: len(old["arguments"])],
        new["arguments"][len(old["arguments"]) :],
    )
    for before, after in zip(old["arguments"], kept, strict=True):
        assert after["required"] <= before["required"]
        assert after["many"] >= before["many"]
    assert {flag: new["options"].get(flag) for flag in old["options"]} == old["options"]
    added += [option for flag, option in new["options"].items() if flag not in old["options"]]
    assert not any(parameter["required"] for parameter in added)
    assert set(new["choices"]) >= set(old["choices"])


@pytest.mark.parametrize("name", RELEASED["names"])
def test_a_public_name_keeps_its_arguments_and_fields(name):
    old, new = RELEASED["names"][name], surface.names()[name]
    assert set(new["attributes"]) >= set(old["attributes"])
    known = {parameter["name"] for parameter in old["parameters"]}
    now = {parameter["name"]: parameter for parameter in new["parameters"]}
    assert [now.get(parameter["name"]) for parameter in old["parameters"]] == old["parameters"]
    positional = [p for p in old["parameters"] if p["kind"] != "KEYWORD_ONLY"]
    assert new["parameters"][: len(positional)] == positional
    assert [p for p in now.values() if p["name"] not in known and p["default"] is None] == []
