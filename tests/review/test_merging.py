import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalint.model.errors import InputError
from catalint.model.settings.decisions import Decision, read_decisions
from catalint.review.merging import merge

ANNOTATED = """\
# Our team's notes
schema_version: 1
decisions:
# About the first
- finding: F-1   # beside the first
  status: dismissed
  reason: |  # beside a block
    Fine, see order #12.

# About the second
-   {finding: F-2, status: reported, reason: "Letter #3"}
# The end
"""


def dismissal(finding, reason="Checked"):
    return {finding: Decision(finding=finding, status="dismissed", reason=reason)}


def merged(folder, content, changes):
    target = folder / "decisions.yaml"
    target.write_bytes(content if isinstance(content, bytes) else content.encode())
    merge(target, changes, folder)
    reasons = {decision.finding: decision.reason for decision in read_decisions(target).decisions}
    return target.read_bytes().decode(), reasons


def test_adding_an_entry_leaves_every_other_byte(tmp_path):
    text, _ = merged(tmp_path, ANNOTATED, dismissal("F-3"))
    entry = "- finding: F-3\n  status: dismissed\n  reason: Checked\n"
    assert text == ANNOTATED.replace("# The end", entry + "# The end")


@pytest.mark.parametrize("changes", [dismissal("F-1"), {"F-1": None}, {"F-1": None, "F-2": None}])
def test_comments_outlive_the_entry_that_they_stand_in(tmp_path, changes):
    text, reasons = merged(tmp_path, ANNOTATED, changes)
    for comment in ("Our team", "About the first", "beside the first", "a block", "second", "end"):
        assert comment in text
    assert "#12" not in text
    assert reasons.get("F-1") == (changes["F-1"] and "Checked")
    assert reasons.get("F-2") == changes.get("F-2", "Letter #3")


@pytest.mark.parametrize(
    "content",
    [
        "# mine",
        "# mine\ndecisions:",
        "decisions: []  # mine\nschema_version: 1\n",
        '# mine\n{"schema_version": 1, "decisions": []}',
        "---\n# mine\ndecisions:\n    -\n      finding: F-9\n      status: open\n...\n",
        "# mine\ndecisions:\n".encode("utf-16"),
        "# mine\ndecisions:\n".encode("utf-8-sig"),
    ],
)
def test_any_layout_of_the_file_takes_an_entry(tmp_path, content):
    text, reasons = merged(tmp_path, content, dismissal("F-3"))
    assert "# mine" in text
    assert reasons["F-3"] == "Checked"


def test_windows_line_ends_are_kept(tmp_path):
    text, _ = merged(tmp_path, ANNOTATED.replace("\n", "\r\n"), dismissal("F-3"))
    assert text.count("\r\n") == text.count("\n") == ANNOTATED.count("\n") + 3


def test_an_entry_keeps_a_reason_that_it_borrowed_from_a_withdrawn_one(tmp_path):
    content = (
        "decisions:\n"
        "  - {finding: F-1, status: reported, reason: &letter Letter 3}\n"
        "  - finding: F-2\n    status: reported\n    reason: *letter\n"
    )
    assert merged(tmp_path, content, {"F-1": None})[1] == {"F-2": "Letter 3"}


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    st.lists(st.sampled_from([*"a#:-'\"\\\n\r\t\x00\x85\xa0\u2028é😀 ", "no", "1.10"])).map("".join)
)
def test_any_reason_reads_back_as_written(tmp_path_factory, text):
    reason = f"x{text}x"
    folder = tmp_path_factory.mktemp("reasons")
    assert merged(folder, ANNOTATED, dismissal("F-1", reason))[1]["F-1"] == reason


def test_a_failed_write_leaves_the_file_as_it_was(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        merged(tmp_path, ANNOTATED, dismissal("F-3"))
    assert (tmp_path / "decisions.yaml").read_text() == ANNOTATED
    assert not list(tmp_path.glob("*.tmp"))


def test_a_damaged_file_is_not_overwritten(tmp_path):
    with pytest.raises(InputError, match="line 2"):
        merged(tmp_path, "decisions: [\n}", dismissal("F-3"))
    assert (tmp_path / "decisions.yaml").read_text() == "decisions: [\n}"


def test_reviews_at_the_same_time_all_land(tmp_path):
    target = tmp_path / "decisions.yaml"
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: merge(target, dismissal(f"F-{n}"), tmp_path), range(8)))
    assert len(read_decisions(target).decisions) == 8
