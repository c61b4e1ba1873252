"""PDF pages to grids and passages with positions."""

from catalint.extract.pdf.assembly import assemble
from catalint.extract.pdf.content import PageContent
from catalint.extract.pdf.reader import page_count, read_pages, read_pdf

__all__ = ["PageContent", "assemble", "page_count", "read_pages", "read_pdf"]
