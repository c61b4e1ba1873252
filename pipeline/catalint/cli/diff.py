"""`catalint diff`: what a new edition changed."""

import json
from pathlib import Path

import click

from catalint.model.language.text import printable


@click.command()
@click.argument("old", metavar="OLD")
@click.argument("new", metavar="NEW", type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True, help="Print JSON for programs.")
@click.option("--markdown", is_flag=True, help="Print Markdown for a pull request.")
def diff(old: str, new: Path, as_json: bool, markdown: bool) -> None:
    """Tell what changed between two releases.

    NEW is a folder that `run` wrote. OLD is another, or a Git revision of that folder.

    \b
    Example:
      catalint diff HEAD .
    """
    from catalint.release.changes import compare
    from catalint.release.comparable import read_side
    from catalint.release.read import release_folder
    from catalint.report.changes import as_markdown, as_text

    if as_json and markdown:
        raise click.UsageError("Give --json or --markdown, not both.")
    after = read_side(new)
    if Path(old).exists():
        before = read_side(Path(old))
    else:
        from catalint.project.committed import committed_side

        before = committed_side(release_folder(new), old, after, _tell)
    changes = compare(before, after)
    if as_json:
        click.echo(json.dumps(changes, indent=1))
    else:
        click.echo(as_markdown(changes) if markdown else as_text(changes))


def _tell(note: str) -> None:
    click.echo(printable(note), err=True)
