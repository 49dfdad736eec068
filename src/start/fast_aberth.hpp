// Aberth's iteration in double, in O(n log n) a sweep: the values come from rings, and the sums from trees.
#pragma once

#include <vector>

#include "arith/context.hpp"
#include "evaluate/evaluator.hpp"
#include "exact/rational_roots.hpp"

namespace tridroot::detail {

/// How many roots of a polynomial of that degree may each be dealt with alone, at a cost of O(n). With more,
/// the general road is as quick.
[[nodiscard]] inline std::size_t most_stragglers(slong degree) {
  return static_cast<std::size_t>(16 + degree / 256);
}

/// A point near each root of f, which must have its terms. If the variable is folded, the roots are pairs z,
/// 1/z, and only one of each is searched for. There are none if double cannot find them: too much cancels, or
/// the moduli span too wide a range.
[[nodiscard]] std::vector<Wide> fast_aberth(Evaluator& f, Variable variable, Context& context);

}  // namespace tridroot::detail
