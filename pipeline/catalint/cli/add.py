"""`catalint add`: a new catalog, or the next edition of one."""

from pathlib import Path

import click

from catalint.model.language.text import printable
from catalint.model.language.wording import listed


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--replaces", metavar="OLD", help="The source of which this is the next edition.")
@click.option("--manufacturer", metavar="NAME", help="[default: that of OLD]")
@click.option("--keep", is_flag=True, help="Leave OLD among the sources, ranked after FILE.")
def add(file: Path, replaces: str | None, manufacturer: str | None, keep: bool) -> None:
    """Copy a catalog into the sources/ of this project.

    With --replaces it takes over the maker, the overrides and the precedence of OLD, which moves
    to superseded/. Decisions on findings that still stand keep their effect.

    \b
    Example:
      catalint add bushings-2026.pdf --replaces bushings-2025.pdf
    """
    from catalint.project.adding import add_source

    if keep and not replaces:
        raise click.UsageError("--keep needs --replaces")
    added = add_source(Path(), file, replaces=replaces, manufacturer=manufacturer, keep=keep)
    lines = [
        f"Added {added.path}.",
        added.carried and f"Carried over: {listed(added.carried)}.",
        "regions" in added.carried and "Check in `catalint serve` that the regions still fit.",
        added.precedence and f"Precedence: {', '.join(added.precedence)}.",
        added.moved_to and f"The old file is now {added.moved_to}.",
        "Next: `dvc repro`, then `catalint diff HEAD .`",
    ]
    for line in filter(None, lines):
        click.echo(printable(str(line)))
