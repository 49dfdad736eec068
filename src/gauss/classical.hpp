// The two weight functions to which every Gauss rule is reduced, and what is known in closed form of their
// monic orthogonal polynomials f_m.
#pragma once

#include <optional>
#include <vector>

#include "arith/context.hpp"
#include "arith/gaussian.hpp"

namespace tridroot::detail {

/// The number top / bottom, with bottom > 0. It need not be in lowest terms.
struct Ratio {
  Integer top;
  Integer bottom;
};

/// Jacobi's weight y^a (1 - y)^b on (0, 1) or, without b, Laguerre's y^a exp(-y) on (0, infinity). Both
/// exponents are above -1.
struct Classical {
  mpq_class a;
  std::optional<mpq_class> b{};

  /// The weight whose polynomial of degree m - 1 is f_m' / m.
  [[nodiscard]] Classical of_derivative() const;
  /// The bits in the longest numerator or denominator of a and b.
  [[nodiscard]] slong height() const;

  /// The numbers zeta_0 = 0 and zeta_1, ..., zeta_(2m-1) > 0, from which the matrix T of f_m has
  ///   alpha_k = zeta_2k + zeta_(2k+1),   beta_k = zeta_(2k-1) zeta_2k.
  [[nodiscard]] std::vector<Ratio> chain(slong m, Context& context) const;

  /// The polynomial y (1 - y), or y for Laguerre's weight.
  [[nodiscard]] RealBall sigma(const RealBall& y, slong precision) const;
  /// The constant C with which the node y of the rule with m >= 1 nodes has the weight C / (sigma f_m'^2).
  [[nodiscard]] RealBall weight_constant(slong m, slong precision) const;
  /// The weight at 0 in Radau's rule for this weight function divided by y, whose other nodes are the roots
  /// of f_m. It needs a > 0.
  [[nodiscard]] RealBall radau_weight(slong m, slong precision) const;
};

[[nodiscard]] inline RealBall real_ball(const mpq_class& x, slong precision) {
  return RealBall(acb_realref(to_ball(GaussianRational{x, 0}, precision)));
}

}  // namespace tridroot::detail
