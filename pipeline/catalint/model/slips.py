"""The ways in which a number gets mistyped."""

import math

from rapidfuzz.distance import OSA


def kind_of_slip(printed: str, right: str) -> str:
    """The one keystroke between two numbers, both written with a decimal point; else empty."""
    if printed == right:
        return ""
    digits, right_digits = printed.replace(".", ""), right.replace(".", "")
    if printed.find(".") == right.find(".") and len(printed) == len(right):
        if OSA.distance(digits, right_digits) != 1:
            return ""
        return "two digits swapped" if sorted(digits) == sorted(right_digits) else "a wrong digit"
    if OSA.distance(printed, right) == 1 and digits != right_digits:
        if len(printed) < len(right):
            return "a digit dropped"
        doubled = any(
            printed[i] == printed[i + 1] and printed[:i] + printed[i + 1 :] == right
            for i in range(len(right))
        )
        return "a digit doubled" if doubled else "a digit added"
    same_digits = digits.strip("0") == right_digits.strip("0")
    shifted = same_digits and not math.isclose(float(printed), float(right))
    return "a shifted decimal" if shifted else ""
