import pytest

from catalint.extract.formats import OFFICE_CONTAINER
from tests.extract.offices import paragraph, run, strict, word, word_row, word_table
from tests.extract.reading import GRID, grids, noted, passages, read, refusal, replaced, whole

STYLES = (
    '<w:style w:styleId="Unseen"><w:rPr><w:vanish/></w:rPr></w:style>'
    '<w:style w:styleId="Note"><w:basedOn w:val="Unseen"/></w:style>'
)
NOTE = '<w:rStyle w:val="Note"/>'
FIELD = "<w:r><w:instrText>REF _Ref123</w:instrText></w:r>"


def cell(content, look):
    return f"<w:tc><w:tcPr>{look}</w:tcPr>{paragraph(content)}</w:tc>"


@pytest.mark.parametrize("kind", [bytes, strict])
def test_tables_stand_between_their_paragraphs(tmp_path, kind):
    body = paragraph("Series KX") + word_table() + paragraph("Dimensions in mm.")
    document = read(tmp_path, "a.docx", kind(word(body)))
    assert grids(document) == [GRID]
    assert passages(document) == [(1, "Series KX"), (6, "Dimensions in mm.")]


@pytest.mark.parametrize(
    ("content", "shown", "hidden"),
    [
        (
            f"<w:del><w:r><w:delText>480</w:delText></w:r></w:del><w:ins>{run(519)}</w:ins>",
            "519",
            ["480"],
        ),
        (f"<w:moveFrom>{run(480)}</w:moveFrom><w:moveTo>{run(519)}</w:moveTo>", "519", ["480"]),
        (run(480, "<w:strike/>") + run(519), "519", ["480"]),
        (run(480, "<w:dstrike/>") + run(519, '<w:strike w:val="0"/>'), "519", ["480"]),
        (run(519) + run(7, "<w:vanish/>"), "519", ["7"]),
        (run(7, NOTE) + run(519, f'{NOTE}<w:vanish w:val="false"/>'), "519", ["7"]),
        (run(519) + run(1, '<w:vertAlign w:val="superscript"/>'), "519¹", []),
        (f"<w:sdt><w:sdtContent>{run(519)}</w:sdtContent></w:sdt>", "519", []),
        (f"{FIELD}<w:hyperlink>{run(519)}</w:hyperlink>", "519", []),
        (f"{run('KX')}<w:r><w:noBreakHyphen/><w:br/></w:r>{run(25)}", "KX-25", []),
        (f'<w:r><w:sym w:font="Symbol" w:char="F0C6"/></w:r>{run(25)}', "Ø25", []),
    ],
)
def test_a_cell_reads_with_its_changes_accepted(tmp_path, content, shown, hidden):
    document = read(tmp_path, "a.docx", word(word_table(replaced("519", content)), STYLES))
    assert (grids(document), noted(document, "hidden")) == ([replaced("519", shown)], hidden)


def test_a_deleted_row_is_noted(tmp_path):
    rows = [*GRID[:2], word_row(["KX22", "22", "400", "96"], "<w:del/>"), *GRID[2:]]
    document = read(tmp_path, "a.docx", word(word_table(rows)))
    assert (grids(document), noted(document, "hidden")) == ([GRID], ["KX22 22 400 96"])


def test_merged_and_skipped_cells_keep_the_columns(tmp_path):
    rows = [
        [cell("Size", '<w:vMerge w:val="restart"/>'), cell("Torque", '<w:gridSpan w:val="2"/>')],
        [cell("", "<w:vMerge/>"), "min", "max"],
        ["24", "138", "278"],
        word_row(["150", "300"], '<w:gridBefore w:val="1"/>'),
    ]
    document = read(tmp_path, "a.docx", word(word_table(rows)))
    assert grids(document) == [
        [["Size", "Torque", ""], ["", "min", "max"], ["24", "138", "278"], ["", "150", "300"]]
    ]
    assert [(c.row_span, c.column_span) for c in document.tables[0].rows[0][:2]] == [(2, 1), (1, 2)]


BOX = f"<w:txbxContent>{word_table()}</w:txbxContent>"
HOLDERS = {
    "layout table": word_table([[f"<w:tc>{word_table()}</w:tc>", "A drawing"]]),
    "text box": paragraph(
        f'<w:r><w:drawing>{BOX}</w:drawing><Fallback xmlns="mc">{BOX}</Fallback></w:r>'
    ),
    "tabs": "".join(paragraph("<w:r><w:tab/></w:r>".join(map(run, row))) for row in GRID),
    "split by a footer": word_table(GRID[:3]) + paragraph("Page 1") + word_table(GRID[3:]),
    "header apart": word_table(GRID[:1]) + paragraph("") + word_table(GRID[1:]),
}


@pytest.mark.parametrize("body", HOLDERS.values(), ids=HOLDERS)
def test_a_table_is_read_once_however_it_is_laid_out(tmp_path, body):
    assert whole(read(tmp_path, "a.docx", word(body))) == GRID


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (OFFICE_CONTAINER + bytes(600), "is encrypted or in the old DOC format"),
        (word(word_table())[:-300], "is damaged"),
        (word(""), "holds no text"),
    ],
    ids=["encrypted", "cut short", "empty"],
)
def test_an_unusable_document_is_refused_with_its_cause(tmp_path, data, cause):
    assert cause in refusal(tmp_path, "a.docx", data)
