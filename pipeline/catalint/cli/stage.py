"""`catalint stage`: what dvc.yaml calls."""

import click


@click.command(hidden=True)
@click.argument(
    "name",
    type=click.Choice(
        [
            "software",
            "extract",
            "normalize",
            "reconcile",
            "validate",
            "publish",
            "report",
            "release",
        ]
    ),
)
@click.option("--keep-going", is_flag=True, help="In extract: pass over unreadable sources.")
def stage(name: str, keep_going: bool) -> None:
    """Run one stage of dvc.yaml in the current folder."""
    if name == "software":
        # It runs every time, so it loads none of the stages.
        from catalint.project.software import record_software

        record_software()
        return

    from catalint.cli.haste import rare_collections

    with rare_collections():
        from catalint.project import stages

        if name == "extract":
            stages.extract(keep_going=keep_going)
        elif message := getattr(stages, name)():
            click.echo(message)
