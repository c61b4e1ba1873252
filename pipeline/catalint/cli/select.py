"""`catalint select`: choose a part from the published dataset."""

import dataclasses
import json
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from catalint.cli.options import data_option
from catalint.model.errors import CatalintError

SCHEMA_VERSION = 1

Group = TypeVar("Group")


@click.command()
@click.option("--shaft", metavar="LENGTH", required=True, help="Its diameter: 20mm, 1-1/4in.")
@click.option("--torque", metavar="TORQUE", help="135Nm, 100ftlb, 1200inlb.")
@click.option("--power", metavar="POWER", help="Instead of the torque: 7.5kW, 10hp.")
@click.option("--speed", metavar="SPEED", help="Of this shaft, with --power: 1450rpm.")
@click.option("--thrust", metavar="FORCE", help="Along the shaft: 5kN, 1100lbf.")
@click.option("--bending", metavar="TORQUE", help="Bending moment at the connection.")
@click.option("--radial", metavar="FORCE", help="Across the shaft.")
@click.option("--service-factor", metavar="NUMBER", type=float, help="On every load. [default: 1]")
@click.option("--prime-mover", metavar="NAME", help="Looks up the factor: 'electric motor'.")
@click.option("--machine", metavar="NAME", help="What it drives: 'concrete mixer', 'Betonmischer'.")
@click.option("--hub-yield", metavar="STRESS", help="Sizes the hub: 250MPa, 55000psi.")
@click.option("--hub-diameter", metavar="LENGTH", help="Outside diameter of the hub to check.")
@click.option("--hub-width", metavar="LENGTH", help="Length of the hub's bore.")
@click.option("--install-torque", metavar="TORQUE", help="Other than listed: 120Nm, 80%.")
@click.option("--sleeve", is_flag=True, help="Also try larger bushings on an adapter sleeve.")
@click.option("--kind", metavar="NAME", help="Only bushing, shrink_disc or coupling.")
@click.option("--series", metavar="NAME", help="Only these: Trantorque, B112.")
@click.option("--material", metavar="NAME", help="Only this: steel, stainless.")
@click.option("--part", metavar="NUMBER", help="Only this part, with its working.")
@click.option("--edition", metavar="NAME", help="[default: the one that takes precedence]")
@click.option("--key-width", metavar="LENGTH", help="Compares with a key of this width,")
@click.option("--key-length", metavar="LENGTH", help="this length")
@click.option("--key-shear", metavar="STRESS", help="and this shear strength.")
@click.option("--grip-pressure", metavar="STRESS", help="Compares with this pressure on the shaft,")
@click.option("--grip-length", metavar="LENGTH", help="over this length")
@click.option("--grip-friction", metavar="NUMBER", type=float, help="at this friction: 0.15.")
@click.option("--why", is_flag=True, help="Tell why each other part of this size fails.")
@data_option
@click.option("--json", "as_json", is_flag=True, help="Print JSON, in mm, Nm and N/mm².")
def select(data: Path, why: bool, as_json: bool, **options: Any) -> None:
    """Choose and size a shaft connection from the dataset.

    \b
    Example:
      catalint select --shaft 20mm --torque 135Nm --thrust 5kN --service-factor 1.25
    """
    from catalint import sizing
    from catalint.sizing.terminal import render

    def group(make: Callable[..., Group], required: int, **names: str) -> Group | None:
        """The options that describe one thing, of which the first few are needed."""
        given = {field: options.pop(name) for field, name in names.items()}
        if all(value is None for value in given.values()):
            return None
        if absent := [name for field, name in [*names.items()][:required] if given[field] is None]:
            flags = " and ".join(f"--{name.replace('_', '-')}" for name in absent)
            raise CatalintError(f"the {absent[0].partition('_')[0]} also needs {flags}")
        return make(**given)

    load = sizing.Load(**{f.name: options.pop(f.name) for f in dataclasses.fields(sizing.Load)})
    hub = group(
        sizing.Hub, 1, yield_strength="hub_yield", diameter="hub_diameter", width="hub_width"
    )
    key = group(sizing.Key, 3, width="key_width", length="key_length", shear_strength="key_shear")
    grip = group(
        sizing.Grip, 3, pressure="grip_pressure", length="grip_length", friction="grip_friction"
    )
    selection = sizing.select(load, data, hub=hub, key=key, grip=grip, **options)
    if as_json:
        content = {"schema_version": SCHEMA_VERSION, **dataclasses.asdict(selection)}
        if not why:
            del content["rejected"]
        click.echo(json.dumps(content, indent=2))
    else:
        width = max(60, min(shutil.get_terminal_size((100, 24)).columns, 100))
        click.echo(render(selection, load, why=why, width=width))
