// Balancing: the diagonal similarity that evens out a matrix before it is rounded to double.
//
// With s_k the new subdiagonal entry of column k, the entry (i, j) above it is divided by
// s_i ... s_(j-1). All of this is done with wide exponents, so nothing overflows.
#pragma once

#include <vector>

#include "arith/point.hpp"
#include "exact/euclid.hpp"

namespace tridroot::detail {

using BallHessenberg = UnitHessenberg<Ball>;

/// shift I + an upper Hessenberg matrix.
struct Balanced {
  Point shift;
  std::vector<Wide> subdiagonal;
  UnitHessenberg<Wide> upper;

  [[nodiscard]] bool is_tridiagonal() const;
  /// The exponent of the largest entry.
  [[nodiscard]] std::int64_t exponent() const;
};

/// Precise enough to tell apart any two entries that differ.
[[nodiscard]] BallHessenberg to_balls(const ExactHessenberg& matrix);

/// Makes |T| symmetric: both entries of a pair become sqrt|beta|. A look-ahead block, which has no
/// pairs, is evened out along its cycles.
[[nodiscard]] Balanced balance_recurrence(const BallHessenberg& t);

/// The same, with the centroid of the roots taken off the diagonal if they huddle far from 0.
[[nodiscard]] Balanced centre_and_balance(BallHessenberg t);

/// The transposed companion matrix under D = diag(1, c_(n-1), ..., c_1). Across a run of zero
/// coefficients D grows geometrically, as in Brugnano's rule.
[[nodiscard]] Balanced balance_companion(const GaussianPoly& p);

/// The same matrix with D = I.
[[nodiscard]] Balanced plain_companion(const GaussianPoly& p);

}  // namespace tridroot::detail
