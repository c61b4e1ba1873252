"""Keys and their values, as a data sheet prints them."""

from catalint.extract.pdf.geometry import clusters
from catalint.extract.pdf.text.lines import Phrase


def without_colons(phrases: list[Phrase]) -> list[Phrase]:
    """Colons that line up before values divide them from their keys, as a rule would."""
    led = [phrase for phrase in phrases if phrase.words[0].text == ":"]
    lined_up = {p for group in clusters(led, lambda p: p.left, 1) if group[1:] for p in group}
    if not lined_up:
        return phrases
    return [
        Phrase(phrase.words[1:]) if phrase in led else phrase
        for phrase in phrases
        if phrase not in led or phrase.words[1:]
    ]
