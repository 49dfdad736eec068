// Aberth's iteration in double, from the Newton polygon. O(n) memory.
#pragma once

#include <span>
#include <vector>

#include "arith/context.hpp"
#include "arith/wide.hpp"

namespace tridroot::detail {

/// The roots, as well as double can tell them. The constant term comes first; neither it nor the last
/// may be zero. Coefficients and roots may lie far outside double's range.
[[nodiscard]] std::vector<Wide> aberth(std::span<const Wide> coefficients, Context& context);

}  // namespace tridroot::detail
