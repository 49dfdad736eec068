// The sizes of the Jordan blocks, from exact ranks.
#pragma once

#include <vector>

#include "algebra/rational_matrix.hpp"
#include "tridroot/control.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// The blocks of each eigenvalue, as in Spectrum::jordan. `eigenvalues` must be a true answer for the
/// characteristic polynomial of `a`, and not a local one.
[[nodiscard]] std::vector<std::vector<long>> jordan_blocks(const RationalMatrix& a,
                                                           const Solution& eigenvalues,
                                                           const Control& control);

}  // namespace tridroot::detail
