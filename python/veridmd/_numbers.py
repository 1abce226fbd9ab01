"""Exact numbers between Python and the text that the library reads and writes."""
import numbers
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import cast

import numpy as np

# Python refuses to convert very long integers to and from decimal text.
LONGEST_DECIMAL_BITS = 2000
LONGEST_DECIMAL_DIGITS = 600


@dataclass(frozen=True)
class ComplexFraction:
    """An exact complex number. It converts with complex(), and is accepted as an entry."""
    real: Fraction
    imag: Fraction

    def __complex__(self) -> complex:
        return complex(self.real, self.imag)


@numbers.Rational.register
@dataclass(frozen=True)
class LowestTerms:
    """Fraction takes a Rational as it is. Of two integers it would seek the common divisor, which
    for long ones takes longer than the pseudoinverse did, and holds the interpreter lock."""
    numerator: int
    denominator: int


def _integer(digits: str) -> int:
    if digits.startswith("-"):
        return -_integer(digits[1:])
    if len(digits) <= LONGEST_DECIMAL_DIGITS:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10 ** half
    return _integer(digits[:-half]) * scale + _integer(digits[-half:])


def fraction_of(text: str) -> Fraction:
    """The text is in lowest terms."""
    numerator, _, denominator = text.partition("/")
    terms = LowestTerms(_integer(numerator), _integer(denominator or "1"))
    return Fraction(cast(numbers.Rational, terms))


def _integer_text(value: int) -> str:
    return str(value) if value.bit_length() <= LONGEST_DECIMAL_BITS else hex(value)


def _ratio_text(numerator: int, denominator: int, unit: str) -> str:
    below = "" if denominator == 1 else f"/{_integer_text(denominator)}"
    return f"{_integer_text(numerator)}{unit}{below}"


def _real_text(value: object, unit: str = "") -> str:
    if isinstance(value, (float, np.floating)):
        if not np.isfinite(value):
            return f"{value}{unit}"
        return _ratio_text(*value.as_integer_ratio(), unit)
    if isinstance(value, (bool, np.bool_)):
        return f"{int(value)}{unit}"
    if isinstance(value, numbers.Rational):
        return _ratio_text(int(value.numerator), int(value.denominator), unit)
    if isinstance(value, Decimal):
        return f"{value}{unit}"
    raise ValueError(f"{value!r:.60} is not a number")


def exact_text(value: object) -> str:
    """A float is its exact binary value, as in an array. A string is left to the library."""
    if isinstance(value, str):
        if not value.strip() or any(mark in value for mark in "[],;\n"):
            raise ValueError(f"{value!r:.60} is not one number")
        return value
    if isinstance(value, (complex, np.complexfloating, ComplexFraction)):
        imaginary = _real_text(value.imag, "i")
        return f"{_real_text(value.real)}{'' if imaginary.startswith('-') else '+'}{imaginary}"
    return _real_text(value)


def typed_text(value: object) -> str:
    """A float is the decimal that was typed: step=0.1 is 1/10, as on the command line."""
    return str(value) if isinstance(value, (float, np.floating)) else exact_text(value)
