"""One description of a sheet, saved in each workbook format; and Word files from their XML."""

import io
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

import docx
import xlsxwriter
import xlwt

from tests.extract.reading import GRID


@dataclass
class Styled:
    value: object
    struck: bool = False
    white: bool = False
    # Two decimals of the value in thousands.
    scaled: bool = False


@dataclass
class Corrected:
    old: str
    new: str


@dataclass
class Page:
    rows: list = field(default_factory=lambda: GRID)
    hidden: bool = False
    # All counted from 0. A merge is its top, left, bottom and right.
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()
    merged: tuple = ()

    def cells(self):
        for r, row in enumerate(self.rows):
            for c, value in enumerate(row):
                if value != "":
                    yield r, c, value if isinstance(value, Styled) else Styled(value)


def xlsx(*pages):
    saved = io.BytesIO()
    with xlsxwriter.Workbook(saved, {"in_memory": True}) as book:
        for page in pages:
            sheet = book.add_worksheet()
            for merge in page.merged:
                sheet.merge_range(*merge, "")
            for r, c, cell in page.cells():
                look = {
                    "font_strikeout": cell.struck,
                    "num_format": "0.00," if cell.scaled else "General",
                }
                style = book.add_format(look | ({"font_color": "white"} if cell.white else {}))
                if isinstance(cell.value, Corrected):
                    struck = book.add_format({"font_strikeout": True})
                    sheet.write_rich_string(r, c, struck, cell.value.old, cell.value.new)
                else:
                    sheet.write(r, c, cell.value, style)
            for r in page.hidden_rows:
                sheet.set_row(r, options={"hidden": True})
            for c in page.hidden_columns:
                sheet.set_column(c, c, options={"hidden": True})
            (sheet.hide if page.hidden else sheet.activate)()
    return saved.getvalue()


def xls(*pages):
    book, saved = xlwt.Workbook(), io.BytesIO()
    for number, page in enumerate(pages, 1):
        sheet = book.add_sheet(f"Sheet{number}", cell_overwrite_ok=True)
        sheet.visibility = int(page.hidden)
        for top, left, bottom, right in page.merged:
            sheet.merge(top, bottom, left, right)
        for r, c, cell in page.cells():
            font = f"font: struck_out {cell.struck}" + ", colour white" * cell.white
            if isinstance(cell.value, Corrected):
                old = (cell.value.old, xlwt.easyfont("struck_out True"))
                sheet.write_rich_text(r, c, [old, (cell.value.new, xlwt.Font())])
            else:
                sheet.write(r, c, cell.value, xlwt.easyxf(font, "0.00," if cell.scaled else None))
        for r in page.hidden_rows:
            sheet.row(r).hidden = True
        for c in page.hidden_columns:
            sheet.col(c).hidden = True
    book.save(saved)
    return saved.getvalue()


ODS_STYLES = """
<style:style style:name="hidden" style:family="table">
  <style:table-properties table:display="false"/></style:style>
<style:style style:name="struck" style:family="table-cell">
  <style:text-properties style:text-line-through-style="solid"/></style:style>
<style:style style:name="white" style:family="table-cell">
  <style:text-properties fo:color="#ffffff"/></style:style>
<style:style style:name="old" style:family="text">
  <style:text-properties style:text-line-through-type="single"/></style:style>
<style:style style:name="scaled" style:family="table-cell" style:data-style-name="k"/>
<number:number-style style:name="k"><number:number number:decimal-places="2"
  number:min-integer-digits="1" number:display-factor="1000"/></number:number-style>
"""


