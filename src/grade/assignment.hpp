// The assignment problem, by shortest augmenting paths (Jonker and Volgenant). A row of costs is computed
// when it is needed, so memory is O(n). If every row has a different cheapest column, each is computed only
// once.
#pragma once

#include <functional>
#include <vector>

#include "arith/context.hpp"

namespace tridroot::detail {

/// Assigns a different column to each row at the least total cost, and returns the column of each row.
/// costs(i) is row i of the cost matrix. The costs must be finite, and rows <= columns.
[[nodiscard]] std::vector<std::size_t> assign(std::size_t rows, std::size_t columns,
                                              const std::function<std::vector<double>(std::size_t)>& costs,
                                              Context& context);

}  // namespace tridroot::detail
