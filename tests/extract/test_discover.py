import pytest

from catalint.extract import find_sources
from catalint.model.errors import CatalintError


def lay_out(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text("x")


def test_a_folder_gives_its_catalogs_by_name_without_settings_litter_or_outputs(tmp_path):
    lay_out(tmp_path, "b.TXT", "maker/a.pdf", "catalogs.yaml", "README.md", ".git/HEAD")
    lay_out(tmp_path, "~$c.xlsx", "Thumbs.db", "normalized/datapackage.json", "normalized/p.csv")
    (tmp_path / "maker/loop").symlink_to(tmp_path)
    assert find_sources([tmp_path]) == [tmp_path / "maker/a.pdf", tmp_path / "b.TXT"]


def test_a_file_named_twice_is_read_once(tmp_path):
    lay_out(tmp_path, "a.txt")
    assert find_sources([tmp_path, tmp_path / "a.txt"]) == [tmp_path / "a.txt"]


@pytest.mark.parametrize(
    ("names", "message"),
    [
        (["a.txt", "b.pptx"], "b.pptx: unsupported file type"),
        (["old/a.txt", "new/a.txt"], "has the same name as"),
        (["catalogs.yaml"], "no catalogs found"),
    ],
)
def test_an_unusable_folder_is_refused(tmp_path, names, message):
    lay_out(tmp_path, *names)
    with pytest.raises(CatalintError, match=message):
        find_sources([tmp_path])


@pytest.mark.parametrize(
    "trimmings",
    [
        ["a_files/site.css", "a_files/logo.png", "a_files/advert.html", "a_files/js"],
        ["a-Dateien/logo.png"],
        ["renamed_files/app.js.download", "renamed_files/advert.html"],
        ["assets/css/site.css", "assets/logo.gif"],
        ["img/logo.png", "site.css", "favicon.ico"],
    ],
)
def test_what_a_browser_saves_beside_a_page_is_no_catalog(tmp_path, trimmings):
    lay_out(tmp_path, *trimmings, "old_files/b.csv")
    (tmp_path / "a.html").write_text('<img src="img/logo.png">')
    assert find_sources([tmp_path]) == [tmp_path / "a.html", tmp_path / "old_files/b.csv"]


def test_a_pages_folder_is_passed_over_when_named_with_it_but_not_alone(tmp_path):
    lay_out(tmp_path, "a.html", "a_files/sheet001.htm")
    assert find_sources(tmp_path.iterdir()) == [tmp_path / "a.html"]
    assert find_sources([tmp_path / "a_files"]) == [tmp_path / "a_files/sheet001.htm"]
