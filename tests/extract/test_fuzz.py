"""Seeded damage to good files: each is read or refused, and no figure vanishes."""

import random
import re
from contextlib import suppress

import pytest

from catalint.model.config import Config
from catalint.model.errors import InputError
from catalint.model.yaml_file import read_yaml, validated
from tests.extract.reading import grids, joined, passages, read, workbook
from tests.extract.test_text import NOTATIONS
from tests.shared import SOURCES

ROUNDS = 400
TEXT_PIECES = [*'\t\t\n\n""|;,-+ \'\\<>&\r\xa0²│', "    ", "\n\n", "---", "1/2", "word", "sep="]
HTML_PIECES = ["<table>", "</table>", "<tr>", "<td rowspan=3>", "<td colspan=0>", "<sup>", "<!--"]
YAML_PIECES = [*"{}[]:,-\n\t\"'#?|>%", "&a ", "*a", "<<: ", "!!set ", "!!int ", "2020-13-45", "~"]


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
    readable = 0
    for seed in range(ROUNDS):
        text = damaged(samples[seed % len(samples)] * 2, TEXT_PIECES + HTML_PIECES, seed)
        with suppress(InputError):
            for grid in grids(read(tmp_path, name, text)):
                assert len({len(row) for row in grid}) == 1, text
            readable += 1
    assert readable > ROUNDS / 2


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


def test_a_damaged_workbook_is_refused_or_read_right(tmp_path):
    good = workbook()
    expected = read(tmp_path, "a.xlsx", good)
    for seed in range(60):
        chance, data = random.Random(seed), bytearray(good)
        data[chance.randrange(len(data))] ^= 1 << chance.randrange(8)
        with suppress(InputError):
            assert read(tmp_path, "a.xlsx", bytes(data)) == expected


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
