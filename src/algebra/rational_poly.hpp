// Polynomials over Q(i). Every operation that can make one larger checks the size limits first.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"
#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

/// numerator / denominator, in lowest terms, with denominator > 0.
struct RationalPoly {
  GaussianPoly numerator;
  Integer denominator = integer(1);

  [[nodiscard]] slong degree() const { return numerator.degree(); }
  [[nodiscard]] GaussianRational coefficient(slong k) const {
    return {to_mpq(numerator.re_at(k), denominator), to_mpq(numerator.im_at(k), denominator)};
  }
  /// coefficient(k).str(), without the cost of GMP for a short real one.
  [[nodiscard]] std::string coefficient_text(slong k) const;
};

/// These build a polynomial from its coefficients, which must be in lowest terms, constant term first.
[[nodiscard]] RationalPoly from_fractions(std::span<const GaussianFraction> ascending);
[[nodiscard]] RationalPoly from_coefficients(const std::vector<GaussianRational>& ascending);
/// A primitive polynomial divided by its leading coefficient.
[[nodiscard]] RationalPoly monic(GaussianPoly p);

[[nodiscard]] RationalPoly operator+(const RationalPoly& a, const RationalPoly& b);
[[nodiscard]] RationalPoly operator-(const RationalPoly& a, const RationalPoly& b);
[[nodiscard]] RationalPoly operator*(const RationalPoly& a, const RationalPoly& b);
[[nodiscard]] RationalPoly power(const RationalPoly& base, ulong exponent);
/// The quotient of a by b, without the remainder. b must not be zero.
[[nodiscard]] RationalPoly whole_part(const RationalPoly& a, const RationalPoly& b);
/// The monic GCD of two polynomials, neither of them zero.
[[nodiscard]] RationalPoly gcd(const RationalPoly& a, const RationalPoly& b, Context& context);
/// p(offset + slope x)
[[nodiscard]] RationalPoly substitute(const RationalPoly& p, const GaussianRational& offset,
                                      const GaussianRational& slope, Context& context);

/// Converts between the public Polynomial and ChebyshevSeries and the RationalPoly that each holds.
struct PolynomialAccess {
  [[nodiscard]] static const RationalPoly& value(const Polynomial& p);
  [[nodiscard]] static Polynomial wrap(RationalPoly value);
  [[nodiscard]] static const RationalPoly& value(const ChebyshevSeries& s) { return value(s.coefficients_); }
  [[nodiscard]] static ChebyshevSeries wrap(RationalPoly series, const Interval& domain) {
    return {wrap(std::move(series)), domain};
  }
};

/// The coefficients of p in its own basis, whether that is powers or Chebyshev polynomials.
[[nodiscard]] const RationalPoly& coefficients_of(const AnyPolynomial& p);

/// Throws InputError if `degree` is negative, as that of the zero polynomial is.
void require_non_zero(long degree);
/// The primitive form of p. Throws InputError if p is zero.
[[nodiscard]] GaussianPoly primitive(const Polynomial& p);

}  // namespace tridroot::detail
