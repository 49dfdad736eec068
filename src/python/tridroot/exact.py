"""Exact numbers, and the hexadecimal text that carries them to and from the library at any length."""

from dataclasses import dataclass
from fractions import Fraction
from numbers import Rational
from typing import Any

from . import _core
from .environment import in_default_environment
from .errors import InputError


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
    """The real and the imaginary part. A float stands for its exact binary value."""
    if isinstance(number, str):
        number = from_hex(_core.number(number))
    if isinstance(number, Rational):
        return Fraction(int(number.numerator), int(number.denominator)), Fraction()
    try:
        return _ratio(number.real), _ratio(number.imag)
    except AttributeError:
        raise TypeError(f"a number was expected, not {type(number).__name__}") from None
    except (ValueError, OverflowError):
        raise InputError(f"{number} is not a finite number") from None


def _ratio(x: Any) -> Fraction:
    return Fraction(*x.as_integer_ratio())


def exact_real(number: Any) -> Fraction:
    real, imag = exact_parts(number)
    if imag:
        raise InputError(f"{number} is not real")
    return real
