// The short road for exact coefficients, which ends in the decimal discs of the guarantee.
#pragma once

#include <optional>
#include <vector>

#include "arith/context.hpp"
#include "certify/enclosure.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// The roots as an Isolation gives them, both lists in one order.
struct SmallSolution {
  std::vector<Root> printed{};
  std::vector<IsolatedRoot> isolated{};
  Statistics::Factor statistics{};
};

/// Solves p, which must not be zero, or returns nothing on a doubt. `isolated` is filled in only if asked
/// for.
[[nodiscard]] std::optional<SmallSolution> solve_small(const Polynomial& p, long digits, bool with_isolated,
                                                       Context& context);

}  // namespace tridroot::detail
