"""The stresses in a hub, taken as a thick-walled cylinder under internal pressure."""

from catalint.knowledge import load_knowledge
from catalint.sizing.amounts import published, reaches
from catalint.sizing.results import Stresses
from catalint.sizing.worksheet import Worksheet


def hub_stresses(
    sheet: Worksheet, pressure: float, bore: float, outside: float, torque: float, strength: float
) -> Stresses:
    formula = load_knowledge().formula
    cylinder = {"outer_diameter": bore, "hub_diameter": outside}
    inner = formula("bore_tangential_stress").at(hub_pressure=pressure, **cylinder)
    outer = formula("rim_tangential_stress").at(hub_pressure=pressure, **cylinder)
    equivalent = formula("equivalent_stress").at(
        tangential_stress=inner,
        radial_stress=-pressure,
        shear_stress=formula("bore_shear_stress").at(torque=torque, **cylinder),
    )
    shown = [sheet.show("stress", stress) for stress in (inner, -pressure, equivalent, outer)]
    sheet.note("Hub stresses", f"with {sheet.show('diameter', outside)} outside diameter")
    sheet.note("  at the bore", "{} tangential, {} radial, {} combined".format(*shown))
    sheet.note("  at the rim", f"{shown[3]} tangential")
    if not reaches(strength, inner) and not sheet.failures:
        sheet.warn(
            f"The catalog's method accepts this hub, but a thick-walled cylinder has {shown[0]} at "
            "its bore, which is above the yield strength. Choose a larger one."
        )
    elif reaches(strength, inner) and not reaches(strength, equivalent):
        sheet.conditions.append(
            "The method limits only the tangential stress. The combined stress at the bore is "
            "above the yield strength, so a thicker or stronger hub is safer."
        )
    stresses = (published(stress, "pressure") for stress in (inner, outer, -pressure, equivalent))
    return Stresses(published(outside, "length"), *stresses)
