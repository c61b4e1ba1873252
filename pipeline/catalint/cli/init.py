"""`catalint init`: a new project."""

import shutil
import sysconfig
from pathlib import Path

import click


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option("--example", is_flag=True, help="Add extracts of five real catalogs as sources.")
def init(folder: Path, example: bool) -> None:
    """Start a project: sources/, a DVC pipeline and Git.

    \b
    Example:
      catalint init demo --example
    """
    from catalint.project.scaffold import quoted, start_project

    # In an environment that is not activated, DVC would not find the bare name.
    installed = shutil.which("catalint", path=sysconfig.get_path("scripts"))
    program = installed if installed and not shutil.which("catalint") else "catalint"
    started = start_project(folder, example=example, program=program)
    for path in started.kept:
        click.echo(f"Kept {path} as it was.")
    if not started.in_git:
        click.echo(
            "Git could not be started here. To compare with commits later, run `git init` and "
            "`dvc config --unset core.no_scm`."
        )
    click.echo(f"Started {folder}. Next:\n  cd {quoted(str(folder))}")
    if not example:
        click.echo("  put catalogs (PDF, text or sheets) into sources/")
    click.echo("  catalint run    # or: dvc repro")
