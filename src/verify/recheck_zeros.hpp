// Verifies a stored answer of `zeros`. Showing that no zero is missing takes the whole search, so it is run
// again.
#pragma once

#include "tridroot/results.hpp"

namespace tridroot::detail {

/// Returns the first fault, or "" if every claim is proved.
[[nodiscard]] std::string recheck_zeros(const Zeros& stored, const Control& control);

}  // namespace tridroot::detail
