// Writes polynomials: as the heading of a report, and in the forms that tridroot can read back.
#pragma once

#include <string>

#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

/// The line `p(x) = ...` that opens a report. A long polynomial is shortened to about one line.
[[nodiscard]] std::string heading(const AnyPolynomial& p);

}  // namespace tridroot::detail
