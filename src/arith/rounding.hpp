// Exact numbers rounded to double and to decimal.
#pragma once

#include <optional>

#include "arith/point.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

/// Ties to even, into the subnormals and infinity as IEEE 754 has it.
[[nodiscard]] double nearest_double(const mpq_class& x);

/// Nothing unless x is a finite decimal.
[[nodiscard]] std::optional<Decimal> exact_decimal(const mpq_class& x);

/// floor(log10 |z|), give or take one at a power of ten. z must be finite, and not zero.
[[nodiscard]] long decimal_exponent(const Wide& z);

/// The multiple of 10^exponent nearest to x.
[[nodiscard]] Decimal nearest_decimal(const mpq_class& x, long exponent);

/// At least the finite x, to about that many significant digits.
[[nodiscard]] Decimal decimal_above(const Magnitude& x, long digits);

/// The shortest decimal that rounds to the finite x.
[[nodiscard]] Decimal shortest_decimal(double x);

}  // namespace tridroot::detail
