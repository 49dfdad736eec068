// The roots of a Chebyshev series in double, as the eigenvalues of its colleague matrix (Good; Boyd and
// Gally). Coefficients start with a_0, and the last is not zero.
#pragma once

#include <span>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// The coefficients of a series divided by 2^unit, which makes the largest about 1. A leading coefficient
/// that is then below 2^-400 is raised to that size, so that the degree is kept and dividing by it cannot
/// overflow.
struct RoundedSeries {
  explicit RoundedSeries(const GaussianPoly& series);

  std::vector<Complex> a;
  std::int64_t unit = Wide::zero_exponent;
};

/// The balanced transpose of the colleague matrix, which is upper Hessenberg, stored row by row.
[[nodiscard]] std::vector<Complex> balanced_colleague(std::span<const Complex> a, Context& context);

/// All the roots of the series. An even or an odd series needs a matrix of only half the order.
[[nodiscard]] std::vector<Complex> colleague_eigenvalues(std::span<const Complex> a, Context& context);

}  // namespace tridroot::detail
