"""`catalint init`: a new project."""

import shlex
import shutil
import sysconfig
from pathlib import Path

import click


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option("--example", is_flag=True, help="Add extracts of five real catalogs as sources.")
def init(folder: Path, example: bool) -> None:
    """Start a project, with sources/ and a DVC pipeline.

    \b
    Example:
      catalint init demo --example
    """
    from catalint.project.scaffold import start_project

    # In an environment that is not activated, DVC would not find the bare name.
    installed = shutil.which("catalint", path=sysconfig.get_path("scripts"))
    program = installed if installed and not shutil.which("catalint") else "catalint"
    for path in start_project(folder, example=example, program=program):
        click.echo(f"Kept {path} as it was.")
    click.echo(f"Started {folder}. Next:\n  cd {shlex.quote(str(folder))}")
    if not example:
        click.echo("  put catalogs (PDF, text or sheets) into sources/")
    click.echo("  catalint run    # or: dvc repro")
