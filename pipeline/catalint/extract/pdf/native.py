"""The PDFium calls that are made for every character or path, bound to plain addresses.

pypdfium2's own bindings check and wrap each pointer, which costs more than the calls themselves.
"""

import ctypes
from collections.abc import Callable
from ctypes import c_double, c_int, c_void_p
from typing import Any

import pypdfium2.raw as pdfium


def address(pointer: Any) -> int:
    return ctypes.cast(pointer, c_void_p).value or 0


def _bind(function: Any, result: Any, *arguments: Any) -> Callable[..., Any]:
    return ctypes.PYFUNCTYPE(result, *arguments)(address(function))


_P = c_void_p
char_box = _bind(pdfium.FPDFText_GetLooseCharBox, c_int, _P, c_int, _P)
char_code = _bind(pdfium.FPDFText_GetUnicode, ctypes.c_uint, _P, c_int)
char_ink = _bind(pdfium.FPDFText_GetCharBox, c_int, _P, c_int, _P, _P, _P, _P)
char_matrix = _bind(pdfium.FPDFText_GetMatrix, c_int, _P, c_int, _P)
char_object = _bind(pdfium.FPDFText_GetTextObject, _P, _P, c_int)
char_origin = _bind(pdfium.FPDFText_GetCharOrigin, c_int, _P, c_int, _P, _P)
char_size = _bind(pdfium.FPDFText_GetFontSize, c_double, _P, c_int)
char_unmapped = _bind(pdfium.FPDFText_HasUnicodeMapError, c_int, _P, c_int)
render_mode = _bind(pdfium.FPDFTextObj_GetTextRenderMode, c_int, _P)
text_font = _bind(pdfium.FPDFTextObj_GetFont, _P, _P)
font_name = _bind(pdfium.FPDFFont_GetBaseFontName, ctypes.c_size_t, _P, _P, ctypes.c_size_t)

page_object_count = _bind(pdfium.FPDFPage_CountObjects, c_int, _P)
page_object = _bind(pdfium.FPDFPage_GetObject, _P, _P, c_int)
form_object_count = _bind(pdfium.FPDFFormObj_CountObjects, c_int, _P)
form_object = _bind(pdfium.FPDFFormObj_GetObject, _P, _P, ctypes.c_ulong)
object_type = _bind(pdfium.FPDFPageObj_GetType, c_int, _P)
object_bounds = _bind(pdfium.FPDFPageObj_GetBounds, c_int, _P, _P, _P, _P, _P)
object_matrix = _bind(pdfium.FPDFPageObj_GetMatrix, c_int, _P, _P)
fill_colour = _bind(pdfium.FPDFPageObj_GetFillColor, c_int, _P, _P, _P, _P, _P)
stroke_width = _bind(pdfium.FPDFPageObj_GetStrokeWidth, c_int, _P, _P)
set_active = _bind(pdfium.FPDFPageObj_SetIsActive, c_int, _P, c_int)
mark_count = _bind(pdfium.FPDFPageObj_CountMarks, c_int, _P)
mark = _bind(pdfium.FPDFPageObj_GetMark, _P, _P, ctypes.c_ulong)
mark_name = _bind(pdfium.FPDFPageObjMark_GetName, c_int, _P, _P, ctypes.c_ulong, _P)
image_data = _bind(pdfium.FPDFImageObj_GetImageDataRaw, ctypes.c_ulong, _P, _P, ctypes.c_ulong)
draw_mode = _bind(pdfium.FPDFPath_GetDrawMode, c_int, _P, _P, _P)
segment_count = _bind(pdfium.FPDFPath_CountSegments, c_int, _P)
segment = _bind(pdfium.FPDFPath_GetPathSegment, _P, _P, c_int)
segment_point = _bind(pdfium.FPDFPathSegment_GetPoint, c_int, _P, _P, _P)
segment_type = _bind(pdfium.FPDFPathSegment_GetType, c_int, _P)
clip = _bind(pdfium.FPDFPageObj_GetClipPath, _P, _P)
clip_count = _bind(pdfium.FPDFClipPath_CountPaths, c_int, _P)
clip_segment_count = _bind(pdfium.FPDFClipPath_CountPathSegments, c_int, _P, c_int)
clip_segment = _bind(pdfium.FPDFClipPath_GetPathSegment, _P, _P, c_int, c_int)


def slots(array: "ctypes.Array[Any]") -> range:
    """The address of each element, to pass as output parameters."""
    start, size = ctypes.addressof(array), ctypes.sizeof(array)
    return range(start, start + size, size // len(array))
