import shutil

import pytest

import catalint
from catalint.release import read
from tests.releases import catalog, release, sound


@pytest.fixture
def copy(tmp_path):
    return shutil.copytree(sound(), tmp_path / "release")


def test_load_gives_typed_frames_also_where_a_column_is_empty():
    parts = catalint.load(sound()).parts

    assert list(parts["torque_nm"]) == [215, 306, 413, 536, 675, 830]
    types = {name: str(parts[name].dtype) for name in ("material", "mass_kg", "line", "page")}
    assert types == {"material": "str", "mass_kg": "float64", "line": "Int64", "page": "Int64"}


def test_the_dataset_folder_may_be_named_itself():
    assert len(catalint.load(str(sound() / "normalized")).parts) == 6


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("datapackage.json", b'"schema_version": 1', b'"schema_version": 2', "version 2.*upgrade"),
        ("datapackage.json", b'"resources"', b'"things"', "does not describe a catalint dataset"),
        ("datapackage.json", b"{", b"", "is damaged"),
        ("parts.parquet", b"PAR1", b"PAR2", "parts.parquet: is damaged, or belongs to another"),
    ],
)
def test_load_refuses_what_it_cannot_trust(copy, name, old, new, message):
    path = copy / "normalized" / name
    path.write_bytes(path.read_bytes().replace(old, new, 1))

    with pytest.raises(catalint.CatalintError, match=message):
        catalint.load(copy)


def test_a_folder_without_a_release_is_named(tmp_path):
    with pytest.raises(catalint.CatalintError, match="name a folder that `catalint run` wrote"):
        catalint.load(tmp_path)


def test_a_release_that_is_replaced_while_it_is_read_is_read_again(copy, monkeypatch):
    read_bytes = read.read_bytes

    def interrupted(path):
        if path.name == "values.parquet":
            monkeypatch.undo()
            release(copy, {"axion.md": catalog(AX2000={"torque": 216})})
        return read_bytes(path)

    monkeypatch.setattr(read, "read_bytes", interrupted)

    assert catalint.load(copy).parts["torque_nm"][0] == 216
