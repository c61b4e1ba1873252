"""The formulas of YAML rules: parsed, never executed, and run on intervals in both directions."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache

from catalint.model.figures.functions import FUNCTIONS
from catalint.model.figures.interval import ANYTHING, Interval

MAX_FORMULA_LENGTH = 500
MAX_FORMULA_DEPTH = 40

Values = Mapping[str, Interval]
_Evaluator = Callable[[Values], Interval]

_OPERATORS: dict[type[ast.operator], Callable[[Interval, Interval], Interval]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


class Formula:
    """Arithmetic on named quantities: + - * / ^, brackets, `pi` and the FUNCTIONS."""

    def __init__(self, text: str) -> None:
        """Raises ValueError, with the cause, for anything that is not such arithmetic."""
        self.text = text
        if len(text) > MAX_FORMULA_LENGTH:
            raise ValueError(f"a formula may have {MAX_FORMULA_LENGTH} characters at most")
        try:
            self._tree = ast.parse(text.strip().replace("^", "**"), mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            raise ValueError(f"cannot read the formula {text!r}") from None
        self.evaluate = _compile(self._tree, 0)
        if (monomial := _monomial(self._tree)) is not None:
            self.evaluate = _monomial_evaluator(*monomial, self.evaluate)
        self.names = tuple(dict.fromkeys(_names(self._tree)))
        self.is_product = monomial is not None

    def at(self, **values: float) -> float:
        """The value for exact inputs; NaN where the formula is undefined."""
        return self.evaluate({name: Interval(v, v) for name, v in values.items()}).middle

    def solve(self, name: str, result: Interval, values: Values) -> Interval:
        """What a positive `name` must be for the formula to reach `result`, the others as given."""
        if _names(self._tree).count(name) == 1 and not _within_function(self._tree, name):
            return _undo(self._tree, name, result, values)
        return self._search(name, result, values)

    def _search(self, name: str, result: Interval, values: Values) -> Interval:
        """Narrow down a name that cannot be isolated, within 1000 times its printed value."""
        centre = abs(values[name].middle) or 1.0

        def end(outer: float, inner: float) -> float | None:
            pending = [(outer, inner)]
            for _ in range(400):
                if not pending:
                    break
                near, far = pending.pop()
                span = Interval(min(near, far), max(near, far))
                if self.evaluate({**values, name: span}).overlaps(result):
                    if span.width < 1e-4 * span.low:
                        return near
                    middle = math.sqrt(near * far)
                    pending += [(middle, far), (near, middle)]
            return pending[-1][0] if pending else None

        # A periodic function has further solutions, so there the nearest is taken.
        for reach in (1.5, 3, 6, 12, 1000) if _within_function(self._tree, name) else (1000,):
            low, high = end(centre / reach, centre * reach), end(centre * reach, centre / reach)
            if low is not None and high is not None:
                return Interval(low, high)
        return ANYTHING


@lru_cache(maxsize=1024)
def formula(text: str) -> Formula:
    return Formula(text)


@lru_cache(maxsize=4096)
def _names(node: ast.expr) -> list[str]:
    called = {n.func for n in ast.walk(node) if isinstance(n, ast.Call)}
    found = [n for n in ast.walk(node) if isinstance(n, ast.Name) and n not in called]
    found = [n for n in found if n.id != "pi"]
    return [n.id for n in sorted(found, key=lambda n: (n.lineno, n.col_offset))]


@lru_cache(maxsize=4096)
def _within_function(node: ast.expr, name: str) -> bool:
    """Of the functions, only the square root is undone exactly."""
    calls = (n for n in ast.walk(node) if isinstance(n, ast.Call))
    return any(ast.unparse(call.func) != "sqrt" and name in _names(call) for call in calls)


@lru_cache(maxsize=4096)
def _compile(node: ast.expr, depth: int) -> _Evaluator:
    if depth > MAX_FORMULA_DEPTH:
        raise ValueError(f"a formula may nest {MAX_FORMULA_DEPTH} levels at most")
    match node:
        case ast.Name(id="pi"):
            return _compile(ast.Constant(math.pi), depth)
        case ast.Name(id=name) if name != "sqrt":
            return operator.itemgetter(name)
        case ast.Constant(value=int() | float() as number) if abs(number) < 1e300:
            constant = Interval.exact(float(number))
            return lambda _: constant
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            negated = _compile(operand, depth + 1)
            return lambda values: -negated(values)
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name in FUNCTIONS:
            function, inner = FUNCTIONS[name], _compile(argument, depth + 1)
            return lambda values: function(inner(values))
        case ast.BinOp(left=base, op=ast.Pow(), right=power) if not _names(power):
            raised, exponent = _compile(base, depth + 1), _compile(power, depth + 1)({}).middle
            if math.isfinite(exponent) and exponent:
                return lambda values: raised(values) ** exponent
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            first, second = _compile(left, depth + 1), _compile(right, depth + 1)
            apply = _OPERATORS[type(op)]
            return lambda values: apply(first(values), second(values))
    raise ValueError(
        f"{ast.unparse(node)!r} is not allowed in a formula; use quantities, numbers, "
        f"+ - * /, ^ with a number, brackets, pi and the functions {', '.join(FUNCTIONS)}"
    )


def _monomial(node: ast.expr) -> tuple[float, list[tuple[str, float]]] | None:
    """A positive factor and the power of each name, if the formula is only their product."""
    if not _names(node):
        constant = _compile(node, 0)({}).middle
        return (constant, []) if 1e-30 < constant < 1e30 else None
    match node:
        case ast.Name(id=name):
            return 1.0, [(name, 1.0)]
        case ast.BinOp(left=base, op=ast.Pow(), right=power) if inner := _monomial(base):
            exponent = _compile(power, 0)({}).middle
            if abs(exponent) <= 4 and inner[0] == 1:
                return 1.0, [(name, own * exponent) for name, own in inner[1]]
        case ast.BinOp(left=left, op=ast.Mult() | ast.Div() as op, right=right):
            first, second, sign = _monomial(left), _monomial(right), isinstance(op, ast.Mult) or -1
            if first and second:
                factor = first[0] * second[0] if sign > 0 else first[0] / second[0]
                return factor, first[1] + [(name, own * sign) for name, own in second[1]]
    return None


def _monomial_evaluator(
    factor: float, powers: list[tuple[str, float]], general: _Evaluator
) -> _Evaluator:
    """Most rules are products of positive values, which need no intervals in between."""

    def evaluate(values: Values) -> Interval:
        low = high = factor
        try:
            for name, power in powers:
                value = values[name]
                if value.low <= 0:
                    return general(values)
                low *= (value.low if power > 0 else value.high) ** power
                high *= (value.high if power > 0 else value.low) ** power
        except OverflowError:
            return ANYTHING
        return Interval(low, high)

    return evaluate


def _undo(node: ast.expr, name: str, result: Interval, values: Values) -> Interval:
    """Walk down to the one occurrence of `name`, undoing each operation on the way."""
    match node:
        case ast.UnaryOp(operand=operand):
            return _undo(operand, name, -result, values)
        case ast.Call(args=[argument]):
            return _undo(argument, name, result**2, values)
        case ast.BinOp(left=base, op=ast.Pow(), right=power):
            return _undo(base, name, result ** (1 / _compile(power, 0)({}).middle), values)
        case ast.BinOp(left=left, op=op, right=right):
            on_left = name in _names(left)
            known = _compile(right if on_left else left, 0)(values)
            match op:
                case ast.Add():
                    wanted = result - known
                case ast.Mult():
                    wanted = result / known
                case ast.Sub():
                    wanted = result + known if on_left else known - result
                case _:
                    wanted = result * known if on_left else known / result
            return _undo(left if on_left else right, name, wanted, values)
    return result
