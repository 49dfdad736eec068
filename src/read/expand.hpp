// From a formula to the polynomial, or the quotient of two, that it stands for.
#pragma once

#include "read/parser.hpp"
#include "symbolic/quotient.hpp"

namespace tridroot::detail {

/// Thrown at an irrational constant where a rational number is needed.
struct IrrationalNumber : InputError {
  using InputError::InputError;
};

/// Multiplies the formula out. Throws InputError, with a position, at whatever is not a polynomial over Q(i)
/// in one variable.
[[nodiscard]] RationalPoly expand(const Expression& formula, Reading& reading);

/// Reads a number, a fraction or a formula without a variable; `text` is a view into the source.
[[nodiscard]] GaussianFraction read_constant(std::string_view text, Reading& reading);

struct Expansion {
  Quotient value;
  std::string_view variable;       ///< empty if there is none
  bool has_inverse_power = false;  ///< whether the variable itself has a negative exponent, as in z^-1
};

/// Does what `expand` does, but with Reading::takes_problem allows irrational constants and division by the
/// variable.
[[nodiscard]] Expansion expand_quotient(const Expression& formula, Reading& reading);
/// The same for a coefficient, in which e is always Euler's number.
[[nodiscard]] Expansion expand_coefficient(const Expression& formula, Reading& reading);

}  // namespace tridroot::detail
