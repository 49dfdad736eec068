// Exact work on Chebyshev series. A series is held as a polynomial, with a_k in the place of x^k.
//
// With y = (z + 1/z) / 2, T_k(y) = (z^k + z^-k) / 2. So 2 z^n times a series of degree n is a palindromic
// polynomial in z, its *Laurent form*, which has the same coefficients and so the same conditioning.
#pragma once

#include "algebra/rational_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// These convert exactly between the Chebyshev basis on [-1, 1] and powers of the same variable.
[[nodiscard]] RationalPoly chebyshev_to_powers(const RationalPoly& series, Context& context);
[[nodiscard]] RationalPoly powers_to_chebyshev(const RationalPoly& p, Context& context);

/// The Laurent form of a series of degree n: the sum of a_k (z^(n+k) + z^(n-k)).
[[nodiscard]] GaussianPoly to_laurent(const GaussianPoly& series);
/// The series that equals laurent / z^n, for a palindromic `laurent` of degree 2n.
[[nodiscard]] GaussianPoly from_laurent(const GaussianPoly& laurent);

/// The map x = centre + half_width y, from y in [-1, 1] to x in the domain.
struct Stretch {
  explicit Stretch(const Interval& domain)
      : centre((domain.low + domain.high) / 2), half_width((domain.high - domain.low) / 2) {}

  mpq_class centre;
  mpq_class half_width;
};

/// Returns the domain with its ends in lowest terms. Throws InputError unless they are finite, and
/// low < high.
[[nodiscard]] Interval checked_domain(Interval domain);

}  // namespace tridroot::detail
