"""The smallest hub that withstands a part's pressure, by the method of the part's edition."""

from typing import NamedTuple

from catalint.sizing.amounts import Amounts, published, reaches, rounded
from catalint.sizing.capacity import scaled
from catalint.sizing.catalog import Catalog, Entry, Part
from catalint.sizing.fit import SAME_SIZE
from catalint.sizing.request import Hub
from catalint.sizing.results import HubSize
from catalint.sizing.stresses import hub_stresses
from catalint.sizing.worksheet import Worksheet


class GivenHub(NamedTuple):
    """In SI."""

    strength: float
    diameter: float | None
    width: float | None


def read_hub(amounts: Amounts, hub: Hub) -> GivenHub:
    return GivenHub(
        amounts.read("hub yield strength", hub.yield_strength, "pressure"),
        None if hub.diameter is None else amounts.read("hub diameter", hub.diameter, "length"),
        None if hub.width is None else amounts.read("hub width", hub.width, "length"),
    )


def size_bushing_hub(
    sheet: Worksheet, catalog: Catalog, part: Part, hub: GivenHub, share: float, torque: float
) -> HubSize | None:
    entry = catalog.entry(part)
    bore = sheet.cite("Hub bore", entry, "outer_diameter", max)
    length = sheet.cite("Contact length", entry, "contact_length", max)
    first = sheet.cite("Hub pressure", entry, "hub_pressure", max)
    second = sheet.cite("Second hub pressure", entry, "hub_pressure_2", max)
    if not (bore and first) or (hub.width and not length):
        sheet.fail("hub", "its hub pressure or contact length is not printed")
        return None
    pressure = scaled(sheet, "Pressure", "pressure", max(first, second or 0), share)
    cases = catalog.lookup("stress_factors", part.edition, part.series)
    thin = not cases and bool(catalog.lookup("hub_diameters", part.edition))
    ratio = hub.width / length if hub.width and length else None
    # A second pressure acts on a second ring, which the hub has to cover too.
    contact = (length or 0) * (2 if second else 1)
    if hub.width and not reaches(hub.width, contact):
        operands = {"hub_pressure": pressure, "contact_length": contact, "hub_width": hub.width}
        pressure = sheet.compute("Partly engaged", "engaged_hub_pressure", **operands)
        if not thin:
            sheet.fail("hub", f"narrower than the {sheet.show('length', contact)} of contact")

    factor = None if thin else _stress_factor(sheet, cases, ratio)
    effective = pressure * (factor or 1)
    operands = {"outer_diameter": bore, "yield_strength": hub.strength, "hub_pressure": pressure}
    least = None
    # At its bore, a hub of any size is stressed at least as much as it is pressed.
    if reaches(effective, hub.strength):
        sheet.fail("hub", f"a pressure of {sheet.show('pressure', effective)} yields any such hub")
    elif factor is None:
        least = sheet.compute("Smallest hub, Dmin", "thin_wall_hub_diameter", **operands)
    else:
        operands["stress_factor"] = factor
        least = sheet.compute("Smallest hub, DN", "thick_wall_hub_diameter", **operands)
    stresses = None
    if least:
        _check_diameter(sheet, hub, least)
        outside = hub.diameter if hub.diameter and hub.diameter > bore else least
        stresses = hub_stresses(sheet, effective, bore, outside, torque, hub.strength)
    return HubSize(
        "thin wall" if thin else "thick wall",
        least and published(least, "length"),
        published(pressure, "pressure"),
        factor,
        stresses,
    )


def size_disc_hub(sheet: Worksheet, entry: Entry, facts: Entry, hub: GivenHub) -> HubSize | None:
    """A disc presses from outside, on a seat that is turned to its bore."""
    bore = sheet.cite("Disc bore", entry, "bore_diameter", max)
    length = sheet.cite("Contact length", entry, "contact_length", max)
    strength = sheet.cite("Least hub strength", facts, "min_yield_strength", max)
    if strength is None:
        sheet.warn("Its edition names no least strength for the hub, so that is not checked.")
    elif not reaches(hub.strength, strength):
        sheet.fail("hub", f"needs a yield strength of {sheet.show('strength', strength)}")
    if hub.width and length and not reaches(hub.width, length):
        sheet.fail("hub", f"needs a seat {sheet.show('length', length)} wide")
    if bore is None:
        sheet.fail("hub", "its bore is not printed")
        return None
    # A bore printed in inches is the rounded print of a size in millimetres.
    _check_diameter(sheet, hub, bore, slack=SAME_SIZE)
    return HubSize("disc bore", published(bore, "length"))


def _stress_factor(sheet: Worksheet, cases: list[Entry], ratio: float | None) -> float:
    """By the hub's width over the contact length. Where that is unknown, there is no relief."""
    for case in cases:
        start = sheet.value(case, "width_ratio_from", max)
        end = sheet.value(case, "width_ratio_below", max)
        within = ratio and reaches(ratio, start or 0) and not (end and reaches(ratio, end))
        if ratio and within and (factor := sheet.value(case, "stress_factor", max)):
            text = f"{rounded(factor)} for a hub {rounded(ratio)} times the contact length wide"
            sheet.note("Stress factor C", text, case.figures["stress_factor"].source)
            if factor < 1:
                sheet.conditions.append("Centre the bushing in the hub: C assumes it.")
            return factor
    cause = "its edition prints no hub method" if not cases else "no hub width selects a lower one"
    sheet.note("Stress factor C", f"1, since {cause}")
    return 1.0


def _check_diameter(sheet: Worksheet, hub: GivenHub, least: float, slack: float = 0.0) -> None:
    if hub.diameter is None:
        return
    holds = reaches(hub.diameter + slack, least)
    text = f"{sheet.show('diameter', least)} needed, {sheet.show('diameter', hub.diameter)} given"
    sheet.note("Hub check", f"{text}: {'holds' if holds else 'fails'}")
    if not holds:
        sheet.fail("hub", text)
