"""Chunks of ink to text, by rapidocr's recogniser."""

import re
from functools import cache
from typing import Any

import cv2
import numpy as np

from catalint.extract.pdf.layer.characters import UNREADABLE
from catalint.extract.pdf.pictures.ocr.exponents import Exponent, find_exponents
from catalint.extract.pdf.pictures.ocr.shapes import Chunk
from catalint.extract.pdf.pictures.ocr.spelling import CHINESE, RAISED, spelled
from catalint.extract.pdf.pictures.raster import Pixels

Guess = tuple[str, float]
SURE_OF_A_POWER = 0.6
_RAISED_FIGURES = re.compile(r"\(?[1-9]\d?\)?")
# These are raised by nature, and would pass for 0, 1 and 11.
_HIGH_SIGNS = re.compile("[°º'’‘\"”“′″*®™%]")
_TAKES_A_SIGN = re.compile(r"(?:10|[a-z)])$")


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


def recognise(ink: Pixels, chunks: list[Chunk], letter: float) -> list[Guess]:
    """The text of each chunk, and the model's confidence in it."""
    if not chunks:
        return []
    result = _engine().recognize_txt([_picture(ink, chunk, letter) for chunk in chunks])
    return [
        (spelled(text, score, chunk), score)
        for chunk, text, score in zip(chunks, result.txts, result.scores, strict=True)
    ]


def recognise_with_powers(ink: Pixels, chunks: list[Chunk], letter: float) -> list[Guess]:
    guesses = recognise(ink, chunks, letter)
    for index, (chunk, (text, _)) in enumerate(zip(chunks, guesses, strict=True)):
        if text and not CHINESE.search(text):
            exponents = find_exponents(ink, chunk)
            if len(exponents) > len(_HIGH_SIGNS.findall(text)):
                guesses[index] = _in_parts(ink, chunk, exponents, letter) or guesses[index]
    return guesses


def _in_parts(ink: Pixels, chunk: Chunk, exponents: list[Exponent], letter: float) -> Guess | None:
    """Read each raised figure on its own, and the text round it without it."""
    text, scores, left = "", [], chunk.left
    for start, negative, figures in exponents:
        power, sure = _alone(ink, figures, figures.height)
        host, score = _alone(ink, chunk._replace(left=left, right=start, stops=""), letter)
        if sure >= SURE_OF_A_POWER and _RAISED_FIGURES.fullmatch(power := power.lstrip("-")):
            sign = "-" * (negative and _TAKES_A_SIGN.search(host) is not None)
            power = (sign + power).translate(RAISED)
        elif re.search(r"[x×·*] ?10$", host):
            power = UNREADABLE
        else:
            continue
        text += _space(ink, chunk, left, letter) + host + power
        scores.append(score)
        left = figures.right
    if not scores or min(scores) < SURE_OF_A_POWER:
        return None
    if chunk.right - left > 0.2 * letter:
        rest, score = _alone(ink, chunk._replace(left=left, stops="", signed=False), letter)
        text += _space(ink, chunk, left, letter) + rest
    return text.strip(), min(scores)


def _space(ink: Pixels, chunk: Chunk, left: int, letter: float) -> str:
    after = ink[chunk.top : chunk.bottom, left + 1 : left + round(0.4 * letter)]
    return " " * bool(after.size and after.max() < 40)


def _alone(ink: Pixels, part: Chunk, letter: float) -> Guess:
    """Without the edges of the shapes next to it."""
    crop = np.pad(ink[part.top : part.bottom, part.left : part.right], 2)
    moved = part._replace(left=2, top=2, right=part.width + 2, bottom=part.height + 2)
    return recognise(crop, [moved._replace(base=part.base - part.top + 2)], letter)[0]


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