def ods_of_xml(tables, styles=ODS_STYLES, kind="spreadsheet"):
    names = {name: name for name in ("office", "table", "text", "style")}
    names |= {"number": "datastyle", "fo": "xsl-fo-compatible"}
    declared = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in names.items()
    )
    content = (
        f"<office:document-content {declared}><office:automatic-styles>{styles}"
        f"</office:automatic-styles><office:body><office:spreadsheet>{tables}"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(
        {"mimetype": f"application/vnd.oasis.opendocument.{kind}", "content.xml": content}
    )


def ods(*pages):
    tables = ""
    for number, page in enumerate(pages, 1):
        style = ' table:style-name="hidden"' * page.hidden
        tables += f'<table:table table:name="Sheet{number}"{style}>'
        collapse = ' table:visibility="collapse"'
        for c in range(len(page.rows[0])):
            tables += f"<table:table-column{collapse * (c in page.hidden_columns)}/>"
        cells = {(r, c): cell for r, c, cell in page.cells()}
        for r, row in enumerate(page.rows):
            tables += f"<table:table-row{collapse * (r in page.hidden_rows)}>"
            tables += "".join(_ods_cell(page, r, c, cells.get((r, c))) for c in range(len(row)))
            tables += '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
        tables += '<table:table-row table:number-rows-repeated="1048000"/></table:table>'
    return ods_of_xml(tables)


def _ods_cell(page, r, c, cell):
    if cell is None:
        return "<table:table-cell/>"
    style = "struck" * cell.struck + "white" * cell.white + "scaled" * cell.scaled
    given, text = f'table:style-name="{style}"', escape(str(cell.value))
    for top, left, bottom, right in page.merged:
        if (top, left) == (r, c):
            given += f' table:number-rows-spanned="{bottom - top + 1}"'
            given += f' table:number-columns-spanned="{right - left + 1}"'
    if isinstance(cell.value, Corrected):
        text = f'<text:span text:style-name="old">{cell.value.old}</text:span>{cell.value.new}'
    elif not isinstance(cell.value, str):
        given += f' office:value-type="float" office:value="{text}"'
        text = text.replace(".", ",")
    return f"<table:table-cell {given}><text:p>{text}</text:p></table:table-cell>"


def excel_xml(*pages):
    namespace = "urn:schemas-microsoft-com:office:spreadsheet"
    xml = (
        f'<?xml version="1.0"?><Workbook xmlns="{namespace}" xmlns:ss="{namespace}"><Styles>'
        '<Style ss:ID="struck"><Font ss:StrikeThrough="1"/></Style>'
        '<Style ss:ID="scaled"><NumberFormat ss:Format="0.00,"/></Style></Styles>'
    )
    for number, page in enumerate(pages, 1):
        xml += f'<Worksheet ss:Name="Sheet{number}"><Table>'
        xml += "".join(f'<Column ss:Index="{c + 1}" ss:Hidden="1"/>' for c in page.hidden_columns)
        for r in range(len(page.rows)):
            cells = (_xml_cell(page, *cell) for cell in page.cells() if cell[0] == r)
            xml += f'<Row ss:Hidden="{int(r in page.hidden_rows)}">{"".join(cells)}</Row>'
        visible = "<Visible>SheetHidden</Visible>" * page.hidden
        xml += f"</Table><WorksheetOptions>{visible}</WorksheetOptions></Worksheet>"
    return f"{xml}</Workbook>".encode()


def _xml_cell(page, r, c, cell):
    given = f'ss:Index="{c + 1}" ss:StyleID="{"struck" * cell.struck}{"scaled" * cell.scaled}"'
    for top, left, bottom, right in page.merged:
        if (top, left) == (r, c):
            given += f' ss:MergeDown="{bottom - top}" ss:MergeAcross="{right - left}"'
    value = cell.value
    text = f"<S>{value.old}</S>{value.new}" if isinstance(value, Corrected) else escape(str(value))
    kind = "Number" if isinstance(value, int | float) else "String"
    return f'<Cell {given}><Data ss:Type="{kind}">{text}</Data></Cell>'


def zipped(parts):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return saved.getvalue()


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def strict(data):
    parts = parts_of(data)
    for kind in ("spreadsheetml", "wordprocessingml", "officeDocument"):
        usual = f"schemas.openxmlformats.org/{kind}/2006/".encode()
        parts = {
            n: p.replace(usual, f"purl.oclc.org/ooxml/{kind}/".encode()) for n, p in parts.items()
        }
    return zipped(parts)


def _blank_word():
    saved = io.BytesIO()
    docx.Document().save(saved)
    return parts_of(saved.getvalue()) | {"word/stylesWithEffects.xml": b""}


BLANK_WORD = _blank_word()
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def word(body, styles=""):
    document = f"<w:document {WORD}><w:body>{body}</w:body></w:document>"
    own = {
        "word/document.xml": document,
        "word/styles.xml": f"<w:styles {WORD}>{styles}</w:styles>",
    }
    return zipped(BLANK_WORD | own)


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(content):
    return f"<w:p>{content if content.startswith('<') else run(content)}</w:p>"


def word_row(cells, look=""):
    tagged = (c if c.startswith("<w:tc>") else f"<w:tc>{paragraph(c)}</w:tc>" for c in cells)
    return f"<w:tr><w:trPr>{look}</w:trPr>{''.join(tagged)}</w:tr>"


def word_table(rows=GRID):
    return f"<w:tbl>{''.join(r if isinstance(r, str) else word_row(r) for r in rows)}</w:tbl>"
