// Aberth's iteration in double, from the Newton polygon. O(n) memory.
#pragma once

#include <vector>

#include "arith/context.hpp"
#include "evaluate/rounded_poly.hpp"

namespace tridroot::detail {

/// The roots of p, as well as double can tell them. They may lie far outside double's range.
[[nodiscard]] std::vector<Wide> aberth(const RoundedPoly& p, Context& context);

}  // namespace tridroot::detail
