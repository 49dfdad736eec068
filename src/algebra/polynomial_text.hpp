// Polynomials as text.
#pragma once

#include <string>

#include "algebra/rational_poly.hpp"

namespace tridroot::detail {

/// Writes every term of p, in a form that the parser reads back exactly.
[[nodiscard]] std::string full_text(const RationalPoly& p);

/// Writes p in about one line, by leaving out the middle terms and the middle digits of long numbers.
[[nodiscard]] std::string short_text(const RationalPoly& p, Basis basis);

}  // namespace tridroot::detail
