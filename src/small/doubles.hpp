// The end of the short road for a caller who wants doubles.
#pragma once

#include <span>

#include "small/bundle.hpp"

namespace tridroot::detail {

/// Writes the roots of that lane of a solved bundle, with each part correctly rounded, in the order in which
/// `solve` lists them. A part is zero only if it is so exactly. Returns false on a doubt.
[[nodiscard]] bool round_to_doubles(const Bundle& bundle, std::size_t lane, std::span<Complex> out);

}  // namespace tridroot::detail
