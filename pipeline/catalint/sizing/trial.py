"""One part held against every requirement."""

from typing import NamedTuple

from catalint.model.language.wording import listed, words
from catalint.sizing import capacity
from catalint.sizing.amounts import Amounts, published, rounded, without_noise
from catalint.sizing.catalog import Catalog, Entry, Part
from catalint.sizing.fit import fits, rated_torque
from catalint.sizing.hubs import GivenHub, size_bushing_hub, size_disc_hub
from catalint.sizing.installation import Change, Tightening, instruct, tighten
from catalint.sizing.loads import Duty
from catalint.sizing.results import Candidate, HubSize
from catalint.sizing.worksheet import Worksheet, dimension_of


class Job(NamedTuple):
    """What all parts are tried against."""

    catalog: Catalog
    amounts: Amounts
    duty: Duty
    design_torque: float
    hub: GivenHub | None
    change: Change


def try_part(job: Job, part: Part) -> Candidate:
    sheet, entry = Worksheet(job.amounts), job.catalog.entry(part)
    sleeved = not fits(job.duty.shaft, part.smallest_shaft, part.largest_shaft)
    bore = part.smallest_shaft if sleeved else job.duty.shaft
    rated, hub, tightening = None, None, Tightening()
    if part.status == "incomplete":
        lost = listed([*map(words, entry.missing[:2]), *["more"] * (len(entry.missing) > 2)])
        sheet.fail("data", f"its row is incomplete, without {lost}")
    elif reason := _impossible(entry):
        sheet.fail("data", reason)
    else:
        rated = rated_torque(sheet, entry, bore)
    source = next((step.source for step in sheet.steps), entry.source)
    if rated is not None:
        tightening = tighten(sheet, entry, job.catalog.facts(part), job.change)
        rated = capacity.scaled(sheet, "Torque", "torque", rated, tightening.capacity_share)
        _check_loads(sheet, job, part, bore, rated, tightening.capacity_share)
        hub = _size_hub(sheet, job, part, tightening.pressure_share)
        _state_conditions(sheet, job.catalog, part)
    wrench, counter_wrench = instruct(sheet, job.catalog, part, tightening)
    return Candidate(
        part_number=part.part_number,
        manufacturer=part.manufacturer,
        series=part.series,
        kind=part.kind,
        material=part.material,
        edition=part.edition,
        status=part.status,
        margin=without_noise(min(sheet.margins)) if sheet.margins else None,
        torque_nm=rated and published(rated, "torque"),
        source=source,
        install_torque_nm=tightening.torque and published(tightening.torque, "torque"),
        wrench=wrench,
        counter_wrench=counter_wrench,
        sleeve_diameter_mm=published(bore, "length") if sleeved else None,
        hub=hub,
        failures=tuple(sheet.failures),
        warnings=tuple(sheet.warnings),
        conditions=tuple(sheet.conditions),
        working=tuple(sheet.steps),
    )


def _impossible(entry: Entry) -> str:
    """A rating beyond a physical bound is no basis, until a reviewer has settled what is wrong."""
    beyond = {name: figure for name, figure in entry.figures.items() if figure.impossible}
    ratings = [name for name in beyond if dimension_of(name) in ("torque", "force", "pressure")]
    doubt = next((figure for figure in beyond.values() if figure.status == "disputed"), None)
    if not (ratings and doubt):
        return ""
    return f"its {words(ratings[0])} is physically impossible; see finding {doubt.finding}"


def _check_loads(
    sheet: Worksheet, job: Job, part: Part, bore: float, rated: float, share: float
) -> None:
    duty, needed = job.duty, job.design_torque
    entry, facts = job.catalog.entry(part), job.catalog.facts(part)
    usable = capacity.check_thrust(sheet, entry, duty, bore, rated, share)
    if bore != duty.shaft:
        usable = capacity.check_sleeve(sheet, facts, duty, bore, usable)
        if duty.thrust:
            # The thrust has a longer arm on the outside of the sleeve.
            needed = duty.design_torque(sheet, duty.resultant(sheet, bore))
    sheet.require("torque", "torque", needed, usable)
    if duty.bending:
        capacity.check_bending(sheet, facts, duty, rated)
    if duty.radial:
        capacity.check_radial(sheet, entry, facts, duty, share)


def _size_hub(sheet: Worksheet, job: Job, part: Part, share: float) -> HubSize | None:
    if job.hub is None:
        return None
    if part.kind == "bushing":
        torque = job.duty.torque * job.duty.factor
        return size_bushing_hub(sheet, job.catalog, part, job.hub, share, torque)
    if part.kind == "shrink_disc":
        return size_disc_hub(sheet, job.catalog.entry(part), job.catalog.facts(part), job.hub)
    sheet.fail("hub", "it joins two shafts and takes no hub")
    return None


def _state_conditions(sheet: Worksheet, catalog: Catalog, part: Part) -> None:
    """What the rating takes for granted, and no input tells."""
    figures, facts = catalog.entry(part).figures, catalog.facts(part)
    say = sheet.conditions.append
    if bore := figures.get("bore_diameter"):
        say(f"The disc sits outside the hub, on a seat of {sheet.show('diameter', bore.value)}.")
    if part.kind == "coupling":
        say("A coupling joins two shafts of this size; it does not mount a hub.")
    if gap := sheet.value(facts, "shaft_gap_ratio", min):
        say(f"The shaft ends are at most {sheet.show('length', gap * part.smallest_shaft)} apart.")
    if strength := sheet.value(facts, "min_yield_strength", max):
        say(f"Shaft and hub have a yield strength of at least {sheet.show('strength', strength)}.")
    if web := sheet.value(facts, "web_width_ratio", min):
        loss = sheet.value(facts, "wide_web_torque_decrease", max)
        effect = f"may fall by {loss:.0%}" if loss else "falls"
        say(f"On a web wider than {rounded(web)} × the disc's length L, the torque {effect}.")
    if hollow := sheet.value(facts, "hollow_shaft_ratio", min):
        say(f"A hollow shaft has a bore of at most {hollow:.0%} of its diameter.")
    if speed := sheet.value(catalog.entry(part), "max_speed", min):
        say(f"The speed is at most {sheet.show('speed', speed)}.")
    if facts.words.get("self_centering") == "no":
        say("The series does not centre itself: the hub needs its own centring.")
