// The vector code of the short road.
#pragma once

#include "small/columns.hpp"

namespace tridroot::detail {

/// The number of doubles in a vector of the target that is chosen for this processor.
[[nodiscard]] std::size_t vector_lanes();

/// Takes the coefficients, and a start for each node. It moves the nodes to the roots, and fills in the
/// discs. Returns the number of rounds of the proof.
[[nodiscard]] int search_and_prove(Columns& columns);

}  // namespace tridroot::detail
