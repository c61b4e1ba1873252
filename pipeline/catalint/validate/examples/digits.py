"""How closely one printed number follows another."""

import math

from catalint.model.interval import Interval
from catalint.model.numbers import Printed, format_number
from catalint.model.slips import kind_of_slip

# With fewer digits than this, a likeness between two numbers is often chance.
TELLING_DIGITS = 3


def significant_digits(number: Printed) -> int:
    """Zeros at either end are not counted."""
    return len(f"{abs(number.value):.11e}".partition("e")[0].replace(".", "").rstrip("0"))


def is_telling(number: Printed) -> bool:
    return significant_digits(number) >= TELLING_DIGITS


def same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-9)


def within(first: float, second: float, ratio: float) -> bool:
    return first * second > 0 and 1 / ratio <= first / second <= ratio


def slip(printed: Printed, right: float) -> str:
    """The kind of slip that turns `right` into `printed`; empty if none does."""
    text = format_number(abs(printed.value), printed.step)
    forms = [format_number(abs(right))]
    if printed.step and same(right, rounded(right, printed.step)):
        forms.insert(0, format_number(abs(right), printed.step))
    return next(filter(None, (kind_of_slip(text, form) for form in forms)), "")


def rounded(value: float, step: float) -> float:
    return tidy(math.floor(value / step + 0.5) * step if step else value)


def tidy(value: float) -> float:
    """Without the noise that a change of units leaves in the last digits."""
    return float(f"{value:.12g}")


def stands_for(number: Printed, *, approximate: bool = False) -> Interval:
    """What a result may have been before it was rounded or cut short.

    The zeros of 46,400 and of 4,600 are taken as rounding; that of 140 only after `≈`.
    """
    step = number.step
    if step == 1 and number.value:
        zeros = len(text := f"{abs(number.value):.0f}") - len(text.rstrip("0"))
        if approximate or (len(text) >= 4 and significant_digits(number) >= 2):
            step = 10.0**zeros
    size = abs(number.value)
    span = Interval(size - step / 2, size + max(step / 2, 0.999 * number.step))
    return -span if number.value < 0 else span


def as_printed(value: float, printed: Printed) -> float:
    """`value` to the digits that were meant, though the slip may have dropped or doubled one."""
    candidates = [rounded(value, printed.step * scale) for scale in (1, 0.1, 10)]
    meant = (c for c in candidates if slip(printed, c) and (c == candidates[0] or printed.step < 1))
    return next(meant, candidates[0])
