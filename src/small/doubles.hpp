// The two ends of the short road for a caller who wants doubles.
#pragma once

#include <span>

#include "small/bundle.hpp"

namespace tridroot::detail {

/// Sets that lane from coefficients that are double or Complex, with the highest power first.
template <class Coefficients>
void set_lane(Bundle& bundle, std::size_t lane, const Coefficients& descending) {
  for (std::size_t k = 0; k <= bundle.degree(); ++k)
    bundle.set(lane, k, {descending[bundle.degree() - k], {}});
}

/// Writes the roots of that lane of a solved bundle, with each part correctly rounded, in the order in which
/// `solve` lists them. A part is zero only if it is so exactly. Returns false on a doubt.
[[nodiscard]] bool round_to_doubles(const Bundle& bundle, std::size_t lane, std::span<Complex> out);

}  // namespace tridroot::detail
