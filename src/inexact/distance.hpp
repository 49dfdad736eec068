// The distance from a polynomial p to another, q: the largest |q_k - p_k| / w_k.
//
// The weight w_k is |p_k|, unless that is below a sixteenth of the Newton polygon at k, as a coefficient is
// that is zero or lost to cancellation. It is then that sixteenth.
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

struct Deviation {
  std::vector<Wide> q;         ///< its coefficients
  std::vector<Wide> relative;  ///< (q_k - p_k) / w_k
  Magnitude bound;             ///< at least the distance; infinite if q_k is not 0 where w_k is
};

class Distance {
 public:
  /// p is not zero.
  explicit Distance(const RationalPoly& p);

  [[nodiscard]] slong degree() const { return p_.degree(); }
  [[nodiscard]] const RationalPoly& polynomial() const { return p_; }
  /// Zero below the lowest power in p.
  [[nodiscard]] std::span<const Wide> weights() const { return weights_; }
  /// At least the sum of w_k t^k, for a real t >= 0.
  [[nodiscard]] Wide weight_at(const Wide& t) const;

  /// For q = leading times the product over roots(precision), with the degree of p. It is accurate to
  /// 2^-bits, or to a thousandth of itself.
  [[nodiscard]] Deviation to(const GaussianRational& leading,
                             const std::function<std::vector<MultipleRoot>(slong)>& roots, slong bits,
                             Context& context) const;

 private:
  RationalPoly p_;
  std::vector<Wide> weights_;
  double spread_ = 1;  // each true weight is within this factor of the one held
};

}  // namespace tridroot::detail
