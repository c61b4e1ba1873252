"""`catalint run`: every stage in one go."""

import shutil
from pathlib import Path

import click

from catalint.cli.options import jobs_option

_FILE = click.Path(dir_okay=False, path_type=Path)


@click.command()
@click.argument("paths", metavar="[PATH...]", nargs=-1, type=click.Path(path_type=Path))
@click.option(
    "--config", metavar="FILE", type=_FILE, help="[default: catalogs.yaml in a folder given]"
)
@click.option(
    "--decisions",
    metavar="FILE",
    type=_FILE,
    help="[default: decisions.yaml beside the configuration, or in a folder given]",
)
@click.option(
    "--out",
    metavar="DIR",
    default=".",
    show_default=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="Where normalized/ and reports/ go.",
)
@click.option(
    "--fail-on",
    type=click.Choice(["error", "warning"]),
    help="Exit with 1 if an undecided finding is at least this severe.",
)
@click.option("--keep-going", is_flag=True, help="Publish the readable sources, report the others.")
@jobs_option
def run(
    paths: tuple[Path, ...],
    config: Path | None,
    decisions: Path | None,
    out: Path,
    fail_on: str | None,
    keep_going: bool,
    jobs: int | None,
) -> None:
    """Check catalogs, and write the dataset and the reports.

    PATH is a file or a folder, by default sources.

    \b
    Example:
      catalint run sources --out release --fail-on error
    """
    from catalint.cli.haste import rare_collections

    with rare_collections():
        from catalint.chain import build
        from catalint.model.records.dataset import REPORTS
        from catalint.project.settings import SOURCES
        from catalint.report import summary

        sources = list(paths) or [SOURCES]
        digest = build(sources, out, config, decisions, keep_going=keep_going, jobs=jobs)
    width = min(shutil.get_terminal_size((100, 24)).columns, 100)
    click.echo(summary(digest, str(out / REPORTS / "report.html"), width))
    severities = {"error", fail_on} if fail_on else set()
    if count := sum(f.severity in severities and f.status == "open" for f in digest.findings):
        click.echo(f"--fail-on {fail_on}: {count} undecided at this severity or above.", err=True)
        raise click.exceptions.Exit(1)
