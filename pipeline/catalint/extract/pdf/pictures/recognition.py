"""Chunks of ink to text, by rapidocr's recogniser."""

import re
import unicodedata
from functools import cache
from typing import Any

import cv2
import numpy as np

from catalint.extract.pdf.layer.characters import UNREADABLE
from catalint.extract.pdf.pictures.raster import Pixels
from catalint.extract.pdf.pictures.shapes import Chunk

_MIXED_NUMBER = re.compile(r"(?<![\d/])(\d{2,4})/(2|4|8|16|32|64)(?![\d/])")
_FIGURES = re.compile(r"[\d., ]+")
# The model also knows Chinese, whose signs it gives for some Latin ones.
_FULL_WIDTH = re.compile("[\uff01-\uff5e]")
_CHINESE = re.compile("[\u2e80-\u9fff]")


@cache
def _engine() -> Any:
    from rapidocr import RapidOCR

    return RapidOCR(
        params={
            "Global.log_level": "critical",
            # Pages are spread over the cores already.
            "EngineConfig.onnxruntime.intra_op_num_threads": 1,
            "EngineConfig.onnxruntime.enable_cpu_mem_arena": True,
            # By default even a lone digit is padded to 320 pixels.
            "Rec.rec_img_shape": [3, 48, 64],
        }
    )


def recognise(ink: Pixels, chunks: list[Chunk], letter: float) -> list[tuple[str, float]]:
    """The text of each chunk, and the model's confidence in it."""
    if not chunks:
        return []
    result = _engine().recognize_txt([_picture(ink, chunk, letter) for chunk in chunks])
    return [
        (_with_stops(_MIXED_NUMBER.sub(_spaced, _latin(text)), chunk.stops), score)
        for chunk, text, score in zip(chunks, result.txts, result.scores, strict=True)
    ]


def _picture(ink: Pixels, chunk: Chunk, letter: float) -> Pixels:
    """The chunk alone, black on white, with the margins of a line of text."""
    top, left = max(chunk.top - 2, 0), max(chunk.left - 2, 0)
    crop = ink[top : chunk.bottom + 2, left : chunk.right + 2].astype(np.float32)
    crop = (255 - crop * (255 / max(float(crop.max()), 1))).astype(np.uint8)
    height = max(chunk.base - chunk.top, 0.9 * letter)
    above = max(round(top - (chunk.base - 1.3 * height)), 1)
    below = max(round(chunk.base + 0.35 * height - chunk.bottom - 2), 1)
    side = round(0.3 * height)
    padded = cv2.copyMakeBorder(crop, above, below, side, side, cv2.BORDER_CONSTANT, value=255)
    return cv2.cvtColor(padded, cv2.COLOR_GRAY2BGR)


def _latin(text: str) -> str:
    text = _FULL_WIDTH.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
    return _CHINESE.sub(UNREADABLE, text).replace("℃", "°C").replace("°°", "°").strip()


def _spaced(match: re.Match[str]) -> str:
    """The model drops the thin space of 1 1/4, and nobody prints eleven quarters."""
    digits, denominator = match[1], int(match[2])
    if int(digits) > denominator and int(digits) % 2:
        # 115/16 has two readings, of which 1 15/16 is taken; 213/8 has one.
        for cut in range(max(len(digits) - 2, 1), len(digits)):
            if int(digits[cut:]) < denominator and digits[cut] != "0":
                return f"{digits[:cut]} {digits[cut:]}/{denominator}"
    return match[0]


def _with_stops(text: str, stops: str) -> str:
    """In coarse print the model takes decimal commas for points, which the ink tells apart."""
    if not _FIGURES.fullmatch(text) or len(re.findall("[.,]", text)) != len(stops):
        return text
    marks = iter(stops)
    return re.sub("[.,]", lambda stop: "," if next(marks) == "," else stop[0], text)
