"""From the loads as given to the design loads."""

from typing import NamedTuple

from catalint.model.errors import CatalintError
from catalint.sizing.amounts import rounded
from catalint.sizing.catalog import Catalog
from catalint.sizing.request import Load
from catalint.sizing.service import look_up_factor
from catalint.sizing.worksheet import Worksheet

# Far above any printed factor: beyond it, 125 was typed for 1.25.
MAX_SERVICE_FACTOR = 20


class Duty(NamedTuple):
    """In SI. The loads are nominal, without the service factor."""

    shaft: float
    torque: float
    thrust: float
    bending: float
    radial: float
    factor: float

    def resultant(self, sheet: Worksheet, diameter: float) -> float:
        """The torque that strains the friction at this diameter as much as all loads together."""
        torque = self.torque
        if self.thrust:
            operands = {"torque": torque, "thrust": self.thrust, "shaft_diameter": diameter}
            torque = sheet.compute("With thrust", "resultant_torque", **operands)
        if self.bending:
            operands = {"torque": torque, "bending_moment": self.bending}
            torque = sheet.compute("With bending", "bending_resultant_torque", **operands)
        return torque

    def design_torque(self, sheet: Worksheet, resultant: float) -> float:
        return sheet.compute(
            "Design torque", "design_torque", torque=resultant, service_factor=self.factor
        )


def read_duty(sheet: Worksheet, load: Load, catalog: Catalog, edition: str | None) -> Duty:
    def given(label: str, text: str | None, dimension: str) -> float:
        if text is None:
            return 0.0
        value = sheet.amounts.read(label.lower(), text, dimension, zero=dimension != "length")
        sheet.note(label, sheet.amounts.show(value, dimension))
        return value

    shaft = given("Shaft", load.shaft, "length")
    if load.torque is not None and (load.power, load.speed) != (None, None):
        raise CatalintError("give the torque, or the power and the speed, but not both")
    torque = given("Torque", load.torque, "torque") or _from_power(sheet, load)
    thrust = given("Thrust", load.thrust, "force")
    bending = given("Bending moment", load.bending, "torque")
    radial = given("Radial load", load.radial, "force")
    if not (torque or thrust or bending or radial):
        raise CatalintError("there is no load; give a torque, or a power and a speed")
    return Duty(shaft, torque, thrust, bending, radial, _factor(sheet, load, catalog, edition))


def _from_power(sheet: Worksheet, load: Load) -> float:
    if load.power is None and load.speed is None:
        return 0.0
    if load.power is None or load.speed is None:
        raise CatalintError("power and speed give a torque only together; give both")
    power = sheet.amounts.read("power", load.power, "power")
    speed = sheet.amounts.read("speed", load.speed, "speed")
    return sheet.compute("Torque", "drive_torque", power=power, speed=speed)


def _factor(sheet: Worksheet, load: Load, catalog: Catalog, edition: str | None) -> float:
    if load.prime_mover is not None or load.machine is not None:
        if load.service_factor is not None:
            raise CatalintError("give the service factor, or the machines to look it up; not both")
        if load.prime_mover is None or load.machine is None:
            raise CatalintError("a service factor needs both the prime mover and the machine")
        return look_up_factor(sheet, catalog, edition, load.prime_mover, load.machine)
    if load.service_factor is None:
        sheet.warn(
            "No service factor was given, so the loads count as peak loads. A rating is the point "
            "where the connection may slip, and has no reserve."
        )
        return 1.0
    if not 1 <= load.service_factor <= MAX_SERVICE_FACTOR:
        raise CatalintError(f"the service factor must be from 1 to {MAX_SERVICE_FACTOR}")
    sheet.note("Service factor", f"{rounded(load.service_factor)} as given")
    return load.service_factor
