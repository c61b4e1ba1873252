"""Subscripts, superscripts and slashed fractions, joined to the words they belong to."""

import re
from dataclasses import replace

from catalint.extract.pdf.geometry import Word, clusters

_RAISED = str.maketrans(
    "0123456789+-−–=().,abcdefghijklmnoprstuvwxyzABCDEFGHIJKLMNOPRSTUVWXYZ",
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾˙˒ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᶜᴰᴱᶠᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿˢᵀᵁⱽᵂˣʸᶻ",
)
_LOWERED = str.maketrans("0123456789+-−–()", "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₍₎")
_FRACTION = re.compile(r"(\d+)[/⁄∕](\d+)(\D*)")
_NO_HOST = re.compile(r"[(\[{√•=+×−]+")


def join_slashed_fractions(words: list[Word]) -> list[Word]:
    """Make one word of a raised numerator, a slash and a denominator, in printing order."""
    result: list[Word] = []
    index = 0
    while index < len(words):
        word = words[index]
        index += 1
        if word.text[0].isdigit() and index < len(words) and words[index].left < word.right + 1:
            for count in (1, 2):
                parts = words[index - 1 : index + count]
                last = parts[-1]
                match = _FRACTION.fullmatch("".join(part.text for part in parts))
                if (
                    match
                    and len(match[1]) <= len(word.text) <= len(match[1]) + 1
                    and 0.15 * word.size < last.base - word.base < 1.4 * word.size
                    and abs(last.size - word.size) < 0.15 * word.size
                    and last.left - word.right < word.size
                ):
                    # The leading space keeps the numerator off a whole number before it.
                    text = f" {match[1]}/{match[2]}{match[3]}"
                    size = max(1.3 * word.size, *(part.size for part in parts))
                    base = parts[1].base if count == 2 else last.base
                    word = replace(
                        last,
                        text=text,
                        seams=(),
                        left=word.left,
                        top=word.top,
                        size=size,
                        base=base,
                    )
                    index += count
                    break
        result.append(word)
    return result


def attach_scripts(words: list[Word]) -> list[Word]:
    """Fold each script into its host, so that none is left to form a line of its own."""
    levels = clusters(words, lambda word: word.base, 0.4)
    sizes = [max(word.size for word in level) for level in levels]
    attached: set[Word] = set()
    for index in sorted(range(len(levels)), key=lambda i: min(word.size for word in levels[i])):
        level = levels[index]
        hosts: list[Word] = []
        for step in (1, -1):
            other = index + step
            while 0 <= other < len(levels) and abs(levels[other][0].base - level[0].base) < 24:
                if abs(levels[other][0].base - level[0].base) < 0.9 * sizes[other]:
                    hosts += levels[other]
                other += step
        if hosts:
            _attach_level(level, [host for host in hosts if host not in attached], attached)
    return [word for word in words if word not in attached]


def _attach_level(level: list[Word], hosts: list[Word], attached: set[Word]) -> None:
    for word in sorted(level, key=lambda word: word.left):
        if word.built_up or word.ocr or word.text[0] == " ":
            continue
        near = [h for h in hosts if h.left < word.left < h.right + 0.4 * h.size and _hosts(h, word)]
        if near:
            _append(max(near, key=lambda host: host.right), word)
            attached.add(word)
            continue
        for host in hosts:
            if (
                -0.1 < (host.left - word.right) / host.size < 0.6
                and word.size < 0.85 * host.size
                and 0.2 < (host.base - word.base) / host.size < 0.6
                and len(word.text) <= 3
                and not _NO_HOST.fullmatch(word.text)
                and host.text not in ")]}"
            ):
                # A footnote's own mark, before its text.
                word.text = word.text.translate(_RAISED)
                word.base, word.size, word.bottom = host.base, host.size, host.bottom
                break


def _hosts(host: Word, word: Word) -> bool:
    rise = (host.base - word.base) / host.size
    if _NO_HOST.fullmatch(host.text) or host.ocr:
        return False
    if host.text in ")]}" or host.built_up:
        return word.size < 0.92 * host.size and 0.2 < rise < 0.9 and word.text.isalnum()
    if word.left < host.right - 0.3 * host.size and not host.latex:
        return False
    if word.size < 0.92 * host.size:
        return word.size > 0.3 * host.size and (0.15 < rise < 0.65 or -0.6 < rise < -0.06)
    touching = abs(word.left - host.right) < 0.1 * host.size
    return (
        touching
        and word.size < 1.02 * host.size
        and 0.15 < abs(rise) < 0.55
        and (
            word.text.isalnum()
            and len(word.text) <= 3
            and host.text[-1].isalpha()
            and len(host.text) <= 2
        )
    )


def _append(host: Word, script: Word) -> None:
    raised = script.base < host.base
    mark = "^" if raised else "_"
    latex = host.latex or host.text
    space = " " if script.left - host.right > 0.15 * host.size and host.latex else ""
    if latex.endswith("}") and latex[: latex.rfind("{")].endswith(mark):
        host.latex = f"{latex[:-1]}{space}{script.text}}}"
    else:
        host.latex = f"{latex}{mark}{{{script.text}}}"
    if raised:
        host.text += space + script.text.translate(_RAISED)
    elif re.search(r"(?<![^\W\d])\d[\d.,]*\W*$|\d[⁰¹²³⁴-⁹₀-₉⁺⁻˙˒]+$", host.text):
        # Plain digits after a number would change its value.
        host.text += space + script.text.translate(_LOWERED)
    else:
        host.text += space + script.text
    host.right = max(host.right, script.right)
