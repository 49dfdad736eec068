// Gauss quadrature rules, with proved nodes and weights.
#pragma once

#include <optional>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/results.hpp"

namespace tridroot {

struct GaussOptions {
  /// Each radius is at most 10^-digits times its node or its weight.
  long digits = 16;
  /// Laguerre's rule takes alpha, and Jacobi's both. Each must be above -1, and is 0 if it is left out.
  std::optional<mpq_class> alpha{};
  std::optional<mpq_class> beta{};
  bool doubles = false;  ///< fill in Root::rounded and GaussWeight::rounded
  Control control{};
};

/// The rule with n nodes, which is exact for polynomials of degree up to 2n - 1. Throws InputError or
/// LimitError rather than return a rule that is not proved.
[[nodiscard]] TRIDROOT_API GaussRule gauss(GaussFamily family, long n, const GaussOptions& options = {});

}  // namespace tridroot
