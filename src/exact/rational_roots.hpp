// Exact tests for roots in Q(i).
#pragma once

#include <optional>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// Says how a root of f(z) is given: `plain` is z itself, and `folded` is z + 1/z, for a palindromic f.
enum class Variable { plain, folded };

struct Division {
  bool exact = false;  ///< whether the remainder is zero
  /// The quotient of an exact division. It is left out if it would be huge, as that of z^n - 2^n by z - 2 is.
  std::optional<GaussianPoly> quotient{};
};

/// Divides f by z - root or, if the root is folded, by z^2 - root z + 1.
[[nodiscard]] Division divide_by_root(const GaussianPoly& f, const GaussianRational& root, Variable variable,
                                      Context& context);

/// Which primes to try. Small ones cost next to nothing, but some polynomials have roots modulo all of them.
enum class Primes { small, large };

/// Returns false if it finds a prime modulo which f has no root, which proves that f has none in Q(i). The
/// leading coefficient of f must be real.
[[nodiscard]] bool may_have_rational_root(const GaussianPoly& f, Variable variable, Primes primes,
                                          Context& context);

}  // namespace tridroot::detail
