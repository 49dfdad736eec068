// The root in one disc, to any accuracy.
//
// If f has degree n, then f'(z) / f(z) is the sum of 1 / (z - root) over its roots. So for any z, some root
// is within n |f(z) / f'(z)| of z. That one fact is the proof; Newton's iteration only chooses z.
#pragma once

#include <span>

#include "check/disc.hpp"
#include "check/poly.hpp"

namespace tridroot::check {

struct Factor {
  explicit Factor(const Poly& polynomial);

  Poly f;               ///< monic
  Integer denominator;  ///< the least common one of its coefficients
  BallPoly whole;       ///< f times that, exactly
};

class ProvedRoot {
 public:
  /// A root that is known exactly has no need of its factor.
  ProvedRoot(const Root& claim, const Factor* factor, const Watch& watch);

  /// Whether the disc is proved to hold a root of the factor. `all` may help to find it.
  [[nodiscard]] bool locate(std::span<const ProvedRoot> all);

  // The rest is for once every disc is known to hold one root and no other.

  /// Makes `ball` less than half as wide. Throws LimitError if it cannot.
  void sharpen();
  /// The root, if it is a Gaussian rational.
  [[nodiscard]] std::optional<GaussianRational> rational_value();
  /// Whether all of z is in the disc.
  [[nodiscard]] bool covers(const Ball& z) const;

  /// It holds the root, unless that is known exactly.
  [[nodiscard]] const Ball& ball() const { return ball_; }
  [[nodiscard]] slong precision() const { return precision_; }

  const Root& claim;
  const Factor* factor;
  Disc disc;
  std::optional<GaussianRational> exact;  ///< as claimed

 private:
  /// The bound at the point, and then a move of the point.
  void step();
  /// The distance from the centre to each point of z, less the radius of the disc.
  [[nodiscard]] RealBall past_rim(const Ball& z) const;
  [[nodiscard]] bool converges();

  const Watch& watch_;
  slong precision_ = 0;
  Ball point_;
  Ball repulsion_;  // from the other roots of the factor
  Ball ball_;
};

/// Points 1 and 2 of the guarantee, and the exact values. `factors` is filled in, and must outlive the roots.
[[nodiscard]] std::vector<ProvedRoot> prove_roots(const Solution& answer, std::map<long, Factor>& factors,
                                                  const Watch& watch);

}  // namespace tridroot::check
