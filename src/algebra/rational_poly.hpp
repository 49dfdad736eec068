// Polynomials over Q(i). Whatever makes one larger checks the size limits first.
#pragma once

#include <span>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "tridroot/polynomial.hpp"

namespace tridroot::detail {

/// numerator / denominator, in lowest terms, with denominator > 0.
struct RationalPoly {
  GaussianPoly numerator;
  Integer denominator = integer(1);

  [[nodiscard]] slong degree() const { return numerator.degree(); }
  [[nodiscard]] GaussianRational coefficient(slong k) const {
    return {to_mpq(numerator.re_at(k), denominator), to_mpq(numerator.im_at(k), denominator)};
  }
};

/// From coefficients in lowest terms, constant term first.
[[nodiscard]] RationalPoly from_fractions(std::span<const GaussianFraction> ascending);
[[nodiscard]] RationalPoly from_coefficients(const std::vector<GaussianRational>& ascending);
/// A primitive polynomial divided by its leading coefficient.
[[nodiscard]] RationalPoly monic(GaussianPoly p);

[[nodiscard]] RationalPoly operator+(const RationalPoly& a, const RationalPoly& b);
[[nodiscard]] RationalPoly operator-(const RationalPoly& a, const RationalPoly& b);
[[nodiscard]] RationalPoly operator*(const RationalPoly& a, const RationalPoly& b);
[[nodiscard]] RationalPoly power(const RationalPoly& base, ulong exponent);

/// The way between the public Polynomial and what it holds.
struct PolynomialAccess {
  [[nodiscard]] static const RationalPoly& value(const Polynomial& p);
  [[nodiscard]] static Polynomial wrap(RationalPoly value);
};

/// The primitive form of p. Throws InputError if p is zero.
[[nodiscard]] GaussianPoly primitive(const Polynomial& p);

}  // namespace tridroot::detail
