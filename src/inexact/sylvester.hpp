// If p has k distinct roots, p' / p = w / v with deg v = k: the roots of v are the distinct roots, and the
// residues are their multiplicities. So p' v - p w = 0, which is linear in v and w.
//
// With rounded coefficients it is solved by least squares. The errors of its equations are L e, where e are
// those of the coefficients and L is a band matrix made of v and w. Weighting by the covariance of L e, from
// the last estimate, makes the next about as good as the data allow.
#pragma once

#include <optional>
#include <vector>

#include "inexact/gauss_newton.hpp"

namespace tridroot::detail {

/// p' / p = w / v, highest power first. v is monic, and w starts with the degree of p.
struct LogDerivative {
  std::vector<Ball> v;
  std::vector<Ball> w;
  slong common = 0;  ///< if not 0, the multiplicity of every root: w = common v'
};

struct FirstEstimate {
  LogDerivative fraction;
  bool plausible = false;  ///< the equations are met about as well as the tolerance needs
};

/// In double, with each equation scaled to its largest term.
[[nodiscard]] FirstEstimate first_estimate(const Target& target, std::size_t k, slong common);

struct Estimate {
  LogDerivative fraction;
  Wide misfit;  ///< about the least change of the coefficients that meets the equations, root mean square
};

/// The next estimate, trusting the last to `trusted_bits`. Nothing if the equations are singular.
[[nodiscard]] std::optional<Estimate> reweighted(const Target& target, const LogDerivative& last,
                                                 slong trusted_bits, Context& context);

/// With the w that makes p' v - p w of the least degree, for the v with these roots.
[[nodiscard]] LogDerivative with_poles(const Target& target, const Structure& poles, Context& context);

}  // namespace tridroot::detail
