"""Options that several commands take."""

from pathlib import Path

import click

data_option = click.option(
    "--data",
    metavar="DIR",
    default=".",
    show_default=True,
    type=click.Path(path_type=Path),
    help="A folder that `catalint run` wrote.",
)

jobs_option = click.option(
    "--jobs", metavar="N", type=click.IntRange(min=1), help="Processes. [default: one a core]"
)
