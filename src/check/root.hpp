// Proves that a disc holds a root, and then encloses that root to any accuracy.
//
// If f has degree n, then f'(z) / f(z) is the sum of 1 / (z - root) over its roots. So for any z, some root
// is within n |f(z) / f'(z)| of z. That one fact is the proof; Newton's iteration only chooses z.
#pragma once

#include <span>

#include "check/disc.hpp"
#include "check/poly.hpp"

namespace tridroot::check {

/// A square-free factor of the input.
struct Factor {
  explicit Factor(const Poly& polynomial);

  Poly f;                     ///< monic
  Integer denominator;        ///< the least common denominator of the coefficients of f
  BallPoly integer_multiple;  ///< denominator * f, exactly
};

/// One root that the answer claims, with the state of its proof.
class ProvedRoot {
 public:
  /// `factor` may be null for a fitted root, which is exactly its centre and needs no proof.
  ProvedRoot(const Root& claim, const Factor* factor, const Watch& watch);

  /// Whether the disc is proved to hold a root of the factor. The centres of `all` the roots only guide the
  /// search.
  [[nodiscard]] bool prove_in_disc(std::span<const ProvedRoot> all);

  // The members below may be used only once every disc is proved to hold exactly one root.

  /// Makes `ball` less than half as wide. Throws LimitError if it cannot.
  void sharpen();
  /// The root, if it is a Gaussian rational.
  [[nodiscard]] std::optional<GaussianRational> rational_value();
  /// Whether all of z is in the disc.
  [[nodiscard]] bool covers(const Ball& z) const;

  /// A ball that holds the root. It is not set if the root is known exactly.
  [[nodiscard]] const Ball& ball() const { return ball_; }
  [[nodiscard]] slong precision() const { return precision_; }

  const Root& claim;
  const Factor* factor;
  Disc disc;
  std::optional<GaussianRational> exact;  ///< the claimed exact value, or the centre if the radius is 0

 private:
  /// Sets `ball_` to an enclosure of a root about `point_`, and then moves `point_` towards that root.
  void step();
  /// |z - centre| - radius, which is positive outside the disc.
  [[nodiscard]] RealBall past_rim(const Ball& z) const;
  /// Iterates from the centre, and returns whether the enclosure of a root comes to lie within the disc.
  [[nodiscard]] bool converges();

  const Watch& watch_;
  slong precision_ = 0;
  Ball point_;
  Ball repulsion_;  // sum of 1 / (centre - c) over the factor's other centres c; 0 for Newton's step
  Ball ball_;
};

/// Proves that each disc holds one root of the claimed multiplicity, that no root is missing, and that the
/// exact values are right and complete. The discs must be disjoint. `factors` is filled in, and must outlive
/// the roots.
[[nodiscard]] std::vector<ProvedRoot> prove_roots(const Solution& answer, std::map<long, Factor>& factors,
                                                  const Watch& watch);

}  // namespace tridroot::check
