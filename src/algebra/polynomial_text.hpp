// Polynomials written out.
#pragma once

#include <string>

#include "algebra/rational_poly.hpp"

namespace tridroot::detail {

/// Every term, in a form that is read back exactly.
[[nodiscard]] std::string full_text(const RationalPoly& p);

/// About one line: the middle terms and the middle of long numbers give way to dots.
[[nodiscard]] std::string short_text(const RationalPoly& p, Basis basis);

}  // namespace tridroot::detail
