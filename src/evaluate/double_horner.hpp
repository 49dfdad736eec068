// Horner's rule in double, at a batch of points. It serves the search, and has no proved error.
#pragma once

#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// A coefficient, with its modulus.
struct Term {
  Complex value;
  double modulus = 0;
};

struct Derivatives {
  ComplexLanes value;
  ComplexLanes derivative;
  RealLanes size{};  ///< the sum of |c_k| |z|^k
};
/// Evaluates p and p' at the points `batch.high`. The term of the highest power comes first.
[[nodiscard]] Derivatives horner(std::span<const Term> terms, const Batch& batch);

}  // namespace tridroot::detail
