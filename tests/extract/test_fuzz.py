"""Seeded damage to good files: each is read or refused, and no figure vanishes."""

import random
import re
from contextlib import suppress

import pytest

from catalint.extract.sheets.number_format import displayed
from catalint.model.errors import InputError
from catalint.model.settings.config import Config
from catalint.model.settings.yaml_file import read_yaml, validated
from tests.extract.offices import (
    Page,
    Styled,
    excel_xml,
    ods,
    parts_of,
    word,
    word_table,
    xls,
    xlsx,
    zipped,
)
from tests.extract.reading import grids, joined, passages, read, replaced
from tests.extract.text.test_notations import NOTATIONS
from tests.extract.web.test_looks import SHEET as STYLE_SHEET
from tests.shared import SOURCES

ROUNDS = 400
TEXT_PIECES = [*'\t\t\n\n""|;,-+ \'\\<>&\r\xa0²│', "    ", "\n\n", "---", "1/2", "word", "sep="]
HTML_PIECES = ["<table>", "</table>", "<tr>", "<td rowspan=3>", "<td colspan=0>", "<sup>", "<!--"]
YAML_PIECES = [*"{}[]:,-\n\t\"'#?|>%", "&a ", "*a", "<<: ", "!!set ", "!!int ", "2020-13-45", "~"]
MARK_PIECES = [*'{}();:[]<>~"`@,', "~~", "](", "<del>", "</b>", "<!--", "-->", " hidden", "@media "]
ODD_VALUES = ["", "0", "-1", "2", "999999999", "1e999", "nan", "x", "A0", "XFD1048576", "true"]

SHEET = Page(replaced("332", Styled(332, scaled=True)), hidden_rows=(2,), merged=((2, 0, 3, 0),))
SPANNING = '<w:tc><w:tcPr><w:gridSpan w:val="1"/><w:vMerge w:val="restart"/></w:tcPr></w:tc>'
OFFICE_FILES = {
    "a.xlsx": xlsx(SHEET),
    "a.ods": ods(SHEET),
    "a.docx": word(word_table(replaced("332", SPANNING))),
}


def flipped(data, seed, times=1):
    chance, data = random.Random(seed), bytearray(data)
    for _ in range(times):
        data[chance.randrange(len(data))] ^= 1 << chance.randrange(8)
    return bytes(data)


def with_odd_values(xml, seed):
    """Still well-formed, so that the damage reaches the reader."""
    chance = random.Random(seed)
    for _ in range(chance.randint(1, 3)):
        value = chance.choice(list(re.finditer(rb'(?<==")[\w:]{1,12}(?=")|(?<=>)[\w.]+(?=<)', xml)))
        xml = xml[: value.start()] + chance.choice(ODD_VALUES).encode() + xml[value.end() :]
    return xml


def count_readable(folder, name, files):
    readable = 0
    for content in files:
        with suppress(InputError):
            for grid in grids(read(folder, name, content)):
                assert len({len(row) for row in grid}) == 1, content
                assert not any("\0" in cell for row in grid for cell in row), content
            readable += 1
    return readable


def damaged(text, pieces, seed):
    chance = random.Random(seed)
    for _ in range(chance.randint(1, 8)):
        start = chance.randrange(len(text) + 1)
        end = start + chance.choice([0, 0, 1, 3, 20])
        text = text[:start] + chance.choice([*pieces, "", text[start:end] * 3]) + text[end:]
    return text


@pytest.mark.parametrize("name", ["a.txt", "a.csv", "a.html"])
def test_damaged_tables_are_refused_or_give_rectangular_grids(tmp_path, name):
    samples = [*NOTATIONS.values(), joined(";"), joined(",")]
    pieces = TEXT_PIECES + HTML_PIECES
    files = [damaged(samples[seed % len(samples)] * 2, pieces, seed) for seed in range(ROUNDS)]
    assert count_readable(tmp_path, name, files) > ROUNDS / 2


@pytest.mark.parametrize("name", ["a.txt", "a.csv"])
def test_no_digit_of_a_damaged_text_is_lost_or_invented(tmp_path, name):
    samples = [text for text in NOTATIONS.values() if "<" not in text] + [joined(";")]
    for seed in range(ROUNDS):
        text = damaged(samples[seed % len(samples)] * 2, TEXT_PIECES, seed)
        with suppress(InputError):
            document = read(tmp_path, name, text)
            cells = [cell for grid in grids(document) for row in grid for cell in row]
            kept = "".join(cells + [line for _, line in passages(document)])
            assert sorted(re.findall("[0-9]", kept)) == sorted(re.findall("[0-9]", text)), text


@pytest.mark.parametrize("name", ["a.xlsx", "a.ods", "a.docx"])
def test_a_damaged_archive_is_refused_or_read_right(tmp_path, name):
    good = OFFICE_FILES[name]
    expected = read(tmp_path, name, good)
    for seed in range(40):
        with suppress(InputError):
            assert read(tmp_path, name, flipped(good, seed)) == expected


def test_a_damaged_xls_workbook_is_refused_or_gives_rectangular_grids(tmp_path, capfd):
    """The format has no checksum, so a changed digit cannot be known."""
    good = xls(SHEET)
    files = [flipped(good, seed, times=8) for seed in range(150)]
    assert 0 < count_readable(tmp_path, "a.xls", files) < len(files)
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("name", OFFICE_FILES)
def test_damaged_xml_in_a_sound_archive_is_refused_or_gives_rectangular_grids(tmp_path, name):
    parts = parts_of(OFFICE_FILES[name])
    [part] = parts.keys() & {"xl/worksheets/sheet1.xml", "content.xml", "word/document.xml"}
    files = [zipped(parts | {part: with_odd_values(parts[part], seed)}) for seed in range(50)]
    assert count_readable(tmp_path, name, files) > 5


def test_damaged_excel_xml_is_refused_or_gives_rectangular_grids(tmp_path):
    files = [with_odd_values(excel_xml(SHEET), seed) for seed in range(100)]
    assert count_readable(tmp_path, "a.xls", files) > 10


def test_damaged_styles_and_marks_are_refused_or_give_rectangular_grids(tmp_path):
    page = STYLE_SHEET + NOTATIONS["html"].replace("332", '<b class="old">1</b><s>2</s>')
    for name, text in [("a.html", page), ("a.md", NOTATIONS["markdown"])]:
        files = [damaged(text, MARK_PIECES, seed) for seed in range(150)]
        assert count_readable(tmp_path, name, files) > 75


def test_any_number_format_gives_a_text():
    for seed in range(2000):
        code = damaged('[>=10]#,##0.0," k";# ?/?;0.0E+0', [*'0#?.,;/%"\\[]E+<@_*d1 '], seed)
        for number in (0, -1.5, 0.42, 1e300, 5e-324):
            assert isinstance(displayed(number, code), str)


def test_damaged_configuration_is_accepted_or_refused_in_one_line(tmp_path):
    good = re.sub("#.*", "", (SOURCES / "catalogs.yaml").read_text())
    path, causes = tmp_path / "catalogs.yaml", []
    for seed in range(ROUNDS):
        path.write_text(damaged(good, YAML_PIECES, seed))
        try:
            validated(Config, read_yaml(path), path.name)
        except InputError as error:
            causes.append(error.cause)
    assert len(causes) > ROUNDS / 2
    assert all(cause and "\n" not in cause for cause in causes)
