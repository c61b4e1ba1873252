import multiprocessing

import pytest

from catalint.extract import (
    document_from_json,
    document_to_json,
    extract,
    find_sources,
    source,
    workers,
)
from catalint.model.errors import InputError
from catalint.model.settings.config import Config, SourceConfig
from tests.extract.dying import die_on_page_11
from tests.extract.reading import GRID, grids, joined, workbook, write_pdf


@pytest.fixture
def paths(tmp_path):
    (tmp_path / "a.txt").write_bytes(joined("\t").encode())
    (tmp_path / "b.csv").write_bytes(joined(";").encode())
    (tmp_path / "c.xlsx").write_bytes(workbook())
    write_pdf(tmp_path / "d.pdf", pages=2)
    return find_sources([tmp_path])


@pytest.fixture
def files_read(monkeypatch):
    names = []

    def read_file(given):
        names.append(given.name)
        return source.read_file(given)

    monkeypatch.setattr(workers, "read_file", read_file)
    return names


def test_documents_survive_their_stage_file(paths):
    for document in extract(paths, Config()):
        assert document_from_json(document_to_json(document)) == document


@pytest.mark.parametrize(
    ("text", "cause"), [('{"schema_version": 2}', "another version"), ('{"schema', "is damaged")]
)
def test_an_unusable_stage_file_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        document_from_json(text)


def test_any_number_of_jobs_gives_the_same_bytes(paths, tmp_path):
    write_pdf(tmp_path / "d.pdf", pages=20)
    alone, spread = ([*map(document_to_json, extract(paths, Config(), jobs=n))] for n in (1, 2))
    assert alone == spread
    assert "page 20 of" in spread[-1]


def test_a_page_that_kills_its_worker_is_a_gap_and_the_others_are_read(tmp_path, monkeypatch):
    write_pdf(tmp_path / "d.pdf", pages=20)
    monkeypatch.setattr("catalint.extract.pdf.read_pages", die_on_page_11)
    monkeypatch.setattr("catalint.extract.workers.PAGES_A_TASK", 2)
    (document,) = extract([tmp_path / "d.pdf"], Config(), jobs=2)
    assert {block.page for block in document.blocks} == set(range(1, 21)) - {11}
    assert [(gap.pages, "died" in gap.cause) for gap in document.gaps] == [((11,), True)]
    assert multiprocessing.active_children() == []


def test_only_a_changed_source_is_extracted_again(paths, tmp_path, files_read):
    cache = tmp_path / "cache"
    first = extract(paths, Config(), cache=cache)
    files_read.clear()
    paths[0].write_bytes(joined("\t").replace("332", "323").encode())
    second = extract(paths, Config(), cache=cache)
    assert files_read == ["a.txt"]
    assert grids(second[0])[0][1][2] == "323"
    assert second[1:] == first[1:]
    assert len(list(cache.iterdir())) == len(paths)


def test_a_changed_setting_extracts_its_source_again(paths, tmp_path, files_read):
    extract(paths, Config(), cache=tmp_path / "cache")
    files_read.clear()
    config = Config(sources=(SourceConfig(file="b.csv", encoding="cp1252"),))
    extract(paths, config, cache=tmp_path / "cache")
    assert files_read == ["b.csv"]


def test_a_damaged_or_unwritable_cache_is_passed_over(paths, tmp_path):
    expected = extract(paths, Config(), cache=tmp_path / "cache")
    for entry in (tmp_path / "cache").iterdir():
        entry.write_bytes(entry.read_bytes().replace(b"332", b"333"))
    assert extract(paths, Config(), cache=tmp_path / "cache") == expected
    assert extract(paths, Config(), cache=paths[0] / "cache") == expected


def test_keep_going_turns_an_unreadable_file_into_a_gap(paths):
    paths[0].write_bytes(b"")
    with pytest.raises(InputError, match=r"a\.txt: the file is empty"):
        extract(paths, Config())
    empty, readable, *_ = extract(paths, Config(), keep_going=True)
    assert [(gap.scope, gap.cause) for gap in empty.gaps] == [("file", "the file is empty")]
    assert grids(readable) == [GRID]
