"""`catalint serve`: the report with the documents behind it."""

from pathlib import Path

import click

from catalint.cli.options import jobs_option


@click.command()
@click.argument("folder", metavar="[DIR]", default=".", type=click.Path(path_type=Path))
@click.option(
    "--port",
    metavar="N",
    default=8765,
    show_default=True,
    type=click.IntRange(0, 65535),
    help="0 takes any free one.",
)
@click.option("--keep-going", is_flag=True, help="Show the readable sources, report the others.")
@jobs_option
def serve(folder: Path, port: int, keep_going: bool, jobs: int | None) -> None:
    """See what was read from each page, mend it, and decide findings.

    DIR is a project with a sources folder, by default this one. It is run first, and again after
    each change. Only this machine can reach the server.

    \b
    Example:
      catalint serve --port 8000
    """
    from catalint.serve.server import LOOPBACK, listening

    click.echo("Reading the sources ...", err=True)
    with listening(folder, port, keep_going=keep_going, jobs=jobs) as server:
        click.echo(f"Open http://{LOOPBACK}:{server.port}/ in a browser. Ctrl+C stops the server.")
        server.serve_forever()
