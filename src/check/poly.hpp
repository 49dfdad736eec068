// Exact polynomials over Q(i), each held as two FLINT polynomials over Q.
#pragma once

#include <map>

#include "check/check.hpp"
#include "owners/owners.hpp"

namespace tridroot::check {

using detail::Ball;
using detail::BallPoly;
using detail::FractionPoly;
using detail::Integer;
using detail::Magnitude;
using detail::Rational;
using detail::RealBall;

/// The polynomial re(x) + i im(x).
struct Poly {
  FractionPoly re;
  FractionPoly im;

  /// The zero polynomial has degree -1.
  [[nodiscard]] slong degree() const { return std::max(fmpq_poly_degree(re), fmpq_poly_degree(im)); }
  [[nodiscard]] bool is_real() const { return fmpq_poly_is_zero(im) != 0; }
  [[nodiscard]] GaussianRational coefficient(slong k) const;
};

/// The polynomial a + b x.
[[nodiscard]] Poly linear(const GaussianRational& a, const GaussianRational& b = {});
[[nodiscard]] Poly operator+(Poly a, const Poly& b);
[[nodiscard]] Poly operator-(Poly a, const Poly& b);
[[nodiscard]] Poly operator*(const Poly& a, const Poly& b);
/// The polynomial f(g(x)).
[[nodiscard]] Poly compose(const Poly& f, const Poly& g, const Watch& watch);
/// f divided by its leading coefficient. f must not be zero.
[[nodiscard]] Poly monic(const Poly& f);
[[nodiscard]] bool vanishes_at(const Poly& f, const GaussianRational& z);

/// A constant multiple of the input, in powers of x.
[[nodiscard]] Poly in_powers(const AnyPolynomial& input, const Watch& watch);

/// The square-free factors of p: for each m that occurs, the one whose roots have multiplicity m in p.
[[nodiscard]] std::map<long, Poly> by_multiplicity(const Poly& p, const Watch& watch);

[[nodiscard]] mpq_class fraction_of(const fmpq* x);
[[nodiscard]] RealBall to_ball(const mpq_class& x, slong precision);
[[nodiscard]] Ball to_ball(const GaussianRational& z, slong precision);

}  // namespace tridroot::check
