"""One file to one document, by the reader for its type."""

import os
import stat
from pathlib import Path
from typing import NamedTuple

from catalint.extract.formats import SUFFIXES, TEXT_FORMATS, file_format
from catalint.extract.hidden import first_of_each
from catalint.extract.limits import MAX_FILE_BYTES, MAX_TEXT_BYTES, MEGABYTE
from catalint.extract.strays.net import stray_lines
from catalint.extract.unreadable import UnreadableError
from catalint.model.errors import InputError
from catalint.model.records.document import Document, Gap, Passage, Regions, Table


class Source(NamedTuple):
    """A file, with the settings that change how it is read."""

    path: Path
    encoding: str | None = None
    delimiter: str | None = None
    regions: Regions = ()

    @property
    def name(self) -> str:
        """The file's name, the same under every locale."""
        return os.fsencode(self.path.name).decode(errors="replace")

    @property
    def format(self) -> str | None:
        return file_format(self.path)

    def require_supported(self) -> None:
        if self.format is None:
            raise InputError(self.name, f"unsupported file type; save it as {', '.join(SUFFIXES)}")

    def checked_size(self) -> int:
        """The size in bytes of a file that is worth opening."""
        self.require_supported()
        try:
            status = self.path.stat()
        except OSError as error:
            raise InputError(self.name, f"cannot be read: {error.strerror}") from error
        limit = MAX_TEXT_BYTES if self.format in TEXT_FORMATS else MAX_FILE_BYTES
        if not stat.S_ISREG(status.st_mode):
            raise InputError(self.name, "is not a regular file")
        if status.st_size == 0:
            raise InputError(self.name, "the file is empty")
        if status.st_size > limit:
            raise InputError(
                self.name, f"the file is larger than the limit of {limit // MEGABYTE} MB; split it"
            )
        return status.st_size


def read_file(source: Source) -> Document:
    source.checked_size()
    gaps: list[Gap] = []
    try:
        if source.format == "pdf":
            from catalint.extract.pdf import read_pdf

            return read_pdf(source.path, source.regions)._replace(source=source.name)
        if source.regions:
            raise UnreadableError("is no PDF, so it can have no `regions` in catalogs.yaml")
        if source.format == "picture":
            from catalint.extract.pdf.pictures.files import read_picture_file

            return read_picture_file(source.path, source.name)
        blocks = _read_blocks(source, gaps)
    except UnreadableError as error:
        raise InputError(source.name, str(error)) from error
    except OSError as error:
        raise InputError(source.name, f"cannot be read: {error.strerror or error}") from error
    except MemoryError:
        raise InputError(source.name, "needs more memory than is available; split it") from None
    if not blocks:
        hidden = " that is not hidden" * any(gap.scope == "hidden" for gap in gaps)
        raise InputError(source.name, f"the file is empty: it holds no text{hidden}")
    return Document(source.name, blocks, first_of_each([*gaps, *stray_lines(blocks)]))


def _read_blocks(source: Source, gaps: list[Gap]) -> list[Table | Passage]:
    # Each reader is imported when a file needs it, which keeps start-up short.
    if source.format == "workbook":
        from catalint.extract.sheets.workbook import read_workbook

        return read_workbook(source.path, gaps)
    if source.format == "word":
        from catalint.extract.office.word import read_word

        return read_word(source.path, gaps)

    from catalint.extract.text.file import read_text_file

    return read_text_file(source.path, source.format, source.encoding, source.delimiter, gaps)
