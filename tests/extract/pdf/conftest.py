import pytest


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "catalog.pdf"


@pytest.fixture
def without_ocr(monkeypatch):
    monkeypatch.setattr("catalint.extract.pdf.pictures.recovery.has_ocr", lambda: False)
