import hashlib
import json

from tests.releases import catalog, release, sound


def package(folder):
    return json.loads((folder / "normalized/datapackage.json").read_bytes())


def test_the_package_names_each_source_by_its_hash():
    digest = hashlib.sha256((sound() / "sources/axion.md").read_bytes()).hexdigest()

    assert package(sound())["sources"] == [{"title": "axion.md", "hash": f"sha256:{digest}"}]


def test_the_id_follows_the_sources_and_the_results_but_not_the_folder(tmp_path):
    same = package(release(tmp_path, {"axion.md": catalog()}))["id"]
    configured = package(
        release(tmp_path, {"catalogs.yaml": "sources: [{file: axion.md, edition: a}]"})
    )
    reworded = package(release(tmp_path, {"axion.md": catalog() + "\n"}))

    assert same == package(sound())["id"]
    assert len({same, configured["id"], reworded["id"]}) == 3
