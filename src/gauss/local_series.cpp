// docs/guarantee.md, under "Gauss rules", derives each bound in this file.
#include "gauss/local_series.hpp"

#include <algorithm>

#include "arith/point.hpp"

namespace tridroot::detail {
namespace {

/// Arb works with this many bits more than the recurrence did, so that its own roundings hardly show.
constexpr slong series_guard_bits = 24;

Magnitude bound_of(const RealBall& x) {
  Magnitude bound;
  arb_get_mag(bound, x);
  return bound;
}

/// A bound on |a / b|.
Magnitude ratio_bound(const RealBall& a, const RealBall& b) {
  Magnitude ratio;
  arb_get_mag_lower(ratio, b);
  mag_div(ratio, bound_of(a), ratio);
  return ratio;
}

/// Widens x by factor * a * b.
void widen(arb_struct* x, ulong factor, const Magnitude& a, const Magnitude& b) {
  Magnitude error;
  mag_mul(error, a, b);
  mag_mul_ui(error, error, factor);
  arb_add_error_mag(x, error);
}

/// The first `length` Taylor coefficients c_k of f at y, from the first two. f solves
///   sigma f'' + tau f' + lambda_m f = 0,   with tau = a + 1 - d y and lambda_k = k (d + e (k - 1)),
/// where d = a + b + 2 and e = 1 for Jacobi's weight, and d = 1 and e = 0 for Laguerre's. So
///   (k + 1) (k + 2) sigma c_(k+2) = -(k + 1) (tau + k sigma') c_(k+1) - (lambda_m - lambda_k) c_k.
RealBallPoly taylor_series(const Classical& weight, slong m, const Float& point, const RealBall& value,
                           const RealBall& slope, slong length, slong precision) {
  const slong e = weight.b ? 1 : 0;
  const RealBall d = real_ball(weight.b ? mpq_class(weight.a + *weight.b + 2) : 1, precision);
  RealBall y;
  arb_set_arf(y, point);
  const RealBall sigma = weight.sigma(y, precision);
  RealBall rise;  // sigma' = 1 - 2 e y
  arb_one(rise);
  arb_submul_si(rise, y, 2 * e, precision);
  RealBall tau = real_ball(weight.a + 1, precision);  // plus k sigma', as k goes up
  arb_submul(tau, d, y, precision);
  RealBallPoly series;
  arb_poly_fit_length(series, length);
  _arb_poly_set_length(series, length);
  arb_struct* const c = series->coeffs;
  arb_set(c, value);
  arb_set(c + 1, slope);
  RealBall factor;
  for (slong k = 0; k + 2 < length; ++k) {
    arb_add_si(factor, d, e * (m + k - 1), precision);
    arb_mul_si(factor, factor, m - k, precision);
    arb_mul(c + k + 2, factor, c + k, precision);
    arb_mul_si(factor, tau, k + 1, precision);
    arb_addmul(c + k + 2, factor, c + k + 1, precision);
    arb_mul_si(factor, sigma, -(k + 1) * (k + 2), precision);
    arb_div(c + k + 2, c + k + 2, factor, precision);
    arb_add(tau, tau, rise, precision);
  }
  return series;
}

/// An exact point that has about `bits` correct bits of the small root of the series. Each term gains
/// `term_bits` over the one before.
RealBall newton_in_series(const RealBallPoly& series, slong bits, slong term_bits) {
  const slong precision = bits + series_guard_bits;
  RealBall t;
  RealBall value(series->coeffs);
  RealBall slope(series->coeffs + 1);
  if (bits > term_bits) {
    t = newton_in_series(series, (bits + 1) / 2, term_bits);
    _arb_poly_evaluate2(value, slope, series->coeffs, std::min(series->length, 3 + bits / term_bits), t,
                        precision);
  }
  arf_div(arb_midref(value), arb_midref(value), arb_midref(slope), precision, ARF_RND_DOWN);
  arf_sub(arb_midref(t), arb_midref(t), arb_midref(value), precision, ARF_RND_DOWN);
  return t;
}

}  // namespace

Probe probe_of(Float point, DriftedValue value, DriftedValue slope, slong m, slong precision) {
  Probe probe{std::move(point), std::move(value.value), std::move(slope.value), {}, {}, precision};
  mag_max(probe.drift, value.drift, slope.drift);
  mag_mul_ui(probe.reach, probe.drift, static_cast<ulong>(2 * m));
  mag_add(probe.reach, probe.reach, ratio_bound(probe.value, probe.slope));
  return probe;
}

std::optional<RootAndSlope> root_near(const Probe& probe, const Magnitude& crowding, const Classical& weight,
                                      slong m) {
  const slong precision = probe.precision + series_guard_bits;
  const auto share_of = [&](const Magnitude& distance) {
    Magnitude share;
    mag_mul(share, distance, crowding);
    return share;
  };
  if (mag_is_finite(probe.reach) == 0 || mag_cmp_2exp_si(share_of(probe.reach), -2) > 0) return std::nullopt;
  // The true f and f' at the point.
  RealBall slope;
  arb_mul_si(slope, probe.slope, m, precision);
  widen(slope, 20, share_of(probe.drift), bound_of(slope));
  RealBall value = probe.value;
  widen(value, 2, probe.drift, bound_of(slope));
  // The root is within `radius` of the point. There the terms of the series fall by `decay` or faster.
  Magnitude radius = ratio_bound(value, slope);
  mag_mul_2exp_si(radius, radius, 1);
  const Magnitude decay = share_of(radius);
  if (mag_is_finite(radius) == 0 || mag_cmp_2exp_si(decay, -3) > 0) return std::nullopt;
  const slong term_bits = std::clamp<slong>(-top_exponent(decay), 1, precision);
  const slong length = std::min(m + 1, 2 + probe.precision / term_bits);
  const RealBallPoly series = taylor_series(weight, m, probe.point, value, slope, length, precision);
  Magnitude tail;  // The rest of the series is below 4 tail radius, and its slope below 4 tail.
  if (length <= m) mag_pow_ui(tail, decay, static_cast<ulong>(length - 1));
  mag_mul(tail, tail, bound_of(slope));

  RealBall t = newton_in_series(series, top_exponent(radius) - top_exponent(probe.drift), term_bits);
  if (arb_is_finite(t) == 0 || mag_cmp(bound_of(t), radius) > 0) return std::nullopt;
  // Within the radius, f' keeps half of its size. So the root is within 2 |f / f'| of t.
  RealBall residual;
  _arb_poly_evaluate(residual, series->coeffs, length, t, precision);
  widen(residual, 4, tail, radius);
  mag_mul_2exp_si(arb_radref(t), ratio_bound(residual, slope), 1);
  RootAndSlope found;
  arb_add_arf(found.root, t, probe.point, precision);
  _arb_poly_evaluate2(residual, found.slope, series->coeffs, length, t, precision);
  mag_mul_2exp_si(tail, tail, 2);
  arb_add_error_mag(found.slope, tail);
  return found;
}

}  // namespace tridroot::detail
