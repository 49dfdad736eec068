// Polynomials in the forms that are read.
#pragma once

#include <string>

#include "report/json_text.hpp"
#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

/// The opening of a JSON answer, up to and with its "degree".
[[nodiscard]] JsonObject json_head(const AnyPolynomial& p);
[[nodiscard]] std::string json_interval(const Interval& interval);

/// `p(x) = ...`, on about one line.
[[nodiscard]] std::string heading(const AnyPolynomial& p);

}  // namespace tridroot::detail
