// Division and greatest common divisors of polynomials over a Field, within a Calcium::Session.
#pragma once

#include "symbolic/field.hpp"

namespace tridroot::detail {

struct FieldDivision {
  FieldPoly quotient;
  std::vector<Element> remainder;  ///< its last coefficients may be zero
};

/// Divides a by b, which must not be zero.
[[nodiscard]] FieldDivision divide(FieldPoly a, const FieldPoly& b);

struct CommonDivisor {
  FieldPoly divisor;  ///< monic
  bool is_greatest = false;
};

/// A common divisor of two polynomials, neither of them zero, by Euclid's algorithm modulo primes, where
/// nothing swells. It takes each constant other than theta as a variable, so with such constants it may miss
/// a factor.
[[nodiscard]] CommonDivisor divisor_by_primes(const FieldPoly& a, const FieldPoly& b, Field& field);

/// The monic GCD, by Euclid's algorithm on Calcium's numbers. It misses nothing, but the numbers grow fast.
[[nodiscard]] FieldPoly gcd_by_euclid(FieldPoly a, FieldPoly b);

}  // namespace tridroot::detail
