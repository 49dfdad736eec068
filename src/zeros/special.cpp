#include "zeros/special.hpp"

#include <array>
#include <vector>

namespace tridroot::detail {
namespace {

using Series = RealBallPoly;

Series undefined() {
  RealBall nan;
  arb_indeterminate(nan);
  return constant_series(nan);
}

Series by_arb(void (*series_function)(arb_poly_struct*, const arb_poly_struct*, slong, slong),
              const Series& u, Order order) {
  Series out;
  series_function(out, u, order.length, order.precision);
  return out;
}

Series quotient(const Series& a, const Series& b, Order order) {
  if (arb_contains_zero(term(b, 0)) != 0) return undefined();
  Series out;
  arb_poly_div_series(out, a, b, order.length, order.precision);
  return out;
}

RealBall fraction(slong numerator, ulong denominator, slong precision) {
  RealBall x;
  arb_set_si(x, numerator);
  arb_div_ui(x, x, denominator, precision);
  return x;
}

/// The series of f(u), for an inverse function with f'(u) = (constant + sign u^2)^(-halves / 2):
///   f(u) = value(u_0) + integral of f'(u) u'.
Series by_integral(void (*value)(arb_struct*, const arb_struct*, slong), slong constant, slong sign,
                   slong halves, const Series& u, Order order) {
  Series base;
  arb_poly_mullow(base, u, u, order.length, order.precision);
  if (sign < 0) arb_poly_neg(base, base);
  arb_poly_add_si(base, base, constant, order.precision);
  if (arb_is_positive(term(base, 0)) == 0) return undefined();
  Series out;
  arb_poly_derivative(out, u, order.precision);
  arb_poly_mullow(out, out, raise(base, fraction(-halves, 2, order.precision), order), order.length - 1,
                  order.precision);
  arb_poly_integral(out, out, order.precision);
  RealBall first;
  value(first, term(u, 0), order.precision);
  arb_poly_set_coeff_arb(out, 0, first);
  return out;
}

/// The series of f(u) for an even or odd f that is not analytic at 0. `positive` computes it for u > 0.
template <class Positive>
Series by_symmetry(Series u, bool even, const Positive& positive) {
  if (arb_contains_zero(term(u, 0)) != 0) return undefined();
  if (arb_is_positive(term(u, 0)) != 0) return positive(u);
  arb_poly_neg(u, u);
  u = positive(u);
  if (!even) arb_poly_neg(u, u);
  return u;
}

/// Encloses J_nu on the ball x.
RealBall bessel_value(const RealBall& nu, const RealBall& x, slong precision) {
  // Arb sums the power series until |x| is about the precision, and that loses about 1.45 |x| bits to
  // cancellation. So the precision is doubled.
  RealBall direct;
  RealBall centred;
  arb_hypgeom_bessel_j(direct, nu, x, 2 * precision);
  // On a wide ball the direct enclosure is far too wide, so also try J_nu(x) = J_nu(midpoint) +- 2 radius.
  // That needs |J_nu'| = |J_(nu - 1) - J_(nu + 1)| / 2 < 2. It holds for a whole order, where |J| <= 1, and
  // for x > |nu| + 2, where Schlaefli's integral gives |J| < 2 for both neighbouring orders.
  arb_abs(centred, nu);
  arb_add_ui(centred, centred, 2, precision);
  if (arb_is_exact(x) != 0 || (arb_is_int(nu) == 0 && arb_gt(x, centred) == 0)) return direct;
  arb_get_mid_arb(centred, x);
  arb_hypgeom_bessel_j(centred, nu, centred, 2 * precision);
  for (int twice = 0; twice < 2; ++twice) arb_add_error_mag(centred, arb_radref(x));
  return arb_is_finite(direct) != 0 && mag_cmp(arb_radref(direct), arb_radref(centred)) < 0 ? direct
                                                                                            : centred;
}

/// The series of J_nu(u), by repeated use of J_nu' = (J_(nu - 1) - J_(nu + 1)) / 2.
Series bessel(const RealBall& nu, Series u, Order order) {
  const RealBall x = term(u, 0);
  if (arb_is_int(nu) == 0 && arb_is_positive(x) == 0) return undefined();
  std::vector<RealBall> row;
  RealBall shifted;
  for (slong j = 1 - order.length; j < order.length; ++j) {
    arb_add_si(shifted, nu, j, order.precision);
    row.push_back(bessel_value(shifted, x, order.precision));
  }
  Series taylor;
  // At step k, `row` holds the k-th derivatives over k! for a run of consecutive orders centred on nu.
  for (slong k = 0; k < order.length; ++k) {
    arb_poly_set_coeff_arb(taylor, k, row[row.size() / 2]);
    for (std::size_t j = 0; j + 2 < row.size(); ++j) {
      arb_sub(row[j], row[j], row[j + 2], order.precision);
      arb_div_si(row[j], row[j], 2 * (k + 1), order.precision);
    }
    if (row.size() > 1) row.resize(row.size() - 2);
  }
  arb_poly_set_coeff_si(u, 0, 0);
  Series out;
  arb_poly_compose_series(out, taylor, u, order.length, order.precision);
  return out;
}

/// The part of `apply` for functions of which Arb has no series, or one that does not check the domain.
Series apply_other(Function f, const Series& u, const RealBall& parameter, Order order) {
  const auto of = [&](Function g) { return apply(g, u, parameter, order); };
  switch (f) {
    case Function::abs:
      return by_symmetry(u, true, [](const Series& v) { return v; });
    case Function::sqrt:
      return raise(u, fraction(1, 2, order.precision), order);
    case Function::cbrt:
      return by_symmetry(u, false,
                         [&](const Series& v) { return raise(v, fraction(1, 3, order.precision), order); });
    case Function::log:
      return arb_is_positive(term(u, 0)) != 0 ? by_arb(arb_poly_log_series, u, order) : undefined();
    case Function::log10:
      return quotient(
          of(Function::log),
          apply(Function::log, constant_series(fraction(10, 1, order.precision)), parameter, order), order);
    case Function::tan:
      return quotient(of(Function::sin), of(Function::cos), order);
    case Function::cot:
      return quotient(of(Function::cos), of(Function::sin), order);
    case Function::coth:
      return quotient(constant_series(fraction(1, 1, order.precision)), of(Function::tanh), order);
    case Function::asin:
      return by_integral(arb_asin, 1, -1, 1, u, order);
    case Function::atan:
      return by_integral(arb_atan, 1, 1, 2, u, order);
    case Function::asinh:
      return by_integral(arb_asinh, 1, 1, 1, u, order);
    case Function::acosh:
      return by_integral(arb_acosh, -1, 1, 1, u, order);
    case Function::atanh:
      return by_integral(arb_atanh, 1, -1, 2, u, order);
    default:
      return bessel(parameter, u, order);
  }
}

/// The series t = tanh(u), term by term from t' = (1 - t^2) u'. Unlike sinh / cosh, this cannot overflow.
Series hyperbolic_tangent(const Series& u, Order order) {
  Series t;
  Series u_prime;
  Series next;
  RealBall value;
  arb_poly_derivative(u_prime, u, order.precision);
  arb_tanh(value, term(u, 0), order.precision);
  arb_poly_set_coeff_arb(t, 0, value);
  for (slong k = 1; k < order.length; ++k) {
    // t_k is term k - 1 of (t^2 - 1) u_prime, divided by -k.
    arb_poly_mullow(next, t, t, k, order.precision);
    arb_poly_add_si(next, next, -1, order.precision);
    arb_poly_mullow(next, next, u_prime, k, order.precision);
    arb_div_si(value, term(next, k - 1), -k, order.precision);
    arb_poly_set_coeff_arb(t, k, value);
  }
  return t;
}

/// Encloses a monotone function on the part of u within its domain [low, high], by its values at the two
/// ends.
template <class Value>
RealBall between_ends(const RealBall& u, double low, double high, slong precision, const Value& value) {
  std::array<RealBall, 2> ends;
  arb_get_interval_arf(arb_midref(ends[0]), arb_midref(ends[1]), u, precision);
  if (arf_cmp_d(arb_midref(ends[0]), low) < 0) arb_set_d(ends[0], low);
  if (arf_cmp_d(arb_midref(ends[1]), high) > 0) arb_set_d(ends[1], high);
  for (RealBall& end : ends) value(end, end, precision);
  arb_union(ends[0], ends[0], ends[1], precision);
  return ends[0];
}

}  // namespace

RealBall term(const Series& series, slong k) {
  return k < series->length ? RealBall(series->coeffs + k) : RealBall();
}

Series constant_series(const RealBall& value) {
  Series series;
  arb_poly_set_coeff_arb(series, 0, value);
  return series;
}

bool is_finite(const Series& series) { return _arb_vec_is_finite(series->coeffs, series->length) != 0; }

Series apply(Function f, const Series& u, const RealBall& parameter, Order order) {
  if (!is_finite(u) || arb_is_finite(parameter) == 0) return undefined();
  switch (f) {
    case Function::exp:
      return by_arb(arb_poly_exp_series, u, order);
    case Function::sin:
      return by_arb(arb_poly_sin_series, u, order);
    case Function::cos:
      return by_arb(arb_poly_cos_series, u, order);
    case Function::sinh:
      return by_arb(arb_poly_sinh_series, u, order);
    case Function::cosh:
      return by_arb(arb_poly_cosh_series, u, order);
    case Function::erf:
      return by_arb(arb_hypgeom_erf_series, u, order);
    case Function::gamma:
      return by_arb(arb_poly_gamma_series, u, order);
    case Function::tanh:
      return hyperbolic_tangent(u, order);
    case Function::acos: {
      // acos' = -asin', so every term but the first is negated.
      Series out = by_integral(arb_acos, 1, -1, 1, u, order);
      if (out->length > 1) _arb_vec_neg(out->coeffs + 1, out->coeffs + 1, out->length - 1);
      return out;
    }
    default:
      return apply_other(f, u, parameter, order);
  }
}

Series raise(const Series& u, const RealBall& exponent, Order order) {
  // A whole exponent below 2^whole_bits is applied by repeated squaring, which allows a negative base.
  constexpr slong whole_bits = 30;
  if (!is_finite(u) || arb_is_finite(exponent) == 0) return undefined();
  Series out;
  if (arb_is_int(exponent) != 0 && arf_cmpabs_2exp_si(arb_midref(exponent), whole_bits) < 0) {
    const slong k = arf_get_si(arb_midref(exponent), ARF_RND_DOWN);
    const Series base = k < 0 ? quotient(constant_series(fraction(1, 1, order.precision)), u, order) : u;
    arb_poly_pow_ui_trunc_binexp(out, base, static_cast<ulong>(std::abs(k)), order.length, order.precision);
    return out;
  }
  if (arb_is_positive(term(u, 0)) == 0) return undefined();
  arb_poly_pow_arb_series(out, u, exponent, order.length, order.precision);
  return out;
}

RealBall apply_at_edge(Function f, const RealBall& u, const RealBall& parameter, slong precision) {
  RealBall out = term(apply(f, constant_series(u), parameter, {1, precision}), 0);
  if (arb_is_finite(out) != 0 || arb_is_finite(u) == 0) return out;
  if (f == Function::sqrt) return raise_at_edge(u, fraction(1, 2, precision), precision);
  if (f == Function::asin) return between_ends(u, -1, 1, precision, arb_asin);
  if (f == Function::acos) return between_ends(u, -1, 1, precision, arb_acos);
  if (f == Function::acosh) return between_ends(u, 1, HUGE_VAL, precision, arb_acosh);
  if (f != Function::cbrt && f != Function::abs) return out;
  arb_zero(out);
  // Here u holds 0, so enclose abs(u) in 0 +- max |u|, and cbrt(u) in 0 +- cbrt(max |u|).
  arb_get_mag(arb_radref(out), u);
  if (f == Function::cbrt) mag_root(arb_radref(out), arb_radref(out), 3);
  return out;
}

RealBall raise_at_edge(const RealBall& u, const RealBall& exponent, slong precision) {
  RealBall out = term(raise(constant_series(u), exponent, {1, precision}), 0);
  if (arb_is_finite(out) != 0 || arb_is_finite(u) == 0 || arb_is_positive(exponent) == 0) return out;
  const auto power = [&](arb_struct* y, const arb_struct* x, slong bits) {
    arb_is_zero(x) != 0 ? arb_zero(y) : arb_pow(y, x, exponent, bits);
  };
  if (arb_contains_int(exponent) == 0) return between_ends(u, 0, HUGE_VAL, precision, power);
  // The exponent may be whole, in which case a negative base has a power too, of either sign. So the result
  // is 0 +- (max |u|)^exponent.
  RealBall largest;
  arb_get_abs_ubound_arf(arb_midref(largest), u, precision);
  power(largest, largest, precision);
  arb_zero(out);
  arb_add_error(out, largest);
  return out;
}

}  // namespace tridroot::detail
