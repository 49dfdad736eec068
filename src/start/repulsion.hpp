// The sum in Aberth's iteration that keeps the approximations apart, as a vector kernel.
#pragma once

#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// For each point z of the batch, the sum of 1 / (z - x) over the points x other than z.
[[nodiscard]] ComplexLanes repulsion(std::span<const Complex> points, const Batch& batch);

}  // namespace tridroot::detail
