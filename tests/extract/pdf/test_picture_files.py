import base64
import io
import json
import random
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageOps

from catalint.extract.source import Source, read_file
from catalint.model.errors import InputError
from catalint.model.records.findings import Location
from catalint.model.system.pictures import opened_picture, shown
from catalint.report.crops import Crops
from tests.extract.pdf.drawn import ROWS, grids, picture_of, read, table, with_cell

CASES = Path(__file__).parents[2] / "cases/files"
ORIENTATION = 274


def pictured(pdf, rows=ROWS, dpi=144):
    read(pdf, lambda canvas: table(canvas, rows))
    return picture_of(pdf, dpi).crop([edge * dpi // 72 for edge in (50, 132, 350, 252)])


def test_the_saved_picture_gives_its_table():
    pytest.importorskip("rapidocr")
    cases = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))
    (parts,) = (case["parts"] for case in cases if case["file"] == "picture-of-table.png")
    document = read_file(Source(CASES / "picture-of-table.png"))
    ((_, *rows),) = grids(document)
    assert {row[0]: [float(cell) for cell in row[1:]] for row in rows} == {
        part: list(values.values()) for part, values in parts.items()
    }
    assert all(cell.ocr for row in document.tables[0].rows for cell in row)


def test_each_page_of_a_tiff_is_read_and_can_be_cropped_for_the_report(pdf, tmp_path):
    pytest.importorskip("rapidocr")
    other, path = with_cell(0, 2, "Thrust"), tmp_path / "scan.tiff"
    pictured(pdf, dpi=96).save(path, save_all=True, append_images=[pictured(pdf, other, 300)])
    document = read_file(Source(path))
    assert (grids(document), [t.page for t in document.tables]) == ([ROWS, other], [1, 2])

    cell, crops = document.tables[1].rows[2][2], Crops([path])
    crops.of([[cell]], [Location("suspect", path.name, None, 2, cell.box)])
    (url,) = crops.images()
    crop = np.array(Image.open(io.BytesIO(base64.b64decode(url.partition(",")[2]))).convert("L"))
    # The cell is 70 by 20 points, with its rules at the edges of the crop.
    assert crop.shape[1] / crop.shape[0] == pytest.approx(3.4, abs=0.2)
    assert crop[:6].mean(axis=1).min() < 128 > crop[-6:].mean(axis=1).min()


def on_its_side(picture, path):
    exif = Image.Exif()
    exif[ORIENTATION] = 6
    picture.rotate(90, expand=True).save(path, "JPEG", quality=95, exif=exif)


def transparent(picture, path):
    ink = Image.new("RGBA", picture.size, "black")
    ink.putalpha(ImageOps.invert(picture))
    ink.save(path, "PNG")


@pytest.mark.parametrize(
    "save",
    [
        on_its_side,
        transparent,
        lambda p, path: Image.fromarray(np.array(p).astype(np.uint16) * 257).save(path, "PNG"),
        lambda p, path: p.convert("CMYK").save(path, "JPEG", quality=95),
        lambda p, path: p.convert("P").save(path, "PNG", dpi=(1, 1)),
        lambda p, path: p.resize((p.width, p.height // 2)).save(path, "TIFF", dpi=(204, 102)),
    ],
    ids=["on its side", "transparent", "16 bits", "CMYK", "odd dpi", "fax"],
)
def test_a_picture_is_taken_as_a_viewer_shows_it(pdf, tmp_path, save):
    original = pictured(pdf)
    save(original, tmp_path / "picture")
    with opened_picture(tmp_path / "picture") as picture:
        difference = np.array(shown(picture), float) - np.array(original)
    assert np.abs(difference).mean() < 12


@pytest.mark.usefixtures("without_ocr")
def test_without_the_extra_the_remedy_is_named_whatever_the_suffix(pdf):
    pictured(pdf).save(pdf, "PNG")
    (gap,) = read_file(Source(pdf)).gaps
    assert (gap.pages, "catalint[ocr]" in gap.remedy) == ((1,), True)


@pytest.mark.parametrize("size", [(1, 1), (200, 90)])
def test_a_picture_without_text_says_so(tmp_path, size):
    pytest.importorskip("rapidocr")
    Image.new("RGB", size, "orange").save(tmp_path / "logo.png")
    (gap,) = read_file(Source(tmp_path / "logo.png")).gaps
    assert "shows no text" in gap.cause


def test_too_many_pixels_are_refused_before_they_are_unpacked(tmp_path, monkeypatch):
    Image.new("1", (200, 100)).save(tmp_path / "a.png")
    monkeypatch.setattr("catalint.extract.limits.MAX_PICTURE_PIXELS", 10_000)
    with pytest.raises(InputError, match=r"a\.png.*limit of 10,000 pixels"):
        read_file(Source(tmp_path / "a.png"))


@pytest.mark.usefixtures("without_ocr")
@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.tiff"])
def test_a_damaged_picture_is_refused_or_opened(pdf, tmp_path, name):
    path, picture, opened = tmp_path / name, pictured(pdf, dpi=36), 0
    picture.save(path, **{"save_all": True, "append_images": [picture]} if "tiff" in name else {})
    good = path.read_bytes()
    for seed in range(100):
        chance, data = random.Random(seed), bytearray(good)
        for _ in range(chance.choice([0, 1, 5])):
            data[chance.randrange(chance.choice([200, len(data)]))] = chance.randrange(256)
        path.write_bytes(data[: chance.choice([len(data), len(data), chance.randrange(len(data))])])
        with suppress(InputError):
            opened += bool(read_file(Source(path)).gaps)
    assert 10 < opened < 100
