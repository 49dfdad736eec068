// The exact change from the Chebyshev basis to powers.
#pragma once

#include "algebra/rational_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// The sum of c_k T_k(x), where c_k is the coefficient of x^k in `series`.
[[nodiscard]] RationalPoly chebyshev_to_powers(const RationalPoly& series, Context& context);

}  // namespace tridroot::detail
