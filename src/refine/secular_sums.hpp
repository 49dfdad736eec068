// The sums over all poles that a step on the secular equation needs, as a vector kernel.
#pragma once

#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// A node b with its weight W, and the iterate x that set out from it.
struct Pole {
  DoubleDouble node;
  DoubleDouble iterate;
  Complex weight;
};

/// Over all poles but the lane's own.
struct SecularLanes {
  ComplexLanes sum;        ///< of W / (z - b)
  ComplexLanes steepness;  ///< of W / (z - b)^2
  ComplexLanes imbalance;  ///< of 1 / (z - b) - 1 / (z - x)
  RealLanes size{};        ///< of |W / (z - b)|
  RealLanes gap{};         ///< the least |z - x|^2
};
[[nodiscard]] SecularLanes secular_sums(std::span<const Pole> poles, const Batch& batch,
                                        const RealLanes& own);

}  // namespace tridroot::detail
