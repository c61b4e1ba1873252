"""What a selection does not give: why nothing fits, and what was never checked."""

from collections import Counter

from catalint.model.language.wording import listed
from catalint.sizing.catalog import Part
from catalint.sizing.fit import fits_on_sleeve
from catalint.sizing.loads import Duty
from catalint.sizing.request import Hub, Key
from catalint.sizing.results import Candidate
from catalint.sizing.trial import Job


def shortfall(job: Job, parts: list[Part], tried: list[Candidate], sleeve: bool) -> str:
    def length(value: float) -> str:
        return job.amounts.show(value, "length")

    shaft = job.duty.shaft
    if tried:
        return _failed_requirements(tried, length(shaft))
    if not parts:
        return "The dataset has no such part."
    below = max((p.largest_shaft for p in parts if p.largest_shaft < shaft), default=None)
    above = min((p.smallest_shaft for p in parts if p.smallest_shaft > shaft), default=None)
    nearest = listed([length(size) for size in (below, above) if size])
    text = f"No part is made for a {length(shaft)} shaft. Nearest: {nearest}."
    if not sleeve and any(fits_on_sleeve(shaft, p, job.catalog.facts(p)) for p in parts):
        text += " A larger bushing would fit on an adapter sleeve (--sleeve)."
    return text


def _failed_requirements(tried: list[Candidate], shaft: str) -> str:
    closest = min(tried, key=lambda c: (c.margin is None, len(c.failures)))
    reasons = listed([f"{f.requirement} ({f.reason})" for f in closest.failures])
    if len(tried) == 1:
        return f"{closest.part_number} fails on {reasons}."
    counts = Counter(name for c in tried for name in {f.requirement: f for f in c.failures})
    failed = listed([f"{count} on {name}" for name, count in counts.most_common()])
    return (
        f"All {len(tried)} parts for a {shaft} shaft fail: {failed}. "
        f"The closest, {closest.part_number}, fails on {reasons}."
    )


def not_checked(duty: Duty, hub: Hub | None, key: Key | None) -> tuple[str, ...]:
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
