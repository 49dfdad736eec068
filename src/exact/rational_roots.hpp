// Exact tests for roots in Q(i).
#pragma once

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// If f(root) = 0, replaces f by f / (x - root) and returns true. The quotient stays in Z[i][x].
[[nodiscard]] bool divide_out_root(GaussianPoly& f, const GaussianRational& root);

/// Small primes cost next to nothing, but some polynomials have roots modulo all of them.
enum class Primes { small, large };

/// False proves that f has no root in Q(i): there is a prime modulo which it has none.
/// The leading coefficient of f must be real.
[[nodiscard]] bool may_have_rational_root(const GaussianPoly& f, Primes primes, Context& context);

}  // namespace tridroot::detail
