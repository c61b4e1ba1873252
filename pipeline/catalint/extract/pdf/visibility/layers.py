"""The text that stands on layers which are switched off."""

import ctypes
import mmap
from collections import defaultdict
from functools import lru_cache
from pathlib import Path
from typing import Any

from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import area
from catalint.extract.pdf.objects import Text
from catalint.extract.pdf.visibility.probe import Marks

# With more groups than this, one look at all their text is quicker than a look at each.
MOST_GROUPS = 12
_LAYER = "OC\0".encode("utf-16-le")


def on_doubtful_layers(page: Any, texts: list[Text], path: Path) -> list[Text]:
    """PDFium does not tell a layer's state, so one piece of each layer's text is drawn."""
    status = path.stat()
    if not _may_have_layers(path, status.st_size, status.st_mtime_ns):
        return []
    names: dict[int, bool] = {}
    groups = defaultdict(list)
    for text in texts:
        marks = [native.mark(text.handle, i) for i in range(native.mark_count(text.handle))]
        names |= {mark: _is_layer(mark) for mark in marks if mark not in names}
        # A form can belong to a layer as a whole.
        if key := (*text.forms, *filter(names.get, marks)):
            groups[key].append(text)
    return [
        text
        for group in groups.values()
        if len(groups) > MOST_GROUPS or not _shows(page, max(group, key=lambda t: area(t.box)))
        for text in group
    ]


@lru_cache(maxsize=8)
def _may_have_layers(path: Path, size: int, changed: int) -> bool:
    """The document's catalog lists its layers, unless the catalog is compressed out of sight."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        return (
            data.find(b"/Catalog") < 0
            or data.find(b"/OCProperties") >= 0
            or (data.find(b"/ObjStm") >= 0 and data.find(b"/OC") >= 0)
        )


def _is_layer(mark: int) -> bool:
    name, length = ctypes.create_string_buffer(len(_LAYER)), ctypes.c_ulong()
    native.mark_name(mark, name, len(name), ctypes.addressof(length))
    return name.raw == _LAYER


def _shows(page: Any, text: Text) -> bool:
    return Marks(page, [text.handle], text.box).share(text.box) > 0
