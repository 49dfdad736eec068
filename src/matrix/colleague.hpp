// The roots of a Chebyshev series in double, as the eigenvalues of its colleague matrix (Good; Boyd and
// Gally). Coefficients start with a_0, and the last is not zero.
#pragma once

#include <span>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// The coefficients in units of 2^unit, which makes the largest about 1. One at the top that would
/// underflow is raised, so that the degree is kept.
struct RoundedSeries {
  explicit RoundedSeries(const GaussianPoly& series);

  std::vector<Complex> a;
  std::int64_t unit = Wide::zero_exponent;
};

/// The transposed colleague matrix, which is upper Hessenberg, balanced; its rows end to end.
[[nodiscard]] std::vector<Complex> balanced_colleague(std::span<const Complex> a, Context& context);

/// With a matrix of half the size for an even or an odd series.
[[nodiscard]] std::vector<Complex> colleague_eigenvalues(std::span<const Complex> a, Context& context);

}  // namespace tridroot::detail
