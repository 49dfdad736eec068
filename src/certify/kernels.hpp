// The products and sums over all pairs of nodes that the Weierstrass certificate needs, as vector kernels.
// docs/guarantee.md derives their error bounds.
#pragma once

#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

struct Products {
  ComplexLanes mantissa;
  RealLanes exponent{};
  RealLanes gap{};  ///< the least max_norm(z - b)
};
/// For each point z of the batch, the product of z - b over the nodes b other than z, as mantissa 2^exponent.
/// The nodes must be plain, in the sense of Nodes.
[[nodiscard]] Products difference_products(std::span<const DoubleDouble> nodes, const Batch& batch);

/// For each point z of the batch, the sum of weight / max_norm(z - b) over the nodes b other than z.
[[nodiscard]] RealLanes weighted_closeness(std::span<const DoubleDouble> nodes,
                                           std::span<const double> weights, const Batch& batch);

}  // namespace tridroot::detail
