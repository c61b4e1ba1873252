import re
import shlex
from datetime import date

import pytest
from click.testing import CliRunner

from catalint.cli import main
from catalint.model.settings.decisions import Decision, read_decisions
from tests.releases import example
from tests.report.samples import candidates, checked, reports, slip, write
from tests.shared import REPOSITORY

SLIP, CANDIDATES = "F-00000000aa", "F-00000000bb"
GONE = Decision(finding="F-0123456789", status="dismissed", reason="Fine")


@pytest.fixture(scope="module")
def release():
    sample = checked()
    return reports(sample, [slip(sample), candidates(sample)], [GONE])


@pytest.fixture
def stored(release, tmp_path, monkeypatch):
    """Makes a project the current folder, and gives a reader of its decisions."""
    monkeypatch.chdir(write(tmp_path, release | {"sources/decisions.yaml": b"# Ours\n"}))
    return lambda: read_decisions(tmp_path / "sources/decisions.yaml").decisions


def review(arguments):
    return CliRunner().invoke(main, ["review", *shlex.split(arguments)])


def values(decision):
    return {(c.part_number, c.quantity, c.printed): c.value for c in decision.corrections}


def export(path, *entries):
    path.write_text(f"schema_version: 1\ndecisions: [{', '.join(entries)}]")
    return shlex.quote(str(path))


@pytest.mark.parametrize(("option", "value"), [("", 486), ("--value 486.4", 486.4)])
def test_accepting_takes_the_value_given_or_else_the_suggestion(stored, option, value):
    result = review(f"{SLIP.upper()} --accept {option} --reason 'Asked the maker'")

    assert f"KX32 torque: 846 -> {value}" in result.output
    [decision] = stored()
    assert values(decision) == {("KX32", "torque", "846"): value}
    assert decision.about == "KX32 torque is 846 Nm, probably 486."


def test_an_id_alone_numbers_the_cells_that_value_takes(stored):
    assert "2  suspect   KX40 thrust is 38.0 kN, suggested 37.5" in review(CANDIDATES).output
    review(f"{CANDIDATES} --accept --value 2=37 --reason Measured")
    assert values(stored()[0]) == {("KX40", "thrust", "38.0"): 37}


def test_a_new_decision_replaces_the_old_and_can_be_withdrawn(stored):
    review(f"{SLIP} --dismiss --reason Fine")
    assert "reported (was dismissed)" in review(f"{SLIP} --reported --reason 'Letter 3'").output
    assert [decision.reason for decision in stored()] == ["Letter 3"]
    review(f"{SLIP} --withdraw")
    assert stored() == ()


def test_a_lapsed_decision_is_withdrawn_by_either_id(stored, release, tmp_path):
    markdown = release["reports/findings.md"].decode()
    lapse = next(line.split()[1] for line in markdown.splitlines() if "decisions.yaml" in line)
    assert "--withdraw" in review(f"{lapse} --dismiss --reason Old").stderr
    for finding in (GONE.finding, lapse):
        export(tmp_path / "sources/decisions.yaml", GONE.model_dump_json())
        assert review(f"{finding} --withdraw").exit_code == 0
        assert stored() == ()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("F-0000000aa --dismiss --reason x", f"did you mean {SLIP}?"),
        ("F-9999999999 --dismiss --reason x", "no finding F-9999999999"),
        (f"{SLIP} --dismiss", "give a --reason"),
        (f"{SLIP} --dismiss --accept --reason x", "Give one of"),
        (f"{SLIP} --value 5", "Give one of"),
        (f"{SLIP} --dismiss --value 5 --reason x", "--accept only"),
        (f"{SLIP} --accept --value 1,250 --reason x", "no thousands separator"),
        (f"{SLIP} --accept --value nan --reason x", "plain number"),
        (f"{SLIP} --accept --value 486Nm --reason x", "plain number"),
        (f"{SLIP} --accept --value -486 --reason x", "cannot be negative"),
        (f"{SLIP} --accept --value 846 --reason x", "dismiss the finding instead"),
        (f"{SLIP} --accept --value 1=4 --value 1=5 --reason x", "one cell twice"),
        (f"{SLIP} --accept --value 3=4 --reason x", "has no cell 3"),
        (f"{CANDIDATES} --accept --reason x", "CELL=NUMBER"),
        (f"{CANDIDATES} --accept --value 5 --reason x", "CELL=NUMBER"),
        (f"{SLIP} --withdraw", "holds no decision"),
        (f"{SLIP} --dismiss --reason x --data elsewhere", "holds no reports/findings.json"),
        (f"{SLIP} --dismiss --reason x --decisions none/d.yaml", "none: no such folder"),
        ("absent.yaml", "absent.yaml: No such file"),
        ("sources/decisions.yaml", "holds no decisions"),
        ("absent.yaml --dismiss --reason x", "the ID of one finding"),
    ],
)
def test_an_unusable_request_is_refused_and_changes_nothing(stored, tmp_path, arguments, cause):
    result = review(arguments)
    assert result.exit_code == 2
    assert cause in result.stderr
    assert (tmp_path / "sources/decisions.yaml").read_text() == "# Ours\n"


