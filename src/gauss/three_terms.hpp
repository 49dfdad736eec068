// The recurrence f_(k+1) = (y - alpha_k) f_k - beta_k f_(k-1) in double-double, at a batch of points.
#pragma once

#include <span>

#include "arith/batch.hpp"

namespace tridroot::detail {

/// alpha_k and beta_k, each as the sum of two doubles.
struct RoundedRow {
  double alpha_high = 0;
  double alpha_low = 0;
  double beta_high = 0;
  double beta_low = 0;
};

/// The kernel needs 0 < alpha_k <= 1, least_beta <= beta_k <= 1 for k > 0, and |y| <= farthest_point. Then
/// the larger of two neighbouring values changes by less than 2^63 times in a step.
constexpr double least_beta = 0x1p-60;
constexpr double farthest_point = 4;

/// The value in each lane is (high + low) 2^exponent.
struct ScaledValues {
  RealLanes high{};
  RealLanes low{};
  RealLanes exponent{};
};

/// The last f_k at each point, from f_0 = 1. docs/guarantee.md bounds its backward error.
[[nodiscard]] ScaledValues three_terms(std::span<const RoundedRow> rows, const RealLanes& points);

}  // namespace tridroot::detail
