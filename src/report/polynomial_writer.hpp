// Writes polynomials: as the heading of a report, and in the forms that tridroot can read back.
#pragma once

#include <string>

#include "tridroot/problem.hpp"

namespace tridroot::detail {

/// The line `p(x) = ...` that opens a report. A long polynomial is shortened to about one line. The zero
/// polynomial, which stands for irrational coefficients, has no line.
[[nodiscard]] std::string heading(const AnyPolynomial& p);
/// The same for a problem. That of a quotient starts `f(x) =`.
[[nodiscard]] std::string heading(const Problem& problem);
/// The line that gives the size of a matrix.
[[nodiscard]] std::string heading(const SquareMatrix& a);

}  // namespace tridroot::detail
