import pytest

import catalint
from catalint.model.errors import InputError
from catalint.model.settings.config import Config
from tests.makers import HEADER, ROW, blamed, table
from tests.releases import release
from tests.stages import check_text

GERMAN = (
    "Artikelnummer|d (mm)|D (mm)|L (mm)|L1 (mm)|Anzahl|Schraube|Anzugsmoment (Nm)|Drehmoment (Nm)"
    "|Axialkraft (kN)|Nabendruck (N/mm²)|Gewicht (kg)"
)


def english(**changes):
    return "The sizes of the series, with the torque for each.\n" + table(HEADER, ROW, **changes)


def german(**changes):
    body = table(GERMAN, ROW, "Spannsätze LX 200", **changes).replace(".", ",")
    return "Die Größen der Reihe, mit dem Drehmoment für die Welle.\n" + body


def editions(result):
    return [(edition.name, edition.sources) for edition in result.reconciled.editions]


def value(result, key, quantity):
    [found] = [v for v in result.reconciled.values if (v.key, v.quantity) == (key, quantity)]
    return result.normalized.observations[found.observation].raw, found.agreement


def test_translations_are_told_from_their_content():
    result = check_text({"lx-en.txt": english(), "lx-de.txt": german()})

    assert editions(result) == [("lx", ("lx-de.txt", "lx-en.txt"))]
    assert result.findings == []


def test_rounding_resolves_silently_to_the_most_precise_print():
    result = check_text({"en.txt": english(), "de.txt": german(LX025={"F": "32"})})

    assert value(result, "LX025", "thrust") == ("31.5", "rounding")
    assert result.findings == []


def test_neighbouring_values_of_one_precision_conflict():
    result = check_text({"en.txt": english(), "de.txt": german(LX025={"kg": "0.20"})})

    assert value(result, "LX025", "mass")[1] == "conflict"
    assert [finding.rule for finding in result.alarms] == ["translations"]


def test_physics_decides_between_two_translations():
    result = check_text({"en.txt": english(), "de.txt": german(LX030={"T": 552})})

    assert [(blamed(f), f.suspects[0].source) for f in result.alarms] == [
        ([("LX030", "torque", "552", 525)], "de.txt")
    ]


def test_the_print_that_physics_bears_out_is_published_as_disputed(tmp_path):
    folder = release(tmp_path, {"en.txt": english(), "de.txt": german(LX030={"T": 552})})
    part = catalint.load(folder).parts.set_index("part_number").loc["LX030"]

    assert (part["torque_nm"], part["status"]) == (525, "disputed")


def test_a_slip_that_translations_share_is_one_finding():
    slip = {"LX030": {"T": 552}}
    [finding] = check_text({"en.txt": english(**slip), "de.txt": german(**slip)}).alarms

    assert {suspect.source for suspect in finding.suspects} == {"de.txt", "en.txt"}


def test_a_number_that_one_translation_misprints_is_told():
    result = check_text({"en.txt": english(), "de.txt": german(LX030={"number": "LY030"})})
    [finding] = result.alarms

    assert {suspect.raw for suspect in finding.suspects} == {"LX030", "LY030"}


def test_a_changed_rating_in_one_language_is_a_revision_and_both_are_kept():
    newer = english(LX080={"ma": 63, "T": 5645, "F": "141.1", "pn": 130})
    result = check_text({"lx-2019.txt": english(), "lx-2024.txt": newer})
    [revision] = [finding for finding in result.findings if finding.kind == "revision"]

    assert [name for name, _ in editions(result)] == ["lx-2024", "lx-2019"]
    assert "torque from 6272 Nm to 5645 Nm" in revision.message
    assert (revision.severity, revision.suspects) == ("info", [])


def test_a_translation_joins_the_edition_that_it_agrees_with_best():
    newer = english(LX080={"T": 5645, "F": "141.1"})
    result = check_text({"a.txt": newer, "b.txt": english(), "c.txt": german()})

    assert {sources for _, sources in editions(result)} == {("a.txt",), ("b.txt", "c.txt")}


def test_precedence_is_configured_and_its_names_are_checked():
    texts = {"lx-2019.txt": english(), "lx-2024.txt": english()}

    assert editions(check_text(texts, Config(precedence=["lx-2019", "lx-2024"])))[0][0] == "lx-2019"
    with pytest.raises(InputError, match="precedence names 'lx-2091'"):
        check_text(texts, Config(precedence=["lx-2091"]))


def test_one_number_at_two_makers_is_no_revision():
    makers = [{"file": "a.txt", "manufacturer": "A"}, {"file": "b.txt", "manufacturer": "B"}]
    texts = {"a.txt": english(), "b.txt": english(LX080={"T": 5645, "F": "141.1"})}

    assert "revision" not in {f.kind for f in check_text(texts, Config(sources=makers)).findings}
