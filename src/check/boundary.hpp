// Proves on which side of a line or of a circle a root lies, or that it lies on it.
//
// A root off the boundary shows its side once its ball is small enough. For one on it, let z(t) run along the
// boundary as t runs along the real axis. With denominators cleared, f(z(t)) is a polynomial in t. Its real
// roots are those of G, the GCD of its real and imaginary parts. If G changes sign on an interval that z(t)
// maps into the disc, a root of f is on the boundary and in the disc, so it is the disc's root.
#pragma once

#include <tuple>

#include "check/root.hpp"

namespace tridroot::check {

struct Boundary {
  enum class Shape {
    vertical,    ///< Re z = level, where z(t) = level + it
    horizontal,  ///< Im z = level, where z(t) = t + i level
    /// |z - centre| = level, where z(t) = centre + level (2 / (1 - it) - 1). That misses only the point
    /// centre - level, which is rational.
    circle,
  };
  Shape shape = Shape::vertical;
  mpq_class level{};
  GaussianRational centre{};

  friend bool operator<(const Boundary& a, const Boundary& b) {
    return std::tie(a.shape, a.level, a.centre.re, a.centre.im) <
           std::tie(b.shape, b.level, b.centre.re, b.centre.im);
  }
};
using Shape = Boundary::Shape;

class BoundaryProver {
 public:
  explicit BoundaryProver(const Watch& watch) : watch_(watch) {}

  /// The sign of Re z - level, Im z - level or |z - centre| - level at the root z, which is sharpened as far
  /// as that takes. If the root is a Gaussian rational, `root.exact` must be set.
  [[nodiscard]] int side(ProvedRoot& root, const Boundary& boundary);

 private:
  /// G = gcd(Re f(z(t)), Im f(z(t))), which is computed once for each factor and boundary.
  [[nodiscard]] const FractionPoly& gcd_along(const Factor& factor, const Boundary& boundary);
  /// Whether a sign change of G proves that the root is on the boundary. False may only mean that its ball is
  /// still too wide.
  [[nodiscard]] bool is_proved_on(const ProvedRoot& root, const Boundary& boundary);

  const Watch& watch_;
  std::map<const Factor*, std::map<Boundary, FractionPoly>> gcds_;
};

}  // namespace tridroot::check
