"""`catalint certify`: the release gate."""

from pathlib import Path

import click

from catalint.model.language.text import printable

_PATH = click.Path(path_type=Path)


@click.command()
@click.argument("folder", metavar="[DIR]", default=".", type=_PATH)
@click.option(
    "--previous",
    metavar="DIR",
    type=_PATH,
    help="An earlier release, or its parts.csv. Fail if one of its parts is gone.",
)
@click.option(
    "--withdrawn",
    metavar="NAME",
    multiple=True,
    help="A part number or a series that may be gone. Repeatable.",
)
def certify(folder: Path, previous: Path | None, withdrawn: tuple[str, ...]) -> None:
    """Run the release gate on a published dataset.

    DIR is a folder that `run` wrote, by default this one. The result goes to
    reports/certification.json; a failure exits with 1.

    \b
    Example:
      catalint certify release --previous last-release --withdrawn SD40
    """
    from catalint.release.gate import certify

    if withdrawn and not previous:
        raise click.UsageError("--withdrawn needs --previous")
    results = certify(folder, previous, withdrawn)["results"]
    failed = [result for result in results if not result["success"]]
    for result in failed:
        click.echo(printable(f"failed {result['table']}: {result['expectation']}"))
        if examples := printable(", ".join(result["examples"])):
            click.echo(f"       {examples} ({result['failures']:,} in all)")
    if failed:
        click.echo(f"Not certified: {len(failed)} of {len(results)} expectations failed.")
        raise click.exceptions.Exit(1)
    click.echo(f"Certified: all {len(results)} expectations hold.")
