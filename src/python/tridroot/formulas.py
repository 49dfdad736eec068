"""Writes SymPy's trees as the library's formulas. SymPy is used only if the caller has imported it."""

import operator
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from .errors import InputError, LimitError, TimeLimitError

# The library reads these names in either case, and takes the same branches as SymPy or refuses.
_FUNCTIONS = {"Abs", "exp", "log", "erf", "gamma", "besselj"} | {
    inverse + name + hyperbolic
    for name in ("sin", "cos", "tan", "csc", "sec", "cot")
    for inverse in ("", "a")
    for hyperbolic in ("", "h")
}
_CONSTANTS = {"ImaginaryUnit": "i", "Pi": "pi", "Exp1": "exp(1)", "GoldenRatio": "((1 + sqrt(5))/2)"}
_NOT_FINITE = {"Infinity", "NegativeInfinity", "ComplexInfinity", "NaN"}
# This is the library's limit on an input. A tree that shares its branches can be far larger as text.
_LONGEST_TEXT = 1 << 29


def binary_text(mantissa: int, exponent: int = 0) -> str:
    """mantissa * 2^exponent. Python limits the length of a decimal, and not that of a hexadecimal."""
    size = abs(mantissa)
    # A small e among the digits would get a remark beside Euler's number.
    text = str(size) if exponent == 0 and size < 10**20 else f"0x{size:X}p{exponent}"
    return f"(-{text})" if mantissa < 0 else text


def fraction_text(x: Any) -> str:
    top, bottom = operator.index(x.numerator), operator.index(x.denominator)
    return binary_text(top) if bottom == 1 else f"({binary_text(top)}/{binary_text(bottom)})"


def mpf_text(x: Any) -> str:
    """The exact value of a float of mpmath's or of SymPy's."""
    sign, mantissa, exponent, _ = x._mpf_
    if exponent and not mantissa:
        raise InputError(f"{x} is not a finite number")
    return binary_text(int(-mantissa if sign else mantissa), int(exponent))


@contextmanager
def without_columns() -> Iterator[None]:
    """Drops the position from an error, for text that was written here and that the caller has not seen."""
    try:
        yield
    except TimeLimitError:
        raise
    except (InputError, LimitError) as error:
        raise type(error)(re.sub(r"^column \d+: ", "", str(error))) from None


def is_symbolic(value: Any) -> bool:
    """Whether the value is an object of SymPy's, other than a container."""
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, sympy.Basic) and not isinstance(value, Iterable)


class _Writer:
    """Every text but that of a sum, a product or a power can stand as an operand without brackets."""

    def __init__(self) -> None:
        self.sympy = sys.modules["sympy"]
        self.variable: Any = None
        self.written: dict[Any, str] = {}

    def formula(self, e: Any) -> str:
        if isinstance(e, self.sympy.Eq):
            return f"{self.text(e.lhs)} - ({self.text(e.rhs)})"
        if not isinstance(e, self.sympy.Poly):
            return self.text(e)
        if e.domain.is_FiniteField or getattr(e.domain, "dom", e.domain).is_FiniteField:
            raise InputError(f"the domain {e.domain} is modular, and roots here are complex numbers")
        # SymPy takes a constant such as pi for a further generator, unless the variable is named.
        variables = [g for g in e.gens if not g.is_number]
        if not variables or not all(g.is_Symbol for g in variables):
            raise InputError("the generator of a Poly must be a symbol; name it, or give .as_expr()")
        for symbol in variables:
            self.symbol(symbol)
        return self.text(e.as_expr())

    def symbol(self, e: Any) -> str:
        if self.variable is not None and e != self.variable:
            raise InputError(f"two symbols, {self.variable} and {e}; substitute a number for all but one")
        self.variable = e
        return "x"

    def text(self, e: Any) -> str:
        if e not in self.written:
            self.written[e] = self.write(e)
        return self.written[e]

    def operand(self, e: Any) -> str:
        return f"({self.text(e)})" if e.is_Add or e.is_Mul or e.is_Pow else self.text(e)

    def write(self, e: Any) -> str:
        name = type(e).__name__
        if isinstance(e, self.sympy.Symbol):
            return self.symbol(e)
        if e.is_Rational:
            return fraction_text(e)
        if e.is_Float:
            return mpf_text(e)
        if isinstance(e, self.sympy.Add):
            return _joined(" + ", [self.text(term) for term in e.args])
        if isinstance(e, self.sympy.Mul):
            return _joined("*", [self.text(f) if f.is_Pow else self.operand(f) for f in e.args])
        if isinstance(e, self.sympy.Pow):
            if e.exp is self.sympy.S.Half:
                return f"sqrt({self.text(e.base)})"
            return _joined("^", [self.operand(e.base), self.operand(e.exp)])
        if isinstance(e, self.sympy.AlgebraicNumber):
            return self.operand(e.as_expr())
        if name in _FUNCTIONS and type(e) is getattr(self.sympy, name):
            return f"{name.lower()}({_joined(', ', [self.text(argument) for argument in e.args])})"
        if name in _CONSTANTS and e.is_Atom:
            return _CONSTANTS[name]
        if name in _NOT_FINITE:
            raise InputError(f"{e} is not a finite number")
        raise InputError(f"SymPy's {'CRootOf' if name == 'ComplexRootOf' else name} has no equivalent here")


def _joined(sign: str, parts: list[str]) -> str:
    if sum(map(len, parts)) > _LONGEST_TEXT:
        raise LimitError("the expression is too long when it is written out; expand it first")
    return sign.join(parts)


def sympy_formula(expression: Any) -> tuple[str, Any]:
    """An expression, an Eq or a Poly as a formula in x, and the symbol for which x stands, if any."""
    writer = _Writer()
    try:
        return writer.formula(expression), writer.variable
    except RecursionError:
        raise LimitError("the expression is nested too deeply; expand it first") from None


def sympy_constant(expression: Any) -> str:
    text, variable = sympy_formula(expression)
    if variable is not None:
        raise InputError(f"the symbol {variable} stands where a number should")
    return text
