"""The whole procedure: from the loads to the ranked parts."""

import os
from collections import Counter

from rapidfuzz import process

from catalint.model.errors import CatalintError
from catalint.model.text import folded
from catalint.model.wording import listed
from catalint.release.read import Tables
from catalint.release.read import load as load_tables
from catalint.sizing.alternatives import grip_capacity, key_capacity
from catalint.sizing.amounts import Amounts, published
from catalint.sizing.catalog import Catalog, Part
from catalint.sizing.fit import fits, fits_on_sleeve
from catalint.sizing.hubs import read_hub
from catalint.sizing.installation import read_change
from catalint.sizing.loads import Duty, read_duty
from catalint.sizing.request import Grip, Hub, Key, Load
from catalint.sizing.results import Candidate, Selection
from catalint.sizing.trial import Job, try_part
from catalint.sizing.worksheet import Worksheet

# The families whose ratings are friction on the shaft, for which the procedure holds.
KINDS = ("bushing", "shrink_disc", "coupling")
_MOST_CHOICES_LISTED = 40


def select(
    load: Load,
    data: Tables | str | os.PathLike[str] = ".",
    *,
    hub: Hub | None = None,
    install_torque: str | None = None,
    sleeve: bool = False,
    edition: str | None = None,
    kind: str | None = None,
    series: str | None = None,
    material: str | None = None,
    part: str | None = None,
    key: Key | None = None,
    grip: Grip | None = None,
) -> Selection:
    """Tries every part that fits the shaft against the load.

    `data` is a folder that `catalint.run` wrote, or what `catalint.load` made of one.
    `install_torque` is a torque, or a share of the listed one such as "80%". `sleeve` adds larger
    bushings on an adapter sleeve. Raises CatalintError for input that cannot be used.
    """
    catalog = Catalog(data if isinstance(data, Tables) else load_tables(data))
    edition = None if edition is None else catalog.edition(edition)
    amounts = Amounts()
    sheet = Worksheet(amounts)
    duty = read_duty(sheet, load, catalog, edition)
    resultant = duty.resultant(sheet, duty.shaft)
    design = duty.design_torque(sheet, resultant)
    given_hub = read_hub(amounts, hub) if hub else None
    job = Job(catalog, amounts, duty, design, given_hub, read_change(amounts, install_torque))

    parts = [p for p in catalog.parts(edition) if p.kind in KINDS]
    wanted = {"kind": kind, "series": series, "material": material, "part_number": part}
    parts = _narrowed(parts, {field: name for field, name in wanted.items() if name is not None})
    tried = sorted(
        (
            try_part(job, p)
            for p in parts
            if fits(duty.shaft, p.smallest_shaft, p.largest_shaft)
            or (sleeve and fits_on_sleeve(duty.shaft, p, catalog.facts(p)))
        ),
        key=lambda c: (c.sleeve_diameter_mm is not None, -(c.margin or 0), c.part_number),
    )
    candidates = tuple(c for c in tried if not c.failures)
    return Selection(
        resultant_torque_nm=published(resultant, "torque"),
        service_factor=duty.factor,
        design_torque_nm=published(design, "torque"),
        working=tuple(sheet.steps),
        candidates=candidates,
        rejected=tuple(c for c in tried if c.failures),
        shortfall=None if candidates else _shortfall(job, parts, tried, sleeve),
        key=key_capacity(amounts, duty, key) if key else None,
        grip=grip_capacity(amounts, duty, design, grip) if grip else None,
        warnings=tuple(sheet.warnings),
        not_checked=_not_checked(duty, hub, key),
    )


def _narrowed(parts: list[Part], wanted: dict[str, str]) -> list[Part]:
    """A name matches itself, or else all that hold its words: "Trantorque", "stainless"."""
    kept = parts
    for field, name in wanted.items():
        known = sorted({getattr(part, field) for part in parts} - {""})
        words = set(folded(name).split())
        names = [k for k in known if folded(k) == folded(name)]
        names = names or [k for k in known if words and words <= set(folded(k).split())]
        if not names:
            if len(known) > _MOST_CHOICES_LISTED:
                known = [near for near, _, _ in process.extract(name, known, processor=folded)]
            hint = f"; try {listed(known, 'or')}" if known else ""
            raise CatalintError(f"unknown {field.replace('_', ' ')} '{name}'{hint}")
        kept = [part for part in kept if getattr(part, field) in names]
    return kept


def _shortfall(job: Job, parts: list[Part], tried: list[Candidate], sleeve: bool) -> str:
    def length(value: float) -> str:
        return job.amounts.show(value, "length")

    shaft = job.duty.shaft
    if tried:
        counts = Counter(r for c in tried for r in {f.requirement: f for f in c.failures})
        failed = listed(
            [f"{name} ({count} of {len(tried)})" for name, count in counts.most_common()]
        )
        closest = min(tried, key=lambda c: (c.margin is None, len(c.failures)))
        reasons = "; ".join(f"{f.requirement}: {f.reason}" for f in closest.failures)
        return (
            f"The parts for a {length(shaft)} shaft fail on {failed}. "
            f"Closest is {closest.part_number}, {reasons}."
        )
    if not parts:
        return "The dataset has no such part."
    below = max((p.largest_shaft for p in parts if p.largest_shaft < shaft), default=None)
    above = min((p.smallest_shaft for p in parts if p.smallest_shaft > shaft), default=None)
    nearest = listed([length(size) for size in (below, above) if size])
    text = f"No part is made for a {length(shaft)} shaft. Nearest: {nearest}."
    if not sleeve and any(fits_on_sleeve(shaft, p, job.catalog.facts(p)) for p in parts):
        text += " A larger bushing would fit on an adapter sleeve (--sleeve)."
    return text


def _not_checked(duty: Duty, hub: Hub | None, key: Key | None) -> tuple[str, ...]:
    absent = {"thrust": duty.thrust, "bending": duty.bending, "radial load": duty.radial}
    unloaded = listed([name for name, load in absent.items() if not load])
    topics = {
        "the hub, which a bushing can split (give its yield strength)": hub is None,
        "that the hub covers the whole contact length": hub and hub.width is None,
        f"{unloaded} (none given)": unloaded,
        "the radial load together with the other loads": duty.radial,
        "crushing and fatigue of the key and its keyways": key,
        "the shaft's strength": True,
        "tolerances, finish and lubrication": True,
        "temperature, speed and corrosion": True,
    }
    return tuple(topic for topic, applies in topics.items() if applies)
