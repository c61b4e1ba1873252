"""Sizes beyond which a source is refused. Each is far above any real catalog."""

MEGABYTE = 1024 * 1024

# Any other file than text, as it lies on disk.
MAX_FILE_BYTES = 500 * MEGABYTE
# Text, Markdown, HTML and CSV, which are held in memory whole.
MAX_TEXT_BYTES = 20 * MEGABYTE
MAX_UNPACKED_BYTES = 200 * MEGABYTE
MAX_PDF_PAGES = 5_000
# Of one page of a picture file: A3 at 600 dpi has 70 million.
MAX_PICTURE_PIXELS = 120_000_000
MAX_PAGE_CHARACTERS = 100_000
# Paths, images and pieces of text.
MAX_PAGE_OBJECTS = 500_000
MAX_TEXT_LINES = 500_000
# Rows times columns of one table, and of all the tables of a text file or workbook together.
MAX_TABLE_CELLS = 1_000_000
MAX_HTML_TAGS = 1_000_000
# Of a Word document or an ODS workbook.
MAX_XML_TAGS = 5_000_000
# A workbook's cells, those included that hold only a format.
MAX_SHEET_POSITIONS = 3_000_000
# Not a reason to refuse: further places are only left off the list.
MAX_GAPS_OF_A_CAUSE = 1_000
