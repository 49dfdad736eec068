"""Exact numbers, and the hexadecimal text that carries them to and from the library at any length."""

import operator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from . import _core
from .environment import in_default_environment
from .errors import InputError
from .formulas import binary_text, is_symbolic, mpf_text, sympy_constant, without_columns

_ZERO = Fraction()


@dataclass(frozen=True)
class GaussianRational:
    """An exact complex number. One that is real is given as a Fraction instead."""

    real: Fraction
    imag: Fraction

    @in_default_environment
    def __complex__(self) -> complex:
        return complex(self.real, self.imag)


def to_hex(x: Fraction) -> str:
    return f"{x.numerator:x}/{x.denominator:x}"


def from_hex(pair: tuple[str, str]) -> Fraction | GaussianRational:
    real, imag = (Fraction(*(int(part, 16) for part in text.split("/"))) for text in pair)
    return GaussianRational(real, imag) if imag else real


def exact_parts(number: Any) -> tuple[Fraction, Fraction]:
    """The real and the imaginary part. A float of any library stands for its exact binary value."""
    if isinstance(number, str):
        number = from_hex(_core.number(number))
    elif hasattr(number, "denominator"):
        return Fraction(operator.index(number.numerator), operator.index(number.denominator)), _ZERO
    elif is_symbolic(number):
        with without_columns():
            return exact_parts(sympy_constant(number))
    try:
        return _ratio(number.real), _ratio(number.imag)
    except AttributeError:
        raise TypeError(f"a number was expected, not {type(number).__name__}") from None
    except InputError:
        raise
    except (ValueError, OverflowError):
        raise InputError(f"{number} is not a finite number") from None


def _ratio(x: Any) -> Fraction:
    if isinstance(x, float):
        return Fraction(*x.as_integer_ratio())
    # The exponent of an arb or an mpf has no bound, so the library, which has limits, multiplies it out.
    if hasattr(x, "is_exact"):
        if x.is_finite() and not x.is_exact():
            raise InputError(f"the ball {x} has a radius, so it is no exact number; give its .mid()")
        return exact_real(binary_text(*map(int, x.man_exp())))
    if hasattr(x, "man_exp"):
        return exact_real(mpf_text(x))
    return Fraction(*map(int, x.as_integer_ratio()))


def exact_real(number: Any) -> Fraction:
    real, imag = exact_parts(number)
    if imag:
        raise InputError(f"{number} is not real")
    return real
