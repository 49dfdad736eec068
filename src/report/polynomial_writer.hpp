// Polynomials in the forms that are read.
#pragma once

#include <string>

#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

/// `p(x) = ...`, on about one line.
[[nodiscard]] std::string heading(const AnyPolynomial& p);

}  // namespace tridroot::detail
