// A stored answer of `zeros`. Showing that no zero is missing takes the whole search, so it is run again.
#pragma once

#include "tridroot/verify.hpp"
#include "tridroot/zeros.hpp"

namespace tridroot::detail {

[[nodiscard]] Verdict recheck_zeros(const Zeros& stored, const Control& control);

}  // namespace tridroot::detail
