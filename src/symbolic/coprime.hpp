// From the factors of a quotient as they were written, to factors that are square-free and coprime.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "symbolic/irrational_poly.hpp"

namespace tridroot::detail {

/// A factor without the root 0, with its exponent in the numerator and in the denominator.
struct Divisor {
  IrrationalPoly f;
  slong above = 0;
  slong below = 0;
  /// Set if f is this square-free polynomial over Q(i). No two such divisors of a list have a common root.
  std::optional<GaussianPoly> rational{};
  /// What could not be decided about f, and why. It is empty if everything was.
  std::string doubt{};
};

/// Each of these splits divisors, and keeps both products the same but for a constant.
///
/// The first finds what shows without exact arithmetic on the constants, and returns whether it found any.
bool split_formally(std::vector<Divisor>& divisors, Algebra& algebra);
/// The second leaves divisors that are square-free and coprime, and that are real or have no real root. Any
/// of that may be false of a divisor with a doubt.
void split_exactly(std::vector<Divisor>& divisors, Algebra& algebra);

}  // namespace tridroot::detail
