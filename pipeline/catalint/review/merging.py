"""Merging decisions into decisions.yaml: all of them, or none."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import yaml

from catalint.model.errors import CatalintError, InputError
from catalint.model.settings.decisions import LAPSED_RULE, Decision, Decisions, read_decisions
from catalint.model.settings.recurring import governed
from catalint.model.settings.yaml_file import parse_yaml, read_yaml, read_yaml_text, validated
from catalint.model.system.files import write_whole
from catalint.release.write import locked
from catalint.review.checking import Findings, checked
from catalint.review.splicing import rewritten, spliced

Changes = dict[str, Decision | None]
"""By the id of the finding; None withdraws."""


class Outcome(NamedTuple):
    finding: str
    before: Decision | None
    after: Decision | None


def exported_changes(exports: Sequence[Path], findings: Findings) -> Changes:
    """Refuses the lot if one entry does not fit, or if two files disagree."""
    changes: Changes = {}
    for path in exports:
        entries = validated(Decisions, read_yaml(path), path.name).decisions
        if not entries:
            raise InputError(path.name, "holds no decisions; export it again from the report")
        for entry in entries:
            try:
                change = None if entry.status == "open" else checked(entry, findings)
            except CatalintError as error:
                raise InputError(path.name, f"{error} (nothing was merged)") from None
            finding = change.finding if change else entry.finding
            earlier = changes.setdefault(finding, change)
            if (earlier and earlier.unsigned) != (change and change.unsigned):
                raise InputError(path.name, f"decides {finding} otherwise than an earlier file")
    return changes


def withdrawal(finding_id: str, target: Path, findings: Findings) -> Changes:
    """The id is that of the decided finding, or of the finding that tells of its lapse."""
    if finding_id in findings:
        finding = findings[finding_id]
        finding_id = (finding.locations[0].raw or "") if finding.rule == LAPSED_RULE else finding.id
    stored = read_decisions(target)
    by_id = governed(stored, list(findings)) | {d.finding: d for d in stored.decisions}
    if finding_id not in by_id:
        raise InputError(str(target), f"holds no decision on {finding_id}")
    return {by_id[finding_id].finding: None}


def merge(target: Path, changes: Changes, release: Path) -> list[Outcome]:
    """Two reviews of one release take turns, so that neither loses the other's entries."""
    if not target.parent.is_dir():
        raise InputError(str(target.parent), "no such folder; name the file with --decisions")
    with locked(release):
        stored = read_decisions(target)
        before = {decision.finding: decision for decision in stored.decisions}
        if news := {id_: new for id_, new in changes.items() if new != before.get(id_)}:
            wanted = Decisions(decisions=tuple(filter(None, (before | news).values())))
            _write(target, stored, news, wanted)
    return [Outcome(id_, before.get(id_), new) for id_, new in changes.items()]


def _write(
    target: Path, stored: Decisions, changes: Mapping[str, Decision | None], wanted: Decisions
) -> None:
    original = read_yaml_text(target) if target.exists() else ""
    text = original.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n") + "\n"
    updated = rewritten(text, wanted)
    # Aliases can tie an entry to another, so the splice counts only if it reads back right.
    with suppress(yaml.YAMLError, ValueError):
        splice = spliced(text, stored, changes)
        if splice and Decisions.model_validate(parse_yaml(splice)) == wanted:
            updated = splice
    line_end = "\r\n" if "\r\n" in original else "\n"
    write_whole(target, updated.replace("\n", line_end), durable=True)
