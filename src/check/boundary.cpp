#include "check/boundary.hpp"

namespace tridroot::check {
namespace {

/// The GCD G is costly, so a root is first sharpened this many times, in case it is only near the boundary.
constexpr int sharpenings_first = 2;

int sign_of(const RealBall& x) { return arb_is_positive(x) - arb_is_negative(x); }

/// Re z - level, Im z - level or |z - centre| - level.
RealBall offset_from(Ball z, const Boundary& boundary, slong precision) {
  RealBall x(boundary.shape == Shape::vertical ? acb_realref(z) : acb_imagref(z));
  if (boundary.shape == Shape::circle) {
    acb_sub(z, z, to_ball(boundary.centre, precision), precision);
    acb_abs(x, z, precision);
  }
  arb_sub(x, x, to_ball(boundary.level, precision), precision);
  return x;
}

/// The point centre - level, which z(t) misses on a circle.
GaussianRational leftmost(const Boundary& circle) {
  return {circle.centre.re - circle.level, circle.centre.im};
}

/// Encloses the parameter t of every boundary point z(t) in the ball z. On a circle,
/// t = Im(-2 level / (z - leftmost)).
RealBall parameter(Ball z, const Boundary& boundary, slong precision) {
  if (boundary.shape == Shape::circle) {
    acb_sub(z, z, to_ball(leftmost(boundary), precision), precision);
    acb_div(z, to_ball(GaussianRational{-2 * boundary.level, 0}, precision), z, precision);
  }
  return RealBall(boundary.shape == Shape::horizontal ? acb_realref(z) : acb_imagref(z));
}

/// The point z(t) of the boundary.
Ball point_at(const RealBall& t, const Boundary& boundary, slong precision) {
  Ball z;
  if (boundary.shape == Shape::vertical) acb_set_arb_arb(z, to_ball(boundary.level, precision), t);
  if (boundary.shape == Shape::horizontal) acb_set_arb_arb(z, t, to_ball(boundary.level, precision));
  if (boundary.shape == Shape::circle) {
    acb_one(z);
    arb_neg(acb_imagref(z), t);
    acb_div(z, to_ball(GaussianRational{2 * boundary.level, 0}, precision), z, precision);
    acb_add(z, z, to_ball(leftmost(boundary), precision), precision);
  }
  return z;
}

}  // namespace

const FractionPoly& BoundaryProver::gcd_along(const Factor& factor, const Boundary& boundary) {
  const auto [place, is_new] = gcds_[&factor].try_emplace(boundary);
  if (!is_new) return place->second;
  const mpq_class& level = boundary.level;
  Poly along;
  if (boundary.shape == Shape::circle) {
    // Reversing the coefficients of f(leftmost + 2 level u) gives w^n f(leftmost + 2 level / w), and
    // w = 1 - it then gives w^n f(z(t)).
    along = compose(factor.f, linear(leftmost(boundary), {2 * level, 0}), watch_);
    for (FractionPoly* part : {&along.re, &along.im}) fmpq_poly_reverse(*part, *part, factor.f.degree() + 1);
    along = compose(along, linear({1, 0}, {0, -1}), watch_);
  } else {
    const Poly z =
        boundary.shape == Shape::vertical ? linear({level, 0}, {0, 1}) : linear({0, level}, {1, 0});
    along = compose(factor.f, z, watch_);
  }
  fmpq_poly_gcd(place->second, along.re, along.im);
  return place->second;
}

bool BoundaryProver::is_proved_on(const ProvedRoot& root, const Boundary& boundary) {
  const slong precision = 2 * root.precision();
  RealBall t = parameter(root.ball(), boundary, precision);
  // Double the interval, so that the root is well inside it and G has a clear sign at each end.
  mag_mul_2exp_si(arb_radref(t), arb_radref(t), 1);
  if (arb_is_finite(t) == 0) return false;
  RealBall low;
  RealBall high;
  arb_get_interval_arf(arb_midref(low), arb_midref(high), t, precision);
  arb_union(t, low, high, precision);
  if (!root.covers(point_at(t, boundary, precision))) return false;
  detail::RealBallPoly g;
  arb_poly_set_fmpq_poly(g, gcd_along(*root.factor, boundary), precision);
  for (RealBall* end : {&low, &high}) arb_poly_evaluate(*end, g, *end, precision);
  return sign_of(low) * sign_of(high) < 0;
}

int BoundaryProver::side(ProvedRoot& root, const Boundary& boundary) {
  const auto& [shape, level, centre] = boundary;
  if (const auto& z = root.exact) {
    if (shape != Shape::circle) return sgn((shape == Shape::vertical ? z->re : z->im) - level);
    const mpq_class x = z->re - centre.re;
    const mpq_class y = z->im - centre.im;
    return sgn(x * x + y * y - level * level);
  }
  // From here on the root is not a Gaussian rational, so it is not the one point of a circle of radius 0.
  if (shape == Shape::circle && level == 0) return 1;
  // A disc that is its own conjugate, and holds one root of a real factor, holds a real root. That is
  // irrational, which keeps it off every vertical boundary, and off every circle with a real centre.
  const bool real = root.claim.real && root.factor->f.is_real();
  if (real && shape == Shape::horizontal) return -sgn(level);
  const bool may_be_on = !real || centre.im != 0;
  for (int count = 0;; ++count, root.sharpen()) {  // `sharpen` throws at the limit on precision
    if (const int sign = sign_of(offset_from(root.ball(), boundary, root.precision()))) return sign;
    if (may_be_on && count >= sharpenings_first && is_proved_on(root, boundary)) return 0;
  }
}

}  // namespace tridroot::check
