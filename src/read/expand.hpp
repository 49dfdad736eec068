// From a formula to the polynomial that it stands for.
#pragma once

#include "algebra/rational_poly.hpp"
#include "read/parser.hpp"

namespace tridroot::detail {

/// Multiplies the formula out. Throws InputError, with a position, at whatever is not a polynomial over Q(i)
/// in one variable.
[[nodiscard]] RationalPoly expand(const Expression& formula, Reading& reading);

/// Reads a number, a fraction or a formula without a variable; `text` is a view into the source.
[[nodiscard]] GaussianFraction read_constant(std::string_view text, Reading& reading);

}  // namespace tridroot::detail
