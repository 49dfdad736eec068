// On which side of a line or of the unit circle a root lies.
//
// A root off the boundary shows its side once its ball is small enough. For one on it, let z(t) run along
// the boundary as t runs along the real axis. With denominators cleared, f(z(t)) is a polynomial in t. Its
// real roots are those of G, the GCD of its real and its imaginary part. If G changes sign on a stretch that
// z(t) takes into the disc, a root of f is on the boundary and in the disc, so it is the disc's root.
#pragma once

#include <tuple>

#include "check/root.hpp"

namespace tridroot::check {

enum class Boundary {
  vertical,    ///< Re z = level, where z(t) = level + it
  horizontal,  ///< Im z = level, where z(t) = t + i level
  circle,      ///< |z| = 1, where z(t) = 2 / (1 - it) - 1; it misses only -1, which is rational
};

class Sides {
 public:
  explicit Sides(const Watch& watch) : watch_(watch) {}

  /// The sign of Re z - level, Im z - level or |z| - 1. A rational root must have its exact value.
  [[nodiscard]] int side(ProvedRoot& root, Boundary boundary, const mpq_class& level = 0);

 private:
  [[nodiscard]] const FractionPoly& real_roots_along(const Factor& factor, Boundary boundary,
                                                     const mpq_class& level);
  [[nodiscard]] bool is_proved_on(const ProvedRoot& root, Boundary boundary, const mpq_class& level);

  const Watch& watch_;
  std::map<std::tuple<const Factor*, Boundary, mpq_class>, FractionPoly> gcds_;
};

}  // namespace tridroot::check
