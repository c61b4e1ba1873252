"""What the user knows. Every quantity is text with its unit, such as "20mm" or "1-1/4 in"."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Load:
    """What the connection carries. The service factor multiplies all of it."""

    shaft: str
    # The torque, or the power and the speed.
    torque: str | None = None
    power: str | None = None
    speed: str | None = None
    thrust: str | None = None
    bending: str | None = None
    radial: str | None = None
    # The factor, or the two machines by which to look it up.
    service_factor: float | None = None
    prime_mover: str | None = None
    machine: str | None = None


@dataclass(frozen=True, kw_only=True)
class Hub:
    """The mounted component. Without a diameter, the smallest that holds is worked out."""

    yield_strength: str
    diameter: str | None = None
    width: str | None = None


@dataclass(frozen=True, kw_only=True)
class Key:
    """A parallel key to compare with."""

    width: str
    length: str
    shear_strength: str


@dataclass(frozen=True, kw_only=True)
class Grip:
    """A friction connection to compare with, known by its pressure on the shaft."""

    pressure: str
    length: str
    friction: float
