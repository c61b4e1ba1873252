"""Selections from a release of sources/, and the exact factors for working out what to expect."""

import dataclasses
from functools import cache

import catalint
from catalint.sizing import Load, select
from tests.releases import example

INCH = 25.4
POUND_FORCE = 4.4482216152605
INCH_POUND = POUND_FORCE * INCH / 1000
FOOT_POUND = 12 * INCH_POUND
PSI = POUND_FORCE / INCH**2

_LOAD_FIELDS = [field.name for field in dataclasses.fields(Load)]


@cache
def tables():
    return catalint.load(example())


def choose(shaft="20mm", torque="135Nm", data=None, **options):
    load = {name: options.pop(name) for name in _LOAD_FIELDS if name in options}
    return select(Load(shaft=shaft, torque=torque, **load), data or tables(), **options)


def tried(part, *load, **options):
    selection = choose(*load, part=part, **options)
    [candidate] = selection.candidates + selection.rejected
    return candidate


def failed(candidate):
    return [failure.requirement for failure in candidate.failures]


def numbers(candidates):
    return [candidate.part_number for candidate in candidates]


def with_value(key, quantity, **columns):
    """The dataset with one value changed, as another release might have it."""
    values = tables().values.copy()
    row = (values["key"] == key) & (values["quantity"] == quantity)
    for column, content in columns.items():
        values.loc[row, column] = content
    return dataclasses.replace(tables(), values=values)
