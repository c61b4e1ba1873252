"""A catalog gives the same parts and errata as a PDF as it does as text."""

from functools import cache

import pytest

from tests.shared import SOURCES
from tests.stages import check_files
from tests.typeset import STYLES, typeset_text

MISPRINTS = {"en": {"9950", "22500", "185"}, "de": {"9950"}, "es": {"9950", "22.500", "185"}}


def parts(checked):
    rows = checked.normalized.rows
    return {
        part.part_number: {name: (o.interval, o.text) for name, o in rows[part.row].cells.items()}
        for part in checked.normalized.parts
    }


def alarms(checked):
    return {
        (finding.rule, finding.severity, suspect.part_number, suspect.quantity, suspect.raw)
        for finding in checked.alarms
        for suspect in finding.suspects
    }


@cache
def as_text(source):
    return check_files([source])


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("language", MISPRINTS)
def test_trantorque_m_reads_alike_in_every_language_and_style(pdf, language, style):
    source = SOURCES / f"trantorque-m-{language}.txt"
    checked = check_files([typeset_text(pdf, source.read_text(encoding="utf-8"), style)])
    assert len(parts(checked)) == 22
    assert parts(checked) == parts(as_text(source))
    assert alarms(checked) == alarms(as_text(source))
    assert MISPRINTS[language] <= {raw for *_, raw in alarms(checked)}
