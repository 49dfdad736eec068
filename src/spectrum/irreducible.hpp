// Irreducible factors over Q, and over Q(i).
#pragma once

#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// Each takes a primitive, square-free f, and returns primitive factors. For the first, f must be real.
[[nodiscard]] std::vector<GaussianPoly> factors_over_rationals(const GaussianPoly& f);
[[nodiscard]] std::vector<GaussianPoly> factors_over_gaussians(const GaussianPoly& f, Context& context);

}  // namespace tridroot::detail
