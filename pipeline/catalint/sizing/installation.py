"""How a part is tightened: the torque, its effect on the ratings, and the wrenches."""

from typing import NamedTuple

from catalint.model.errors import CatalintError
from catalint.model.figures.numbers import parse_number
from catalint.sizing.amounts import Amounts, reaches, rounded
from catalint.sizing.catalog import WRENCH, Catalog, Entry, Part
from catalint.sizing.fit import SAME_SIZE, fits
from catalint.sizing.worksheet import Worksheet

# Two install torques that differ by less are one setting on a torque wrench.
WRENCH_ACCURACY = 0.04
# Catalogs draw a second pair of flats, for holding the unit, as A1.
SECOND_FLATS = "dimension_A1"


class Change(NamedTuple):
    """The install torque asked for: a torque, or a share of each part's listed one."""

    torque: float | None = None
    share: float = 1.0


class Tightening(NamedTuple):
    """Capacities and pressures follow the install torque in proportion."""

    torque: float | None = None
    capacity_share: float = 1.0
    pressure_share: float = 1.0


def read_change(amounts: Amounts, text: str | None) -> Change:
    if text is None:
        return Change()
    if not str(text).endswith("%"):
        return Change(torque=amounts.read("install torque", text, "torque"))
    number = parse_number(text[:-1])
    if number is None or number.value <= 0 or text.startswith("+"):
        raise CatalintError(f"install torque '{text}' is no share; write it like 80% or 120%")
    return Change(share=number.value / 100)


def tighten(sheet: Worksheet, entry: Entry, facts: Entry, change: Change) -> Tightening:
    listed = sheet.cite("Listed install torque", entry, "install_torque", min)
    if not listed:
        if change != Change():
            sheet.fail("install torque", "none is listed, so it cannot be changed")
        sheet.warn("No install torque is printed; ask the maker.")
        return Tightening()
    share = change.torque / listed if change.torque else change.share
    if not (reaches(share, 1) and reaches(1, share)):
        _check_change(sheet, facts, share, listed)
    # The lower of two disputed torques is safe for the hub, but the rating may need the higher.
    doubt = listed / max(entry.figures["install_torque"].options)
    return Tightening(listed * share, share * (doubt if doubt < 1 - WRENCH_ACCURACY else 1), share)


def _check_change(sheet: Worksheet, facts: Entry, share: float, listed: float) -> None:
    direction, sign, bound = (
        ("increase", 1, "at most") if share > 1 else ("decrease", -1, "at least")
    )
    name, asked = f"install_torque_{direction}", f"{rounded(share * 100)}% of the listed"
    allowed = sheet.value(facts, name, min)
    if allowed is None:
        sheet.fail("install torque", f"{asked}, but no {direction} is allowed")
        return
    limit = f"{bound} {1 + sign * allowed:.0%}"
    text = f"{sheet.show('torque', listed * share)}, {asked} ({limit})"
    sheet.note("Changed to", text, facts.figures[name].source)
    if not reaches(1 + allowed, 1 + abs(share - 1)):
        sheet.fail("install torque", f"{asked}, but {limit} is required")


def instruct(
    sheet: Worksheet, catalog: Catalog, part: Part, tightening: Tightening
) -> tuple[str | None, str | None]:
    """Writes down what to tighten. Returns the maker's wrenches for turning and for holding."""
    if tightening.torque is None:
        return None, None
    entry, torque = catalog.entry(part), sheet.show("torque", tightening.torque)
    if "screw_count" in entry.figures:
        sheet.note("Tighten", f"{_screws(entry, '')} to {torque} each")
        if second := sheet.value(entry, "install_torque_2", min):
            torque = sheet.show("torque", second * tightening.pressure_share)
            sheet.note("Tighten", f"{_screws(entry, '_2')} to {torque} each")
        return None, None
    # An edition that leaves the nut's size unexplained may be helped out by another.
    sized = next((e for e in catalog.prints(part) if "wrench_size" in e.figures), None)
    if sized is None:
        sheet.note("Tighten", f"to {torque}")
        return None, None
    sheet.note("Tighten", f"the nut to {torque}")
    # Of the wrenches listed for a shaft, the smallest turns the nut and the next holds the unit.
    wrenches = _wrenches(catalog, part)
    return (
        _wrench(sheet, "Wrench", sized, "wrench_size", wrenches[:1]),
        _wrench(sheet, "Hold with", sized, SECOND_FLATS, wrenches[1:]),
    )


def _screws(entry: Entry, ending: str) -> str:
    count = entry.figures.get(f"screw_count{ending}")
    # A half disc's second type has its own screws, in the second column.
    size = entry.figures.get(f"screw_diameter{ending}") or entry.figures.get("screw_diameter_2")
    parts = (count and rounded(count.value), "screws", size and f"M{rounded(size.value * 1000)}")
    return " ".join(filter(None, parts))


def _wrenches(catalog: Catalog, part: Part) -> list[tuple[float, str]]:
    return sorted(
        (size.value, wrench.part_number)
        for wrench in catalog.parts(None, WRENCH)
        if wrench.manufacturer == part.manufacturer
        and fits(part.smallest_shaft, wrench.smallest_shaft, wrench.largest_shaft)
        and (size := catalog.entry(wrench).figures.get("wrench_size"))
    )


def _wrench(
    sheet: Worksheet, label: str, entry: Entry, flats: str, wrenches: list[tuple[float, str]]
) -> str | None:
    size = sheet.value(entry, flats, max)
    if size is None:
        return None
    number = next((name for opening, name in wrenches if abs(opening - size) <= SAME_SIZE), None)
    text = f"{sheet.show('size', size)} across flats" + (f", part {number}" if number else "")
    sheet.note(label, text, entry.figures[flats].source)
    return number
