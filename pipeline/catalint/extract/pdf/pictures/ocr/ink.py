"""From grey pixels to ink: paper, shading and watermarks taken away, and the page set straight."""

import cv2
import numpy as np

from catalint.extract.pdf.pictures.raster import Pixels

# Pixels a point of an A4 page.
SCALE = 3.5
WIDEST_STROKE = 7 * SCALE
FAINTEST_INK = 40.0
STEEPEST_SKEW = 6.0


def box_kernel(width: float, height: float) -> Pixels:
    return np.ones((int(height) | 1, int(width) | 1), np.uint8)


def ink_of(grey: Pixels, panels: Pixels) -> Pixels:
    """How far each pixel stands out from its background, be it dark on light or light on dark."""
    grey = cv2.GaussianBlur(grey, (3, 3), 0.7)
    paper = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, box_kernel(WIDEST_STROKE, WIDEST_STROKE))
    ink = cv2.subtract(paper, grey)
    # The brightest grain passes for the paper, which leaves a haze of ink everywhere.
    ink -= np.minimum(ink, np.uint8(np.percentile(ink[::4, ::4], 60)))
    count, labels, stats, _ = cv2.connectedComponentsWithStats(panels)
    for label in range(1, count):
        left, top, width, height, _ = stats[label]
        window = np.s_[top : top + height, left : left + width]
        inside = labels[window] == label
        ground = _ground(grey[window], inside)
        contrast = np.abs(grey[window] - ground) * (220 / np.maximum(ground, 255 - ground))
        ink[window][inside] = contrast.clip(0, 255)[inside]
    ink[cv2.morphologyEx(panels, cv2.MORPH_GRADIENT, box_kernel(5, 5)) > 0] = 0
    return ink


def _ground(grey: Pixels, inside: Pixels) -> Pixels:
    """A panel's own shade, and that of any cell in it which is darker."""
    usual = np.uint8(np.median(grey[inside]))
    bare = np.where(inside, grey, usual)
    bare = cv2.morphologyEx(bare, cv2.MORPH_OPEN, box_kernel(WIDEST_STROKE / 2, WIDEST_STROKE / 2))
    bare = cv2.morphologyEx(bare, cv2.MORPH_CLOSE, box_kernel(2 * WIDEST_STROKE, 2 * WIDEST_STROKE))
    return np.where(bare < float(usual) - FAINTEST_INK, bare, usual).astype(np.int16)


def dark_panels(grey: Pixels) -> Pixels:
    """Bands and panels that are dark enough to carry white text."""
    grey = cv2.GaussianBlur(grey, (3, 3), 0.7)
    dark = (grey < 0.68 * np.percentile(grey[::4, ::4], 90)).astype(np.uint8)
    # Bold text is nowhere this dense, while a band is solid above and below its own text.
    seeds: Pixels = cv2.morphologyEx(dark, cv2.MORPH_OPEN, box_kernel(10 * SCALE, 1.8 * SCALE))
    seeds |= cv2.morphologyEx(dark, cv2.MORPH_OPEN, box_kernel(5 * SCALE, 5 * SCALE))
    whole: Pixels = cv2.morphologyEx(seeds, cv2.MORPH_CLOSE, box_kernel(3 * SCALE, 12 * SCALE))
    whole &= (cv2.blur(dark * 255, (int(14 * SCALE), 5)) > 70).astype(np.uint8) | seeds
    whole = cv2.morphologyEx(whole, cv2.MORPH_CLOSE, box_kernel(8 * SCALE, 8 * SCALE))
    # White that is wider than a letter and thicker than a rule is paper between two areas.
    whole[cv2.morphologyEx(1 - dark, cv2.MORPH_OPEN, box_kernel(20 * SCALE, 2.5 * SCALE)) > 0] = 0
    return cv2.morphologyEx(whole, cv2.MORPH_OPEN, box_kernel(48 * SCALE, 8 * SCALE))


def ink_threshold(ink: Pixels) -> float:
    return max(cv2.threshold(ink, 0, 255, cv2.THRESH_OTSU)[0], FAINTEST_INK)


def skew_of(grey: Pixels) -> float:
    """The anticlockwise turn in degrees that makes rows and columns of edges the sharpest."""
    edges = cv2.morphologyEx(cv2.medianBlur(grey, 3), cv2.MORPH_GRADIENT, box_kernel(3, 3))
    ys, xs = np.nonzero(edges > 60)
    step = len(xs) // 60_000 + 1
    # The fixed jitter keeps the pixel grid itself from counting as a straight page.
    jitter = np.random.default_rng(0).random((2, len(xs[::step])))
    xs, ys = xs[::step] + jitter[0], ys[::step] + jitter[1]
    if not len(xs):
        return 0.0

    def sharpness(degrees: float) -> int:
        slope = np.tan(np.radians(degrees))
        profiles = (
            np.bincount((v - v.min()).astype(int)) for v in (ys - xs * slope, xs + ys * slope)
        )
        return sum(int((profile**2).sum()) for profile in profiles)

    rough = max(np.arange(-STEEPEST_SKEW, STEEPEST_SKEW + 0.1, 0.2), key=sharpness)
    best = float(max(rough + np.arange(-0.2, 0.21, 0.02), key=sharpness))
    return best if sharpness(best) > 1.02 * sharpness(0.0) and abs(best) > 0.03 else 0.0


def straightened(grey: Pixels, degrees: float) -> Pixels:
    height, width = grey.shape
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), degrees, 1.0)
    paper = float(np.percentile(grey[::4, ::4], 90))
    return cv2.warpAffine(grey, matrix, (width, height), flags=cv2.INTER_CUBIC, borderValue=paper)
