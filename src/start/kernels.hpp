// The vector kernels of the search. Nothing that they compute is trusted.
#pragma once

#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

struct Term {
  Complex value;
  double modulus = 0;
};

struct Derivatives {
  ComplexLanes value;
  ComplexLanes slope;
  RealLanes size{};  ///< the sum of |c_k| |z|^k
};
/// p and p' at `batch.high`, in double. The highest power comes first.
[[nodiscard]] Derivatives horner(std::span<const Term> terms, const Batch& batch);

/// The sum of 1 / (z - x) over the points x other than z.
[[nodiscard]] ComplexLanes repulsion(std::span<const Complex> points, const Batch& batch);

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
