"""The merged knowledge, with the look-ups that the stages need."""

from collections.abc import Iterator

from catalint.knowledge.rules import FormulaRule, LookupRule, NameRule, Rule, TwinRule
from catalint.knowledge.schema import KnowledgeFile, Quantity
from catalint.model.figures.formula import Formula, formula
from catalint.model.figures.units import NO_UNIT, Unit, Units

# A length that only a drawing explains is named after its symbol: dimension_A, dimension_e.
DRAWING_DIMENSION = "dimension_"
# Earlier releases, which still open, kept a column that nothing explains as text.
UNMAPPED = "unmapped_"
# A column that no quantity names. Each of its cells keeps the unit that it is printed in.
FIELD = "field_"
# The family of the parts that no other family fits.
OTHER = "other"

_FIELD = Quantity(dimension="any", trend=False)
_LENGTH = Quantity(dimension="length")
_TEXT = Quantity(dimension="text")


class Knowledge:
    def __init__(self, content: KnowledgeFile, own_families: frozenset[str] = frozenset()) -> None:
        # The user's families, which win over ours.
        self.own_families = own_families
        self.dimensions = content.dimensions
        self.quantities = content.quantities
        self.languages = content.languages
        self.families = content.families
        self.bounds = {name: bound for name, bound in content.bounds.items() if bound.enabled}
        self.discovery = content.discovery
        self.examples = content.examples
        self.statements = content.statements
        self.units = Units(
            (
                Unit(
                    name,
                    u.dimension,
                    u.factor,
                    u.system,
                    u.offset,
                    u.spellings,
                    u.prefixes,
                    u.in_prose,
                )
                for name, u in content.units.items()
            ),
            {name: (*d.powers, d.current, d.angle) for name, d in content.dimensions.items()},
        )
        self.rare_units = {name for name, unit in content.units.items() if unit.rare}
        self._formulas = content.formulas

    def quantity(self, name: str) -> Quantity:
        """Raises KeyError for a name that is not declared."""
        if name in self.quantities:
            return self.quantities[name]
        if name.startswith(DRAWING_DIMENSION):
            return _LENGTH
        if name.startswith(FIELD):
            return _FIELD
        if name.startswith(UNMAPPED):
            return _TEXT
        # The third and later of a part's shaft sizes: torque_mid_2.
        stem, _, number = name.rpartition("_")
        return self.quantities[stem if number.isdigit() and stem.endswith("_mid") else name]

    def base(self, quantity: str) -> str:
        """`torque` for `torque_max`, and for `torque` itself."""
        return self.quantity(quantity).like or quantity

    def held(self, quantity: str) -> tuple[str, ...]:
        """What a cell of it gives: the parts of a compound, or else the quantity itself."""
        return self.quantity(quantity).holds or (quantity,)

    def published_unit(self, quantity: str) -> Unit:
        dimension = self.dimensions.get(self.quantity(quantity).dimension)
        return self.units[dimension.unit] if dimension else NO_UNIT

    def dataset_unit(self, printed: Unit) -> Unit:
        """The dataset's one unit for all that has this unit's dimension."""
        dimension = self.dimensions.get(printed.dimension)
        return self.units[dimension.unit] if dimension else printed

    def column_name(self, quantity: str) -> str:
        """The quantity with its unit, as the dataset names it: `torque_nm`."""
        dimension = self.dimensions.get(self.quantity(quantity).dimension)
        return f"{quantity}_{dimension.suffix}" if dimension else quantity

    def formula(self, name_or_text: str) -> Formula:
        return formula(self._formulas.get(name_or_text, name_or_text))

    def variants(self, formula: Formula, suffix: str) -> dict[str, str]:
        """The quantity that each name of a formula reads, in a rule's case for `_max`, say."""
        return {n: n + suffix if n + suffix in self.quantities else n for n in formula.names}

    def rules(self, family: str) -> dict[str, Rule]:
        return {name: rule for name, rule in self.families[family].rules.items() if rule.enabled}

    def faults(self) -> Iterator[str]:
        """Names that refer to nothing, and formulas that cannot be read."""
        for name, quantity in self.quantities.items():
            if quantity.dimension not in (*self.dimensions, "number", "text"):
                yield f"quantities.{name}: unknown dimension {quantity.dimension!r}"
        for name, dimension in self.dimensions.items():
            if not self._is_unit_of(dimension.unit, name):
                yield f"dimensions.{name}: unknown unit {dimension.unit!r}"
        for name, text in self._formulas.items():
            yield from self._formula_faults(f"formulas.{name}", text)
        for family, entry in self.families.items():
            for name, rule in entry.rules.items():
                where = f"families.{family}.rules.{name}"
                if isinstance(rule, FormulaRule):
                    yield from self._formula_faults(where, *rule.formulas.values())
                elif isinstance(rule, LookupRule) and rule.table not in self.families:
                    yield f"{where}: unknown look-up table {rule.table!r}"
        yield from self._bound_faults()
        declared = {"families": self.families, "units": {unit.name for unit in self.units.all()}}
        for where, section, name in self.statements.references():
            if name not in declared.get(section, self.quantities):
                yield f"{where}: {name!r} is not among the {section}"
        for where, name in self._quantity_references():
            try:
                self.quantity(name)
            except KeyError:
                yield f"{where}: unknown quantity {name!r}"

    def _is_unit_of(self, unit: str, dimension: str) -> bool:
        try:
            found = self.units[unit].dimension
        except KeyError:
            return False
        # Users may have their own name for a dimension of ours.
        return (
            found in self.dimensions
            and self.dimensions[found].powers == self.dimensions[dimension].powers
        )

    def _formula_faults(self, where: str, text: str) -> Iterator[str]:
        try:
            self.formula(text)
        except ValueError as error:
            yield f"{where}: {error}"

    def _quantity_references(self) -> Iterator[tuple[str, str]]:
        for name, quantity in self.quantities.items():
            for other in filter(
                None, (*quantity.holds, quantity.like, quantity.kind_of, quantity.at_most)
            ):
                yield f"quantities.{name}", other
        for code, language in self.languages.items():
            yield from ((f"languages.{code}.headers", name) for name in language.headers)
            yield from ((f"languages.{code}.with_unit", name) for name in language.with_unit)
        for family, entry in self.families.items():
            names = [
                *entry.requires,
                *entry.confirmed_by,
                *entry.conditions,
                *entry.signature,
                *entry.quantities,
                *entry.key,
            ]
            names += [
                *entry.ascending,
                *entry.multiplied,
                *(q for qs in entry.symbols.values() for q in qs),
            ]
            names += [entry.matrix.axis, entry.matrix.value] if entry.matrix else []
            names += [entry.by_size.smallest, entry.by_size.largest] if entry.by_size else []
            yield from ((f"families.{family}", name) for name in names)
            for name, rule in entry.rules.items():
                yield from ((f"families.{family}.rules.{name}", q) for q in self._read_by(rule))

    def _bound_faults(self) -> Iterator[str]:
        for name, bound in self.bounds.items():
            yield from self._formula_faults(f"bounds.{name}", bound.per)
            try:
                self.units[bound.unit]
                [self.families[family] for family in bound.families]
                [self.quantity(q) for q in (bound.quantity, *self.formula(bound.per).names)]
            except KeyError as unknown:
                yield f"bounds.{name}: unknown unit, family or quantity {unknown}"

    def _read_by(self, rule: Rule) -> tuple[str, ...]:
        match rule:
            case FormulaRule():
                operands = self.formula(*rule.formulas.values()).names
                return (rule.quantity, *operands, *rule.within, *rule.unless)
            case TwinRule():
                return (*rule.match, *rule.same, *rule.apart, *rule.scaled)
            case NameRule():
                return (rule.name, *rule.quantities)
            case LookupRule():
                return (rule.by, *rule.quantities)
