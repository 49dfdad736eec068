// The assignment problem, by shortest augmenting paths (Jonker and Volgenant). Rows of costs are computed
// when they are needed, so memory is O(n); a good guess takes one row each.
#pragma once

#include <functional>
#include <vector>

#include "arith/context.hpp"

namespace tridroot::detail {

/// The column of each row, at the least total cost. rows <= columns, and costs are finite.
[[nodiscard]] std::vector<std::size_t> assign(std::size_t rows, std::size_t columns,
                                              const std::function<std::vector<double>(std::size_t)>& costs,
                                              Context& context);

}  // namespace tridroot::detail
