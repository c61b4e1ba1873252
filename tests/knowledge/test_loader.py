import pytest

from catalint.knowledge import load_knowledge
from catalint.model.errors import InputError
from tests.makers import blamed, table
from tests.stages import check_text

RULE = """
families:
  bushing:
    rules:
      hub-limit: {quantity: %s, at_most: "%s", why: Our hubs are cast iron.}
"""


def extension(tmp_path, text):
    (tmp_path / "ours.yaml").write_text(text, encoding="utf-8")
    return [tmp_path / "ours.yaml"]


def test_a_users_formula_rule_is_checked(tmp_path):
    ours = extension(tmp_path, RULE % ("mass", "10 * outer_diameter"))
    result = check_text({"lx.txt": table(LX080={"kg": "1.30"})}, extensions=ours)

    assert [blamed(f)[0][:3] for f in result.alarms if f.rule == "hub-limit"] == [
        ("LX080", "mass", "1.30")
    ]


def test_a_built_in_rule_can_be_switched_off(tmp_path):
    ours = extension(tmp_path, "families: {bushing: {rules: {thrust: {enabled: false}}}}")
    result = check_text({"lx.txt": table()}, extensions=ours)

    rules = {check.rule for check in result.validated.checks}
    assert "friction" in rules
    assert "thrust" not in rules


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (RULE % ("wieght", "1"), "unknown quantity 'wieght'"),
        (RULE % ("mass", "exit()"), "not allowed in a formula"),
        ("famlies: {}", "famlies: unknown key"),
        ("schema_version: 2", "upgrade catalint"),
        ("families: [", "line "),
    ],
)
def test_a_faulty_file_is_named_with_its_fault(tmp_path, text, cause):
    with pytest.raises(InputError, match=f"^ours.yaml: .*{cause}"):
        load_knowledge(extension(tmp_path, text))
