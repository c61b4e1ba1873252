"""What a label may mean in the tables of one family."""

from catalint.knowledge import Knowledge
from catalint.knowledge.base import DRAWING_DIMENSION
from catalint.knowledge.schema import Family
from catalint.model.language.text import folded
from catalint.normalize.meaning.legend import Legend
from catalint.normalize.shape.forms import Shape
from catalint.normalize.vocabulary import NAMES, vocabulary


class Lexicon:
    """The family's conventions, with the document's legend ahead of them."""

    def __init__(self, family: Family, legend: Legend, knowledge: Knowledge) -> None:
        self.family = family
        self.knowledge = knowledge
        self._legend = legend
        self.known = vocabulary(knowledge)
        self._phrases = self.known.headers
        by_symbol = (quantity for quantities in family.symbols.values() for quantity in quantities)
        self.quantities = {*family.requires, *family.signature, *family.quantities, *by_symbol}

    def of_symbol(self, symbol: str) -> list[str]:
        """Empty for a symbol that only a drawing explains."""
        symbols = self.family.symbols
        usual = symbols.get(symbol, ())
        if not usual and len(symbol) > 1:
            # `MT` can only be `Mt`, but `TA` and `Ta` differ, as do `d` and `D`.
            alike = {q for s, q in symbols.items() if s.casefold() == symbol.casefold()}
            usual = alike.pop() if len(alike) == 1 else ()
        explained = [q for entry in self._legend.get(symbol, ()) for q in entry.quantities]
        return [q for q in dict.fromkeys((*explained, *usual)) if q in self.quantities]

    def of_words(self, words: str) -> list[str]:
        meanings = (q for match in self._phrases.matches(words) for q in match.meanings)
        return [q for q in dict.fromkeys(meanings) if q in self.quantities]

    def of_unit(self, unit: str) -> str:
        """The one quantity that is measured in the unit, if there is only one."""
        likeliest = [found.dimension for found in self.knowledge.units.read(unit)[:1]]
        measured = (
            q for q in self.quantities if [self.knowledge.quantity(q).dimension] == likeliest
        )
        suited = set(map(self.knowledge.base, measured))
        return suited.pop() if len(suited) == 1 else ""

    def of_words_with_unit(self, words: str, unit: str) -> list[str]:
        """Some words name a quantity only beside a unit of it."""
        matches = self.known.with_unit.exact(words) if unit else []
        named = {q for match in matches for q in match.meanings if q in self.quantities}
        return [q for q in named if len(named) == 1 and self.measured_in(q, unit)]

    def leftovers(self, words: str, quantity: str) -> list[str]:
        """The words of a label that do not name the quantity, and may make it another one."""
        known, text = self.known, f" {folded(words)} "
        dimension = self.knowledge.quantity(quantity).dimension
        alike = {quantity, self.knowledge.base(quantity), *NAMES}
        phrases = [m for m in self._phrases.exact(words) if alike & set(m.meanings)]
        phrases += [
            m
            for m in known.measures.exact(words)
            if dimension != "length" and dimension in m.meanings
        ]
        for match in phrases + known.families.exact(words):
            text = text.replace(f" {match.phrase} ", " ")
        return text.split()

    def is_qualified(self, words: str, quantity: str) -> bool:
        """`Weight of grease` is not the weight of the part."""
        own = {
            word
            for m in self._phrases.exact(words)
            if quantity in m.meanings
            for word in m.phrase.split()
        }
        return any(not own.issuperset(m.phrase.split()) for m in self.known.qualifiers.exact(words))

    def legend_unit(self, symbol: str, quantity: str) -> str:
        entries = self._legend.get(symbol, ())
        return next((entry.unit for entry in entries if quantity in entry.quantities), "")

    def drawing_dimension(self, symbol: str) -> str:
        return DRAWING_DIMENSION + symbol if symbol.isascii() and symbol.isalnum() else ""

    def shape_of(self, quantity: str) -> Shape:
        declared = self.knowledge.quantity(quantity)
        if declared.shape and declared.shape != "count":
            return declared.shape
        return "text" if declared.dimension == "text" else "number"

    def fits(self, quantity: str, shape: Shape) -> bool:
        """Names may look like anything; everything else has its own shape."""
        return self.knowledge.quantity(quantity).dimension == "text" or (
            self.shape_of(quantity) == shape
        )

    def measured_in(self, quantity: str, unit: str) -> bool:
        dimension = self.knowledge.quantity(quantity).dimension
        return any(u.dimension == dimension for u in self.knowledge.units.read(unit))

    def may_be_length(self, unit: str) -> bool:
        return not unit or any(u.dimension == "length" for u in self.knowledge.units.read(unit))

    def best(self, candidates: list[str], shape: Shape, unit: str = "") -> str:
        """The first that fits the column; the unit and the exact shape break ties."""
        fitting = [q for q in candidates if self.fits(q, shape)]
        fitting.sort(key=lambda q: (not self.measured_in(q, unit), self.shape_of(q) == "text"))
        return fitting[0] if fitting else ""
