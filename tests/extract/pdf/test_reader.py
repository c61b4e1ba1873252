import random
from contextlib import suppress

import pypdfium2
import pytest
from reportlab.pdfgen.canvas import Canvas

from catalint.extract.pdf import page, read_pdf, reader
from catalint.model.errors import InputError
from tests.extract.pdf.drawn import ROWS, grids, passages, read, table


def sound(path, **options):
    canvas = Canvas(str(path), pageCompression=0, invariant=True, **options)
    table(canvas)
    canvas.save()
    return path.read_bytes()


@pytest.mark.parametrize(
    ("write", "cause"),
    [
        (lambda path: path.write_bytes(b""), "empty"),
        (lambda path: path.write_bytes(b"<html>Not found</html>"), "not a PDF"),
        (lambda path: path.write_bytes(sound(path)[:600]), "damaged"),
        (lambda path: sound(path, encrypt="secret"), "encrypted"),
        (lambda path: pypdfium2.PdfDocument.new().save(path), "no pages"),
        (lambda path: read(path, lambda canvas: None), "empty"),
    ],
    ids=["no bytes", "web page", "cut off", "encrypted", "no pages", "blank"],
)
def test_an_unusable_file_is_refused_with_its_cause(pdf, write, cause):
    with pytest.raises(InputError, match=rf"catalog\.pdf.*{cause}"):
        write(pdf)
        read_pdf(pdf)


@pytest.mark.parametrize("limit", ["MAX_PAGE_CHARACTERS", "MAX_PAGE_OBJECTS"])
def test_an_overfull_page_is_a_gap(pdf, monkeypatch, limit):
    monkeypatch.setattr(f"catalint.extract.limits.{limit}", 10)
    document = read(pdf, table, lambda canvas: canvas.drawString(60, 700, "Notes"))
    (gap,) = document.gaps
    assert (gap.pages, passages(document)) == ((1,), ["Notes"])
    assert "limit of 10" in gap.cause


@pytest.mark.parametrize("error", [IndexError, MemoryError, pypdfium2.PdfiumError])
def test_a_failure_on_one_page_leaves_the_others_standing(pdf, monkeypatch, error):
    real = page.read_page

    def failing(opened, number, *rest):
        if number == 2:
            raise error("no")
        return real(opened, number, *rest)

    monkeypatch.setattr(page, "read_page", failing)
    document = read(pdf, table, table, table)
    assert [table.page for table in document.tables] == [1, 3]
    assert [(gap.scope, gap.pages) for gap in document.gaps] == [("pages", (2,))]


def test_damage_never_ends_in_a_traceback(pdf):
    original, rng, readable = sound(pdf), random.Random(0), 0
    for _ in range(150):
        data = bytearray(original)
        for _ in range(rng.choice([1, 5, 30])):
            data[rng.randrange(len(data))] = rng.choice(b"0123456789-. /<>(")
        pdf.write_bytes(data)
        with suppress(InputError):
            document = read_pdf(pdf)
            readable += bool(document.tables)
            assert not [gap for gap in document.gaps if "reader failed" in gap.cause]
    assert readable > 30


def test_the_document_is_reopened_so_that_memory_does_not_grow(pdf, monkeypatch):
    openings, real = [], pypdfium2.PdfDocument
    read(pdf, *[table] * 7)
    monkeypatch.setattr(reader, "PAGES_PER_OPENING", 3)
    monkeypatch.setattr(
        pypdfium2, "PdfDocument", lambda path: openings.append(real(path)) or openings[-1]
    )
    pages = reader.read_pages(pdf, range(7))
    assert grids(reader.assemble(pdf.name, pages)) == [ROWS] * 7
    assert [document.raw for document in openings] == [None] * 3
