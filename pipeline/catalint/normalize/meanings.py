"""What a label may mean in the tables of one family."""

from catalint.knowledge import Knowledge
from catalint.knowledge.base import DRAWING_DIMENSION
from catalint.knowledge.schema import Family
from catalint.normalize.legend import Legend
from catalint.normalize.shapes import Shape
from catalint.normalize.vocabulary import vocabulary


class Meanings:
    """The family's conventions, with the document's legend ahead of them."""

    def __init__(self, family: Family, legend: Legend, knowledge: Knowledge) -> None:
        self.family = family
        self.knowledge = knowledge
        self._legend = legend
        self._phrases = vocabulary(knowledge).headers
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
        measured = (q for q in self.quantities if unit and self.measured_in(q, unit))
        suited = set(map(self.knowledge.base, measured))
        return suited.pop() if len(suited) == 1 else ""

    def of_words_with_unit(self, words: str, unit: str) -> list[str]:
        """`Shaft` over N/mm² is a pressure."""
        matches = vocabulary(self.knowledge).with_unit.exact(words) if unit else []
        named = {q for match in matches for q in match.meanings if q in self.quantities}
        return [q for q in named if len(named) == 1 and self.measured_in(q, unit)]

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
        return any(u.dimension == dimension for u in self.knowledge.units.spelled(unit))

    def may_be_length(self, unit: str) -> bool:
        return not unit or any(u.dimension == "length" for u in self.knowledge.units.spelled(unit))

    def best(self, candidates: list[str], shape: Shape, unit: str = "") -> str:
        """The first that fits the column; the unit and the exact shape break ties."""
        fitting = [q for q in candidates if self.fits(q, shape)]
        fitting.sort(key=lambda q: (not self.measured_in(q, unit), self.shape_of(q) == "text"))
        return fitting[0] if fitting else ""
