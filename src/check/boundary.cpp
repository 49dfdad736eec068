#include "check/boundary.hpp"

namespace tridroot::check {
namespace {

/// The GCD G is costly, so a root is first sharpened this many times, in case it is only near the boundary.
constexpr int sharpenings_first = 2;

int sign_of(const RealBall& x) { return arb_is_positive(x) - arb_is_negative(x); }

/// Re z - level, Im z - level or |z| - 1.
RealBall offset_from(const Ball& z, Boundary boundary, const mpq_class& level, slong precision) {
  RealBall x(boundary == Boundary::vertical ? acb_realref(z) : acb_imagref(z));
  if (boundary == Boundary::circle) acb_abs(x, z, precision);
  arb_sub(x, x, to_ball(boundary == Boundary::circle ? mpq_class(1) : level, precision), precision);
  return x;
}

/// Encloses the parameter t of every boundary point z(t) in the ball z. On the circle, t = Im(-2 / (z + 1)).
RealBall parameter(Ball z, Boundary boundary, slong precision) {
  if (boundary == Boundary::circle) {
    acb_add_ui(z, z, 1, precision);
    acb_inv(z, z, precision);
    acb_mul_si(z, z, -2, precision);
  }
  return RealBall(boundary == Boundary::horizontal ? acb_realref(z) : acb_imagref(z));
}

/// The point z(t) of the boundary.
Ball point_at(const RealBall& t, Boundary boundary, const mpq_class& level, slong precision) {
  Ball z;
  if (boundary == Boundary::vertical) acb_set_arb_arb(z, to_ball(level, precision), t);
  if (boundary == Boundary::horizontal) acb_set_arb_arb(z, t, to_ball(level, precision));
  if (boundary == Boundary::circle) {
    acb_one(z);
    arb_neg(acb_imagref(z), t);
    acb_inv(z, z, precision);
    acb_mul_2exp_si(z, z, 1);
    acb_sub_ui(z, z, 1, precision);
  }
  return z;
}

}  // namespace

const FractionPoly& BoundaryProver::gcd_along(const Factor& factor, Boundary boundary,
                                              const mpq_class& level) {
  const auto [place, is_new] = gcds_.try_emplace({&factor, boundary, level});
  if (!is_new) return place->second;
  Poly along;
  if (boundary == Boundary::circle) {
    // Reversing the coefficients of f(2u - 1) gives w^n f(2 / w - 1), and w = 1 - it then gives w^n f(z(t)).
    along = compose(factor.f, linear({-1, 0}, {2, 0}), watch_);
    for (FractionPoly* part : {&along.re, &along.im}) fmpq_poly_reverse(*part, *part, factor.f.degree() + 1);
    along = compose(along, linear({1, 0}, {0, -1}), watch_);
  } else {
    const Poly z = boundary == Boundary::vertical ? linear({level, 0}, {0, 1}) : linear({0, level}, {1, 0});
    along = compose(factor.f, z, watch_);
  }
  fmpq_poly_gcd(place->second, along.re, along.im);
  return place->second;
}

bool BoundaryProver::is_proved_on(const ProvedRoot& root, Boundary boundary, const mpq_class& level) {
  const slong precision = 2 * root.precision();
  RealBall t = parameter(root.ball(), boundary, precision);
  // Double the interval, so that the root is well inside it and G has a clear sign at each end.
  mag_mul_2exp_si(arb_radref(t), arb_radref(t), 1);
  if (arb_is_finite(t) == 0) return false;
  RealBall low;
  RealBall high;
  arb_get_interval_arf(arb_midref(low), arb_midref(high), t, precision);
  arb_union(t, low, high, precision);
  if (!root.covers(point_at(t, boundary, level, precision))) return false;
  detail::RealBallPoly g;
  arb_poly_set_fmpq_poly(g, gcd_along(*root.factor, boundary, level), precision);
  for (RealBall* end : {&low, &high}) arb_poly_evaluate(*end, g, *end, precision);
  return sign_of(low) * sign_of(high) < 0;
}

int BoundaryProver::side(ProvedRoot& root, Boundary boundary, const mpq_class& level) {
  if (const auto& z = root.exact) {
    if (boundary == Boundary::circle) return sgn(z->re * z->re + z->im * z->im - 1);
    return sgn((boundary == Boundary::vertical ? z->re : z->im) - level);
  }
  // A disc that is its own conjugate, and holds one root of a real factor, holds a real root. That root has
  // no exact value and so is irrational, which keeps it off every vertical boundary and off the circle.
  const bool real = root.claim.real && root.factor->f.is_real();
  if (real && boundary == Boundary::horizontal) return -sgn(level);
  for (int count = 0;; ++count, root.sharpen()) {  // `sharpen` throws at the limit on precision
    if (const int sign = sign_of(offset_from(root.ball(), boundary, level, root.precision()))) return sign;
    if (!real && count >= sharpenings_first && is_proved_on(root, boundary, level)) return 0;
  }
}

}  // namespace tridroot::check
