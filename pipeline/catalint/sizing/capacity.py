"""Holding each design load against what a part can carry."""

import re

from catalint.knowledge import load_knowledge
from catalint.sizing.amounts import rounded
from catalint.sizing.catalog import Entry
from catalint.sizing.loads import Duty
from catalint.sizing.worksheet import Worksheet

# The factors of the one radial load formula that is implemented.
_RADIAL_FACTORS = {"d", "L", "Ps"}
# Makers work with rounded sizes and conversion factors.
_CONVERSION_SLACK = 0.003


def scaled(sheet: Worksheet, label: str, name: str, value: float, share: float) -> float:
    """A rating at a changed install torque."""
    if share != 1:
        before, after = sheet.show(name, value), sheet.show(name, value * share)
        sheet.note(f"{label} as tightened", f"{before} × {rounded(share)} = {after}")
    return value * share


def check_thrust(
    sheet: Worksheet, entry: Entry, duty: Duty, diameter: float, rated: float, share: float
) -> float:
    """Returns the torque that may be counted on beside a thrust: `rated`, or less.

    One friction force carries both, so a printed thrust that falls short of 2·Mt/d by more than
    its rounding shows that force to be smaller than the rated torque suggests.
    """
    # Over a range of shafts, the first thrust is that of the smallest.
    printed = duty.thrust and sheet.cite("Rated thrust", entry, "thrust", min)
    if not printed:
        return rated
    thrust = scaled(sheet, "Thrust", "thrust", printed, share)
    sheet.require("thrust", "thrust", duty.thrust * duty.factor, thrust)
    figure = entry.figures["thrust"]
    at_most = thrust * figure.high / figure.value * (1 + _CONVERSION_SLACK)
    implied = load_knowledge().formula("friction_thrust").at(torque=rated, shaft_diameter=diameter)
    if at_most >= implied:
        return rated
    return sheet.compute(
        "Thrust as a torque", "friction_torque", thrust=thrust, shaft_diameter=diameter
    )


def check_sleeve(sheet: Worksheet, facts: Entry, duty: Duty, bore: float, rated: float) -> float:
    """Returns the torque that both faces of the sleeve transmit."""
    sizes = [sheet.show("diameter", size) for size in (duty.shaft, bore)]
    source = facts.figures["sleeve_wall_ratio"].source
    sheet.note("Adapter sleeve", f"{sizes[0]} inside, {sizes[1]} outside", source)
    sheet.conditions.append(
        "Slit the sleeve along its length, make it of steel as strong as the shaft's, and fit it "
        "to the shaft dry."
    )
    on_shaft = sheet.compute(
        "Torque on the shaft",
        "sleeve_torque",
        torque=rated,
        shaft_diameter=duty.shaft,
        bore_diameter=bore,
        sleeve_factor=sheet.value(facts, "sleeve_torque_factor", min) or 0.0,
    )
    return min(rated, on_shaft)


def check_bending(sheet: Worksheet, facts: Entry, duty: Duty, rated: float) -> None:
    ratio = sheet.value(facts, "bending_ratio", min)
    if ratio is None:
        sheet.fail("bending", "its edition rates none for the series")
        return
    limit = ratio * rated
    text = f"{rounded(ratio)} × {sheet.show('torque', rated)} = {sheet.show('torque', limit)}"
    sheet.note("Bending limit", text, facts.figures["bending_ratio"].source)
    sheet.require("bending", "moment", duty.bending * duty.factor, limit)


def check_radial(sheet: Worksheet, entry: Entry, facts: Entry, duty: Duty, share: float) -> None:
    printed = facts.words.get("radial_load_formula", "")
    if set(re.findall(r"[\w/+-]+", printed)) != _RADIAL_FACTORS:
        sheet.fail("radial load", "its edition rates none for the series")
        return
    pressure = sheet.cite("Hub pressure", entry, "hub_pressure", min)
    bore = sheet.cite("Hub bore", entry, "outer_diameter", min)
    length = sheet.cite("Contact length", entry, "contact_length", min)
    if not (pressure and bore and length):
        sheet.fail("radial load", "its hub pressure or contact length is not printed")
        return
    diameter = entry.figures["shaft_diameter"].value
    on_shaft = sheet.compute(
        "Shaft pressure",
        "shaft_contact_pressure",
        hub_pressure=scaled(sheet, "Pressure", "pressure", pressure, share),
        outer_diameter=bore,
        shaft_diameter=diameter,
    )
    capacity = sheet.compute(
        "Radial capacity",
        "radial_load",
        shaft_diameter=diameter,
        contact_length=length,
        shaft_pressure=on_shaft,
    )
    sheet.require("radial load", "load", duty.radial * duty.factor, capacity)
