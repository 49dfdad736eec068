// If p has k distinct roots, p' / p = w / v with deg v = k: the roots of v are the distinct roots, and the
// residues are their multiplicities. So p' v - p w = 0, which is linear in v and w.
//
// With rounded coefficients it is solved by least squares. The errors of the equations are L e, where e holds
// the errors of the coefficients and L is a band matrix made of v and w. Weighting the equations by the
// covariance of L e, with L from the last estimate, makes the next about as good as the data allow.
#pragma once

#include <optional>
#include <vector>

#include "inexact/gauss_newton.hpp"

namespace tridroot::detail {

/// The fraction w / v = p' / p, with coefficients from the highest power down. v is monic, and the leading
/// coefficient of w is the degree of p.
struct LogDerivative {
  std::vector<Ball> v;
  std::vector<Ball> w;
  slong common = 0;  ///< if not 0, the multiplicity of every root: w = common v'
};

struct FirstEstimate {
  LogDerivative fraction;
  bool plausible = false;  ///< whether the residuals are small enough for the tolerance to explain
};

/// Solves the equations for k distinct roots in double, with each equation scaled by its largest term. If
/// `common` is not 0, every root is given that multiplicity.
[[nodiscard]] FirstEstimate first_estimate(const Target& target, std::size_t k, slong common);

struct Estimate {
  LogDerivative fraction;
  /// About the least change of the coefficients that meets the equations, as a weighted root mean square.
  Wide misfit;
};

/// Solves the equations again in multiprecision, weighted by the covariance from `last`, which is trusted to
/// `trusted_bits`. Returns nothing if they are singular.
[[nodiscard]] std::optional<Estimate> reweighted(const Target& target, const LogDerivative& last,
                                                 slong trusted_bits, Context& context);

/// The fraction whose v has the roots `poles`, and whose w cancels the highest terms of p' v - p w.
[[nodiscard]] LogDerivative with_poles(const Target& target, const Structure& poles, Context& context);

}  // namespace tridroot::detail
