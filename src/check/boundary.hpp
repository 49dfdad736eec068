// Proves on which side of a line or of the unit circle a root lies, or that it lies on it.
//
// A root off the boundary shows its side once its ball is small enough. For one on it, let z(t) run along the
// boundary as t runs along the real axis. With denominators cleared, f(z(t)) is a polynomial in t. Its real
// roots are those of G, the GCD of its real and imaginary parts. If G changes sign on an interval that z(t)
// maps into the disc, a root of f is on the boundary and in the disc, so it is the disc's root.
#pragma once

#include <tuple>

#include "check/root.hpp"

namespace tridroot::check {

enum class Boundary {
  vertical,    ///< Re z = level, where z(t) = level + it
  horizontal,  ///< Im z = level, where z(t) = t + i level
  circle,      ///< |z| = 1, where z(t) = 2 / (1 - it) - 1; it misses only -1, which is rational
};

class BoundaryProver {
 public:
  explicit BoundaryProver(const Watch& watch) : watch_(watch) {}

  /// The sign of Re z - level, Im z - level or |z| - 1 at the root z, which is sharpened as far as that
  /// takes. If the root is a Gaussian rational, `root.exact` must be set.
  [[nodiscard]] int side(ProvedRoot& root, Boundary boundary, const mpq_class& level = 0);

 private:
  /// G = gcd(Re f(z(t)), Im f(z(t))), which is computed once for each factor and boundary.
  [[nodiscard]] const FractionPoly& gcd_along(const Factor& factor, Boundary boundary,
                                              const mpq_class& level);
  /// Whether a sign change of G proves that the root is on the boundary. False may only mean that its ball is
  /// still too wide.
  [[nodiscard]] bool is_proved_on(const ProvedRoot& root, Boundary boundary, const mpq_class& level);

  const Watch& watch_;
  std::map<std::tuple<const Factor*, Boundary, mpq_class>, FractionPoly> gcds_;
};

}  // namespace tridroot::check
