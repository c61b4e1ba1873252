"""The words of all languages, ready to be looked for."""

import re

from catalint.knowledge import Knowledge
from catalint.model.language.phrasebook import Phrasebook
from catalint.validate.examples.measures import UnitReader


class Vocabulary:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.settings = knowledge.examples
        own, general = knowledge.examples.languages.values(), knowledge.languages.values()
        self.units = UnitReader(knowledge)
        self.factors = Phrasebook.of(words.factors for words in own)
        self.quoting = Phrasebook.of(words.quoting for words in own)
        self.operators = {word.casefold() for words in own for word in words.operators}
        self.part_labels = Phrasebook.of(
            [words.part_labels for words in own]
            + [language.headers.get("part_number", ()) for language in general]
        )
        self.drive = Phrasebook(
            {quantity: phrases} for words in own for quantity, phrases in words.drive.items()
        )
        self.materials = Phrasebook(language.materials for language in general)
        self.quantities = Phrasebook(
            {quantity: phrases}
            for language in general
            for quantity, phrases in language.headers.items()
            if knowledge.quantity(quantity).dimension != "text"
            and not knowledge.quantity(quantity).shape
        )
        openers = "|".join(re.escape(opener) for words in own for opener in words.openers)
        self.opener = re.compile(
            rf"(?:<\w+>|[\W\d_]){{0,12}}(?=[A-ZÀ-Þ])(?i:{openers or '(?!)'})\b"
        )
