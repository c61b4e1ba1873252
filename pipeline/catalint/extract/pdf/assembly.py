"""Pages to a document: tables that continue over a page break, and the pages left unread."""

from catalint.extract.pdf.breaks.continuation import linked
from catalint.extract.pdf.breaks.overflow import with_overflow
from catalint.extract.pdf.content import PageContent
from catalint.model.errors import InputError
from catalint.model.records.document import Document, Gap


def assemble(source: str, pages: list[PageContent]) -> Document:
    ordered: list[PageContent] = []
    for page in sorted(pages, key=lambda page: page.number):
        if ordered and ordered[-1].number + 1 == page.number:
            ordered[-1], page = with_overflow(ordered[-1], page)
            page = linked(ordered[-1], page)
        ordered.append(page)
    blocks = [block for page in ordered for block in page.blocks]
    unread: dict[Gap, list[int]] = {}
    for page in ordered:
        for gap in page.gaps:
            unread.setdefault(gap, []).append(page.number)
    if not blocks and not unread:
        raise InputError(source, "the PDF is empty: no page shows any text")
    gaps = tuple(gap._replace(pages=tuple(numbers)) for gap, numbers in unread.items())
    return Document(source, blocks, gaps)
