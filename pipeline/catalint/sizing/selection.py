"""The whole procedure: from the loads to the ranked parts."""

import os

from rapidfuzz import process

from catalint.model.errors import CatalintError
from catalint.model.language.text import folded
from catalint.model.language.wording import listed
from catalint.release.read import Tables
from catalint.release.read import load as load_tables
from catalint.sizing.alternatives import grip_capacity, key_capacity
from catalint.sizing.amounts import Amounts, published
from catalint.sizing.catalog import Catalog, Part
from catalint.sizing.caveats import not_checked, shortfall
from catalint.sizing.fit import fits, fits_on_sleeve
from catalint.sizing.hubs import read_hub
from catalint.sizing.installation import read_change
from catalint.sizing.loads import read_duty
from catalint.sizing.request import Grip, Hub, Key, Load
from catalint.sizing.results import Selection
from catalint.sizing.trial import Job, try_part
from catalint.sizing.worksheet import Worksheet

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

    catalog.refuse_other_kinds(kind=kind, series=series, part_number=part)
    parts = catalog.parts(edition)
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
        shortfall=None if candidates else shortfall(job, parts, tried, sleeve),
        key=key_capacity(amounts, duty, key) if key else None,
        grip=grip_capacity(amounts, duty, design, grip) if grip else None,
        warnings=tuple(sheet.warnings),
        not_checked=not_checked(duty, hub, key),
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
