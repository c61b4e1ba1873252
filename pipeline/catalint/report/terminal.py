"""What `catalint run` prints: the errors, then how the rest stands."""

import textwrap

import click

from catalint.model.dataset import Dataset
from catalint.model.decisions import LAPSED_RULE
from catalint.model.findings import SEVERITIES, Finding
from catalint.model.text import printable
from catalint.report.phrases import SEVERITY_NOUNS, confirmed, counted, main_place

# Beyond this, errors scroll the totals away; the report has them all.
MAX_LISTED = 40
INDENT = " " * len("error  ")


def summary(dataset: Dataset, report: str = "reports/report.html", width: int = 100) -> str:
    """Text with colours, for `click.echo`, which drops them unless it writes to a terminal."""
    undecided = [finding for finding in dataset.findings if finding.status == "open"]
    errors = [finding for finding in undecided if finding.severity == "error"]
    lines = [_note("error", "red", finding, width) for finding in errors[:MAX_LISTED]]
    if len(errors) > MAX_LISTED:
        lines.append(f"{INDENT}The report has {counted(len(errors) - MAX_LISTED, 'more error')}.")
    lines += [_note("lapsed", "magenta", f, width) for f in undecided if f.rule == LAPSED_RULE]
    if lines:
        lines.append("")

    totals = ", ".join(
        counted(sum(f.severity == severity for f in undecided), SEVERITY_NOUNS[severity])
        for severity in SEVERITIES
    )
    if decided := len(dataset.findings) - len(undecided):
        totals += f" open; {decided:,} decided"
    lines += [click.style(f"{totals}.", bold=True), confirmed(dataset.metrics)]
    return "\n".join([*lines, f"Review them in {report}" if undecided else f"Report: {report}"])


def _note(label: str, colour: str, finding: Finding, width: int) -> str:
    message = " ".join(finding.message.split())
    text = textwrap.fill(
        printable(f"{main_place(finding)}  {message} [{finding.id}]"),
        width,
        initial_indent=INDENT,
        subsequent_indent=INDENT,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return click.style(label, fg=colour, bold=True) + text[len(label) :]
