// Exact tests for roots in Q(i).
#pragma once

#include <optional>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// What a root of f(z) is given as: z itself or, for a palindromic f, z + 1/z.
enum class Variable { plain, folded };

struct Division {
  bool exact = false;
  /// In Z[i][z]. It is left out if it would be huge, as that of z^n - 2^n by z - 2 is.
  std::optional<GaussianPoly> quotient{};
};

/// f divided by z - root or, if the root is folded, by z^2 - root z + 1.
[[nodiscard]] Division divide_by_root(const GaussianPoly& f, const GaussianRational& root, Variable variable,
                                      Context& context);

/// Small primes cost next to nothing, but some polynomials have roots modulo all of them.
enum class Primes { small, large };

/// False proves that f has no root in Q(i): there is a prime modulo which it has none.
/// The leading coefficient of f must be real.
[[nodiscard]] bool may_have_rational_root(const GaussianPoly& f, Variable variable, Primes primes,
                                          Context& context);

}  // namespace tridroot::detail
