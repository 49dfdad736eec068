// MPSolve's .pol files, in the keyword and the legacy form.
#pragma once

#include "algebra/rational_poly.hpp"
#include "io/parser.hpp"

namespace tridroot::detail {

/// Both take text whose `!` comments are blanked.
[[nodiscard]] bool is_pol(std::string_view text);
/// `domain` is for a Chebyshev series.
[[nodiscard]] AnyPolynomial read_pol(const Interval& domain, Reading& reading);

}  // namespace tridroot::detail
