"""The examples of the five catalogs: as printed, mended, reflowed, typeset and mistyped."""

import textwrap
from collections import Counter

import pytest

from catalint.extract import extract
from catalint.model.settings.config import Config
from tests.shared import SOURCES, shared
from tests.stages import check_files, check_text, complete, extracts
from tests.typeset import typeset_text
from tests.validate.examples.helpers import blamed, check_documents, of_examples
from tests.validate.examples.planting import EXAMPLES, findings_in, mended, plant, rewritten

EN, DE, ES = (f"trantorque-m-{language}.txt" for language in ("en", "de", "es"))
KEY, SEW = "fenner-keyless-en.txt", "sew-torqloc-en.txt"

KNOWN = [
    ("error", {(EN, 155, "22500", 25500), (ES, 155, "22.500", 25500)}),
    ("error", {(EN, 156, "185", 144), (ES, 156, "185", 144)}),
    ("error", {(EN, 154, "9950", 9550), (DE, 156, "9950", 9550), (ES, 154, "9950", 9550)}),
    (
        "warning",
        {(EN, 76, "145.0268", 145.0377)}
        | {(*place, "145,0268", 145.0377) for place in [(DE, 101), (ES, 74), (ES, 100)]},
    ),
    ("error", {(DE, 192, "255 K", None)}),
    ("error", {(SEW, 70, "28,410 lbs-in²", None)}),
    ("error", {(KEY, 820, "6410400", 6410100)}),
]


def ids(stages):
    return {finding.id for finding in of_examples(stages.findings)}


@pytest.mark.parametrize("stages", [extracts, complete])
def test_the_known_slips_are_found_and_nothing_else(stages):
    found = [
        (f.severity, frozenset((s.source, s.line, s.raw, s.expected) for s in f.suspects))
        for f in of_examples(stages().findings)
    ]
    assert Counter(found) == Counter((severity, frozenset(places)) for severity, places in KNOWN)


def test_the_extracts_give_the_ids_of_the_complete_documents():
    assert ids(extracts()) == ids(complete())


def test_the_workings_show_the_step_as_printed_and_as_meant():
    (finding,) = of_examples(extracts().suspecting(EN, 155))
    printed, meant = finding.workings
    assert printed.printed == (254.5, 255.5)
    assert printed.computed == pytest.approx((225, 225), abs=0.01)
    assert meant.computed == pytest.approx((255, 255), abs=0.01)


def test_mended_catalogs_are_silent():
    assert findings_in(mended().values()) == []


@pytest.mark.parametrize("width", [17, 61])
def test_ids_survive_reflowed_text_and_added_lines(width):
    def reflowed(line):
        return (
            line
            if "\t" in line
            else "\n".join(
                textwrap.wrap(line, width, break_long_words=False, break_on_hyphens=False)
            )
        )

    texts = {
        name: "\n\n" + "\n".join(map(reflowed, (SOURCES / name).read_text("utf-8").split("\n")))
        for name in (DE, SEW)
    }
    expected = {
        finding.id
        for finding in of_examples(extracts().findings)
        if any(suspect.source in texts for suspect in finding.suspects)
    }
    assert ids(check_text(texts)) == expected


@pytest.mark.parametrize("name", [EN, DE, SEW])
def test_a_typeset_catalog_gives_the_findings_of_its_text(name, tmp_path):
    path = tmp_path / "catalog.pdf"
    typeset_text(path, (SOURCES / name).read_text("utf-8"))
    assert ids(check_files([path])) == ids(check_files([SOURCES / name]))


@pytest.mark.parametrize(
    ("source", "right", "wrong", "suspects"),
    [
        (KEY, r"1007 \times 0.6 = 604", r"976 \times 0.6 = 586", [(950, "976", 1007)]),
        (KEY, "465 x 0.6 = 279", "465 x 1.1 = 512", [(1046, "1.1", 0.6)]),
        (SEW, r"46,365 / 13,300 = 3.5", r"43,665 / 13,300 = 3.3", [(80, "43,665", 46365)]),
        (EN, "144 x 1.25 = 180", "150 x 1.25 = 187.5", [(156, "150", 144)]),
        (EN, "144 x 1.25 = 180", "240 x 1.25 = 300", [(156, "240", 144)]),
        (DE, "25500 x 0,01 = 255", "27300 x 0,01 = 273", [(192, "27300", 25500)]),
    ],
)
def test_a_wrong_input_with_a_result_to_match_is_named(source, right, wrong, suspects):
    document = rewritten(mended()[source], lambda text, *_: text.replace(right, wrong))
    assert blamed(findings_in([document])) == [suspects]


@pytest.mark.parametrize(
    ("source", "right", "wrong", "suspect"),
    [
        (KEY, r"10 \times 0.8", r"10 \times 9.8", (1178, "9.8", 0.8)),
        (DE, "&= 99", "&= 96", (217, "96", 99)),
        (SEW, r"65 \text{ lb} \times \frac{2.0", r"65 \text{ lb} \times \frac{1.0", (78, "1.0", 2)),
    ],
    ids=["like a constant", "within rounding", "like the radius"],
)
def test_a_slip_that_looks_like_a_right_value_is_still_named(source, right, wrong, suspect):
    document = rewritten(mended()[source], lambda text, *_: text.replace(right, wrong))
    assert blamed(findings_in([document])) == [[suspect]]


@pytest.mark.parametrize("source", EXAMPLES)
def test_a_slip_in_any_operand_or_result_is_caught(source):
    slips = [slip for slip in plant(source, seed="test", every=5) if slip.role == "step"]
    assert slips
    assert [slip for slip in slips if slip.outcome not in ("named", "listed")] == []


def test_another_makers_examples_raise_no_alarm():
    paths = [shared("vendors/harmonic_drive_fha_c_mini_de_61p.pdf")]
    checks, findings = check_documents(extract(paths, Config(), jobs=1))
    assert findings == []
    assert {result.page for result in checks if result.outcome == "passed"} >= {41, 42}
