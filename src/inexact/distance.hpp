// The distance from a polynomial p to another, q: the largest |q_k - p_k| / w_k.
//
// The weight w_k is the larger of |p_k| and a sixteenth of the Newton polygon of p at k. That floor gives a
// scale to a coefficient that is zero or was lost to cancellation.
#pragma once

#include <span>
#include <vector>

#include "algebra/rational_poly.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

struct MultipleRoot {
  Ball value;
  slong multiplicity = 0;
};

/// The product of (x - value)^multiplicity.
[[nodiscard]] BallPoly multiply_out(std::span<const MultipleRoot> roots, slong precision, Context& context);

/// How a polynomial q differs from p.
struct Deviation {
  std::vector<Wide> q;         ///< the coefficients of q, constant term first
  std::vector<Wide> relative;  ///< (q_k - p_k) / w_k
  Magnitude bound;             ///< an upper bound on the distance; infinite if q_k != 0 where w_k = 0
};

class Distance {
 public:
  /// Measures distances from p, which must not be zero.
  explicit Distance(const RationalPoly& p);

  [[nodiscard]] slong degree() const { return p_.degree(); }
  [[nodiscard]] const RationalPoly& polynomial() const { return p_; }
  /// The weights w_0, ..., w_n. Those below the lowest power in p are zero.
  [[nodiscard]] std::span<const Wide> weights() const { return weights_; }
  /// An upper bound on the sum of w_k t^k, for a real t >= 0.
  [[nodiscard]] Wide weight_at(const Wide& t) const;

  /// The deviation of q = leading prod (x - value)^multiplicity, taken over roots(precision); q must have the
  /// degree of p. The precision is doubled until the error of the distance is below 2^-bits, or below about a
  /// thousandth of the distance.
  [[nodiscard]] Deviation to(const GaussianRational& leading,
                             const std::function<std::vector<MultipleRoot>(slong)>& roots, slong bits,
                             Context& context) const;

 private:
  RationalPoly p_;
  std::vector<Wide> weights_;
  double spread_ = 1;  // the true weights differ from `weights_` by at most this ratio
};

}  // namespace tridroot::detail
