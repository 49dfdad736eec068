// The vector kernels that the proof rests on. docs/guarantee.md derives their error bounds.
#pragma once

#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

struct Products {
  ComplexLanes mantissa;
  RealLanes exponent{};
  RealLanes gap{};  ///< the least max-norm of a factor
};
/// The product of z - b over the plain nodes b other than z itself.
[[nodiscard]] Products difference_products(std::span<const DoubleDouble> nodes, const Batch& batch);

/// The sum of weight / max_norm(z - b) over the same nodes.
[[nodiscard]] RealLanes weighted_closeness(std::span<const DoubleDouble> nodes,
                                           std::span<const double> weights, const Batch& batch);

}  // namespace tridroot::detail
