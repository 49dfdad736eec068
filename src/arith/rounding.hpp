// Exact numbers rounded to double and to decimal.
#pragma once

#include <optional>

#include "arith/point.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

/// Rounds as IEEE 754 does: ties go to even, tiny values to subnormals or zero, and huge ones to infinity.
[[nodiscard]] double nearest_double(const mpq_class& x);

/// Returns x as a decimal, or nothing if its decimal expansion does not end.
[[nodiscard]] std::optional<Decimal> exact_decimal(const mpq_class& x);

/// floor(log10 |z|), which may be off by one next to a power of ten. z must be finite, and not zero.
[[nodiscard]] long decimal_exponent(const Wide& z);

/// The multiple of 10^exponent nearest to x.
[[nodiscard]] Decimal nearest_decimal(const mpq_class& x, long exponent);

/// Rounds the finite x up to a decimal of about `digits` significant digits.
[[nodiscard]] Decimal decimal_above(const Magnitude& x, long digits);

/// The shortest decimal that rounds to the finite x.
[[nodiscard]] Decimal shortest_decimal(double x);

}  // namespace tridroot::detail
