"""A picture file's pages, upright and measured in points, for the stages that read or show them."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

SIGNATURES = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
A4 = 595, 842
# A screenshot's pixel. The resolution that a file states is too often wrong to be used.
LARGEST_PIXEL = 0.65


@contextmanager
def opened_picture(path: Path) -> Iterator[Any]:
    from PIL import Image

    with warnings.catch_warnings():
        # Pillow warns of odd metadata, and of sizes that the reader checks itself.
        warnings.simplefilter("ignore")
        with Image.open(path, formats=["PNG", "JPEG", "TIFF"]) as picture:
            yield picture


def shown(picture: Any) -> Any:
    """The current page as a viewer shows it: in grey, on white, with square pixels, upright."""
    from PIL import Image, ImageOps

    across, down = (float(dots) for dots in picture.info.get("dpi") or (1, 1))
    width, height = picture.size
    page: Any = ImageOps.exif_transpose(picture)
    if page.mode.startswith(("I", "F")):
        page = page.convert("F")
        lightest = max(page.getextrema()[1], 1e-9)
        page = page.point(lambda value: value * (255 / lightest))
    elif page.has_transparency_data:
        page = Image.alpha_composite(Image.new("RGBA", page.size, "white"), page.convert("RGBA"))
    page = page.getchannel(0) if page.mode == "LAB" else page.convert("L")
    # A fax has half as many lines to the inch as it has dots.
    if across > 0 and 1.2 * down < across < 2.5 * down and page.size == (width, height):
        page = page.resize((width, round(height * across / down)), Image.Resampling.BICUBIC)
    return page


def pixel_size(size: tuple[int, int]) -> float:
    """In points. A scan is taken for a sheet of A4."""
    return min(LARGEST_PIXEL, max(A4[0] / min(size), A4[1] / max(size)))
