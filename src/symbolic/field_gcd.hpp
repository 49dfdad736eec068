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

/// The monic GCD of two polynomials, neither of them zero. Over a number field Euclid's algorithm runs modulo
/// primes, where nothing swells; over any other field it runs on Calcium's numbers.
[[nodiscard]] FieldPoly gcd(FieldPoly a, FieldPoly b, Field& field);

}  // namespace tridroot::detail
