"""What a selection gives. Numbers are in the dataset's units; text is in the user's."""

from dataclasses import dataclass
from typing import Literal

Requirement = Literal[
    "data", "shaft", "install torque", "torque", "thrust", "bending", "radial load", "hub"
]


@dataclass(frozen=True)
class Step:
    """One line of the working. `source` is the file and position of a printed figure."""

    label: str
    text: str
    source: str = ""


@dataclass(frozen=True)
class Failure:
    requirement: Requirement
    reason: str


@dataclass(frozen=True)
class Stresses:
    """In a thick-walled cylinder of this diameter, at the bore unless named otherwise."""

    diameter_mm: float
    tangential_mpa: float
    tangential_outside_mpa: float
    radial_mpa: float
    equivalent_mpa: float


@dataclass(frozen=True)
class HubSize:
    """`min_diameter_mm` is None where the pressure would yield a hub of any size."""

    method: Literal["thin wall", "thick wall", "disc bore"]
    min_diameter_mm: float | None
    pressure_mpa: float | None = None
    stress_factor: float | None = None
    stresses: Stresses | None = None


@dataclass(frozen=True, kw_only=True)
class Candidate:
    """A part that was tried. It is recommended only if it has no failures."""

    part_number: str
    manufacturer: str
    series: str
    kind: str
    material: str
    edition: str
    status: str
    # Capacity over design load, for the load that comes closest: 1.25 leaves a quarter to spare.
    margin: float | None
    # As rated on this shaft, at the install torque asked for, and where that is printed.
    torque_nm: float | None
    source: str
    install_torque_nm: float | None
    wrench: str | None
    counter_wrench: str | None
    sleeve_diameter_mm: float | None
    hub: HubSize | None
    failures: tuple[Failure, ...]
    # Doubts about the figures used, and conditions that the designer has to meet.
    warnings: tuple[str, ...]
    conditions: tuple[str, ...]
    working: tuple[Step, ...]


@dataclass(frozen=True)
class Alternative:
    """The torque at which a key shears or a grip slips, and its ratio to the design load."""

    torque_nm: float
    safety_factor: float | None
    working: tuple[Step, ...]


@dataclass(frozen=True, kw_only=True)
class Selection:
    resultant_torque_nm: float
    service_factor: float
    design_torque_nm: float
    working: tuple[Step, ...]
    # The largest margin first; parts that need a sleeve come after those that do not.
    candidates: tuple[Candidate, ...]
    rejected: tuple[Candidate, ...]
    # Where there are no candidates: the requirement that failed.
    shortfall: str | None
    key: Alternative | None
    grip: Alternative | None
    warnings: tuple[str, ...]
    not_checked: tuple[str, ...]
