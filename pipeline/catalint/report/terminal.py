"""What `catalint run` prints: the errors, how the rest stands, and what each source gave."""

import textwrap

import click

from catalint.model.language.text import printable
from catalint.model.records.dataset import Digest, Metrics
from catalint.model.records.findings import SEVERITIES, Finding
from catalint.model.settings.decisions import LAPSED_RULE
from catalint.report.phrases import SEVERITY_NOUNS, confirmed, counted, main_place
from catalint.report.sources import gave, has_loss, losses_first

# Beyond this, errors scroll the totals away; the report has them all.
MAX_LISTED = 40
MAX_LOSSES_A_SOURCE = 4
INDENT = " " * len("error  ")


def summary(digest: Digest, report: str = "reports/report.html", width: int = 100) -> str:
    """Text with colours, for `click.echo`, which drops them unless it writes to a terminal."""
    undecided = [finding for finding in digest.findings if finding.status == "open"]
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
    if decided := len(digest.findings) - len(undecided):
        totals += f" open; {decided:,} decided"
    lines += [click.style(f"{totals}.", bold=True), confirmed(digest.metrics)]
    lines += _sources(digest.metrics, width)
    return "\n".join([*lines, f"Review them in {report}" if undecided else f"Report: {report}"])


def _sources(metrics: Metrics, width: int) -> list[str]:
    """Every source that lost something, and the others while there is room."""
    sources, lines = losses_first(metrics), []
    shown = max(MAX_LISTED, sum(map(has_loss, sources)))
    for source in sources[:shown]:
        text = _wrapped(f"{source['source']}: {gave(source)}", width, "  ", "      ")
        lines.append(click.style(text, fg="yellow") if has_loss(source) else text)
        losses = [loss["what"] for loss in source["unread"]]
        if more := losses[MAX_LOSSES_A_SOURCE:]:
            losses[MAX_LOSSES_A_SOURCE:] = [f"The report has {len(more):,} more."]
        lines += [_wrapped(loss, width, "    - ", "      ") for loss in losses]
    if others := sources[shown:]:
        lines.append(f"  Nothing was lost of {counted(len(others), 'more source')}.")
    return lines


def _note(label: str, colour: str, finding: Finding, width: int) -> str:
    text = _wrapped(
        f"{main_place(finding)}  {' '.join(finding.message.split())} [{finding.id}]",
        width,
        INDENT,
        INDENT,
    )
    return click.style(label, fg=colour, bold=True) + text[len(label) :]


def _wrapped(text: str, width: int, first: str, later: str) -> str:
    return textwrap.fill(
        printable(text),
        width,
        initial_indent=first,
        subsequent_indent=later,
        break_long_words=False,
        break_on_hyphens=False,
    )
