"""`catalint review`: record decisions on findings."""

import re
from collections.abc import Iterable
from datetime import date
from pathlib import Path

import click

from catalint.cli.options import data_option
from catalint.model.language.text import printable

_FINDING_ID = re.compile(r"F-\w*", re.IGNORECASE)


@click.command()
@click.argument("targets", metavar="FILE... | ID", nargs=-1, required=True)
@click.option("--accept", is_flag=True, help="The finding is right: correct the value.")
@click.option("--dismiss", is_flag=True, help="The catalog is right as it stands.")
@click.option("--reported", is_flag=True, help="The publisher has been told.")
@click.option("--withdraw", is_flag=True, help="Remove the decision, also a lapsed one.")
@click.option("--reason", metavar="TEXT", default="", help="Why; needed unless you withdraw.")
@click.option("--author", metavar="NAME", default="", help="Who decides; stored with today's date.")
@click.option(
    "--value",
    "values",
    metavar="[CELL=]NUMBER",
    multiple=True,
    help="In the printed unit; repeat for more cells. [default: the suggestion]",
)
@data_option
@click.option(
    "--decisions",
    metavar="FILE",
    default="sources/decisions.yaml",
    show_default=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to merge into.",
)
def review(
    targets: tuple[str, ...],
    accept: bool,
    dismiss: bool,
    reported: bool,
    withdraw: bool,
    reason: str,
    author: str,
    values: tuple[str, ...],
    data: Path,
    decisions: Path,
) -> None:
    """Record decisions on findings.

    Merges the files that report.html exports, or decides one finding by its ID. An ID alone
    shows the finding and numbers its cells.

    \b
    Examples:
      catalint review catalint-decisions.yaml
      catalint review F-0123456789 --accept --value 4700 --reason "As the maker confirms"
    """
    from catalint.model.records.findings import Status
    from catalint.model.settings.decisions import read_decisions
    from catalint.release.read import read_findings
    from catalint.review.checking import Findings, checked, typed_decision
    from catalint.review.consequences import Consequences
    from catalint.review.merging import exported_changes, merge, withdrawal
    from catalint.review.wording import finding_lines, outcome_lines

    flags: dict[Status, bool] = {
        "accepted": accept,
        "dismissed": dismiss,
        "reported": reported,
        "open": withdraw,
    }
    statuses = [status for status, given in flags.items() if given]
    if len(statuses) > 1 or ((reason or author or values) and not statuses):
        raise click.UsageError("Give one of --accept, --dismiss, --reported and --withdraw.")
    target = targets[0].strip()
    by_id = len(targets) == 1 and _FINDING_ID.fullmatch(target)
    if statuses and not by_id:
        raise click.UsageError("A decision takes the ID of one finding, such as F-0123456789.")

    findings = Findings(read_findings(data))
    if not by_id:
        changes = exported_changes(list(map(Path, targets)), findings)
    elif not statuses:
        _print(finding_lines(findings[target]))
        return
    elif withdraw:
        changes = withdrawal(target, decisions, findings)
    else:
        decision = checked(typed_decision(findings[target], statuses[0], reason, values), findings)
        signature = {"author": author.strip(), "date": date.today()} if author.strip() else {}
        changes = {decision.finding: decision.model_copy(update=signature)}

    consequences = Consequences(data, findings)
    outcomes = merge(decisions, changes, data)
    everything = read_decisions(decisions).decisions
    for outcome in outcomes:
        _print(outcome_lines(outcome))
        if outcome.after:
            _print(consequences.lines(outcome.after, everything))
    changed = any(outcome.before != outcome.after for outcome in outcomes)
    news = "is updated; the next `catalint run` applies it" if changed else "is as it was"
    _print([f"{decisions} {news}."])


def _print(lines: Iterable[str]) -> None:
    for line in lines:
        click.echo(printable(line))