def test_merging_an_export_twice_changes_nothing(stored, tmp_path):
    file = export(tmp_path / "a.yaml", f"{{finding: {SLIP}, status: dismissed, reason: Fine}}")
    assert "is updated" in review(file).output
    assert "is as it was" in review(file).output
    assert len(stored()) == 1


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("finding: F-9999999999, status: dismissed", "no finding F-9999999999"),
        (f"finding: {SLIP}, status: dismissed, checksum: other", "have changed since"),
        (f"finding: {SLIP}, status: accepted", "without a corrected value"),
        (f"finding: {SLIP}, status: accepted, corrections: [{{printed: 7, value: 8}}]", "as 7"),
    ],
)
def test_one_stale_entry_keeps_the_whole_export_out(stored, tmp_path, entry, cause):
    sound = f"{{finding: {CANDIDATES}, status: dismissed, reason: Fine}}"
    result = review(export(tmp_path / "a.yaml", sound, f"{{{entry}, reason: x}}"))
    assert result.exit_code == 2
    assert cause in result.stderr
    assert stored() == ()


def test_a_decision_may_name_its_author_and_date_and_those_are_no_disagreement(stored, tmp_path):
    entry = f"{{finding: {SLIP}, status: dismissed, reason: Fine, author: %s, date: 2026-03-31}}"
    review(
        f"{export(tmp_path / 'a.yaml', entry % 'Jo')} {export(tmp_path / 'b.yaml', entry % 'Al')}"
    )
    assert [(d.author, d.date) for d in stored()] == [("Jo", date(2026, 3, 31))]

    before = date.today()
    review(f"{SLIP} --reported --reason Letter --author Kim")
    [decision] = stored()
    assert decision.author == "Kim"
    assert before <= decision.date <= date.today()


def test_two_exports_that_disagree_are_refused(stored, tmp_path):
    files = [
        export(tmp_path / f"{status}.yaml", f"{{finding: {SLIP}, status: {status}, reason: x}}")
        for status in ("dismissed", "reported")
    ]
    assert f"reported.yaml: decides {SLIP} otherwise" in review(" ".join(files)).stderr
    assert stored() == ()


def test_the_examples_in_the_guide_work_on_the_shipped_sources(tmp_path, monkeypatch):
    guide = (REPOSITORY / "docs/review.md").read_text(encoding="utf-8")
    files = {
        "reports/findings.json": (example() / "reports/findings.json").read_bytes(),
        "catalint-decisions.yaml": re.search("```yaml(.*?)```", guide, re.DOTALL)[1].encode(),
        "sources/decisions.yaml": b"",
    }
    monkeypatch.chdir(write(tmp_path, files))
    commands = re.findall("^catalint review ([^#\n]*)", guide, re.MULTILINE)
    assert [review(command).exit_code for command in commands] == [0] * 6
