import codecs

import pytest

from tests.extract.reading import GRID, grids, joined, passages, read, refusal

TEXT = joined("\t")


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850"],
)
def test_every_usual_encoding_gives_the_same_table(tmp_path, encoding):
    assert grids(read(tmp_path, "a.txt", TEXT.encode(encoding))) == [GRID]


@pytest.mark.parametrize("end", ["\r\n", "\r", "\r\r\n", "\u2028"])
def test_any_line_end_gives_the_same_rows_and_line_numbers(tmp_path, end):
    assert read(tmp_path, "a.txt", TEXT.replace("\n", end)) == read(tmp_path, "a.txt", TEXT)


@pytest.mark.parametrize(
    ("encoding", "line"),
    [
        ("cp1250", "Średnica wału i moment obrotowy łącznika"),
        ("cp1251", "Диаметр вала и крутящий момент"),
        ("cp1254", "Sıkma burcu için mil çapı ve ağırlık"),
    ],
)
def test_other_windows_code_pages_are_told_by_their_letters(tmp_path, encoding, line):
    assert passages(read(tmp_path, "a.txt", line.encode(encoding))) == [(1, line)]


def test_an_unclear_code_page_names_the_setting_that_settles_it(tmp_path):
    data = "축 지름 (N/mm²)\n".encode("cp949")
    assert "set `encoding` for it in catalogs.yaml" in refusal(tmp_path, "a.txt", data)
    assert passages(read(tmp_path, "a.txt", data, encoding="cp949")) == [(1, "축 지름 (N/mm²)")]


@pytest.mark.parametrize(
    ("word", "page"), [("贰镜甲块", "gbk"), ("耗慣表オェサゴ", "cp932"), ("랙멩갑 렐남", "cp949")]
)
def test_a_few_east_asian_characters_are_not_taken_for_a_european_code_page(tmp_path, word, page):
    assert "the code page is unclear" in refusal(tmp_path, "a.txt", f"kg {word}".encode(page))


def test_a_byte_order_mark_outranks_a_setting_left_from_an_earlier_file(tmp_path):
    data = codecs.BOM_UTF8 + TEXT.encode()
    assert grids(read(tmp_path, "a.txt", data, encoding="cp1252")) == [GRID]


def test_a_page_is_read_in_the_encoding_that_it_declares(tmp_path):
    data = '<meta charset="iso-8859-2"><p>wał</p>'.encode("iso-8859-2")
    assert passages(read(tmp_path, "a.html", data)) == [(1, "wał")]


@pytest.mark.parametrize(
    ("data", "settings", "cause"),
    [
        (TEXT.encode() + b"\xff\n", {}, "is UTF-8, but line 5 is damaged"),
        (TEXT.encode() + b"1\x002\n", {}, "line 5 holds a zero byte"),
        (bytes(range(256)) * 4, {}, "holds binary data"),
        (b"PK\x03\x04", {}, "a ZIP archive"),
        (b"text", {"encoding": "klingon"}, "unknown encoding"),
    ],
)
def test_damaged_text_is_refused_with_its_cause(tmp_path, data, settings, cause):
    assert cause in refusal(tmp_path, "a.txt", data, **settings)


@pytest.mark.parametrize(
    "typed", ["  332 ", "\xa0332\u202f", "3\u200b32", "３３２", "\x1b[32m332\x1b[0m"]
)
def test_padding_and_invisible_characters_leave_a_figure_as_it_looks(tmp_path, typed):
    assert grids(read(tmp_path, "a.txt", TEXT.replace("332", typed))) == [GRID]


def test_a_lost_glyph_does_not_join_the_digits_beside_it(tmp_path):
    [grid] = grids(read(tmp_path, "a.txt", TEXT.replace("95.5", "95\x025")))
    assert grid[1][3] == "95\ufffd5"
