"""What a key, or a friction connection known only by its pressure, would transmit instead."""

from catalint.model.errors import CatalintError
from catalint.sizing.amounts import Amounts, rounded, without_noise
from catalint.sizing.loads import Duty
from catalint.sizing.request import Grip, Key
from catalint.sizing.results import Alternative
from catalint.sizing.worksheet import Worksheet


def key_capacity(amounts: Amounts, duty: Duty, key: Key) -> Alternative:
    sheet = Worksheet(amounts)
    width = amounts.read("key width", key.width, "length")
    length = amounts.read("key length", key.length, "length")
    strength = amounts.read("key shear strength", key.shear_strength, "pressure")
    if width >= duty.shaft:
        raise CatalintError(f"key width '{key.width}' must be less than the shaft's diameter")
    area = sheet.compute("Sheared area", "key_area", key_width=width, key_length=length)
    force = sheet.compute("Force", "shear_load", shear_strength=strength, area=area)
    # A key carries neither thrust nor bending.
    return _against(sheet, duty, force, duty.torque * duty.factor)


def grip_capacity(amounts: Amounts, duty: Duty, design_torque: float, grip: Grip) -> Alternative:
    sheet = Worksheet(amounts)
    pressure = amounts.read("grip pressure", grip.pressure, "pressure")
    length = amounts.read("grip length", grip.length, "length")
    if not 0 < grip.friction <= 1:
        raise CatalintError("the coefficient of friction must be above 0 and at most 1")
    operands = {"shaft_diameter": duty.shaft, "contact_length": length}
    area = sheet.compute("Gripped area", "contact_area", **operands)
    operands = {"shaft_pressure": pressure, "area": area, "friction": grip.friction}
    return _against(sheet, duty, sheet.compute("Force", "friction_load", **operands), design_torque)


def _against(sheet: Worksheet, duty: Duty, force: float, needed: float) -> Alternative:
    torque = sheet.compute("Torque", "friction_torque", thrust=force, shaft_diameter=duty.shaft)
    factor = without_noise(torque / needed) if needed else None
    if factor:
        ratio = f"{sheet.show('torque', torque)} / {sheet.show('torque', needed)}"
        sheet.note("Safety factor", f"{ratio} = {rounded(factor)}{': fails' * (factor < 1)}")
    return Alternative(without_noise(torque), factor, tuple(sheet.steps))
