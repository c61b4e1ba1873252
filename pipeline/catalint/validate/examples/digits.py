"""How closely one printed number follows another."""

import math
from functools import lru_cache

from rapidfuzz.distance import OSA

from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import MAX_DIGITS, Printed, format_number, trailing_zeros
from catalint.validate.rows.blame.slips import mistyped_from

# With fewer digits than this, a likeness between two numbers is often chance.
TELLING_DIGITS = 3


def significant_digits(number: Printed) -> int:
    """Zeros at either end are not counted."""
    return len(_digits(number.value))


@lru_cache(maxsize=4096)
def _digits(value: float) -> str:
    return f"{abs(value):.11e}".partition("e")[0].replace(".", "").rstrip("0")


def is_telling(number: Printed) -> bool:
    return significant_digits(number) >= TELLING_DIGITS


def same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-9)


def within(first: float, second: float, ratio: float) -> bool:
    return first * second > 0 and 1 / ratio <= first / second <= ratio


@lru_cache(maxsize=1024)
def keystrokes(printed: Printed) -> dict[float, str]:
    """The values that one slip would have turned into this number, each with the slip's name."""
    text = format_number(abs(printed.value), min(printed.step, 1.0))
    slips = mistyped_from(text, printed.value) if len(text) <= MAX_DIGITS else {}
    return {number.value: kind for number, kind in reversed(slips.items())}


def slip(printed: Printed, right: float) -> str:
    """The kind of slip that turns `right` into `printed`; empty if none does."""
    # Most pairs are far apart, and this spares listing their slips.
    own, other = (_digits(value).replace("0", "") for value in (printed.value, right))
    if OSA.distance(own, other, score_cutoff=1) > 1:
        return ""
    return keystrokes(printed).get(tidy(right), "")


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
        long = len(f"{abs(number.value):.0f}") >= 4
        if approximate or (long and significant_digits(number) >= 2):
            step = 10.0 ** trailing_zeros(number.value)
    size = abs(number.value)
    span = Interval(size - step / 2, size + max(step / 2, 0.999 * number.step))
    return -span if number.value < 0 else span


def as_printed(value: float, printed: Printed) -> float:
    """`value` to the digits that were meant, though the slip may have dropped or doubled one."""
    scales = (1, 0.1, 10) if printed.step < 1 else (1, 10) if abs(printed.value) >= 1000 else (1,)
    candidates = [rounded(value, printed.step * scale) for scale in scales]
    meant = (candidate for candidate in candidates if slip(printed, candidate))
    return next(meant, candidates[0])
