// Models in whole numbers: the exact one, and the step from a model to that on half its disc.
#include "evaluate/model.hpp"

#include <array>

#include "arith/limits.hpp"

namespace tridroot::detail {
namespace {

/// The unit of a model is kept this many bits below the share of its error that falls on one coefficient, so
/// the error grows by only a few percent in a step.
constexpr slong error_margin_bits = 8;

/// Multiplies coefficient k by 2^(first + k step) base^(k exponent), and rounds towards zero. The exponent is
/// 1 or -1.
void scale_coefficients(GaussianPoly& p, slong first, slong step, ulong base = 1, int exponent = 1) {
  for (IntegerPoly* part : {&p.re, &p.im}) {
    Integer power = integer(1);
    for (slong k = 0; k < (*part)->length; ++k, fmpz_mul_ui(power, power, base)) {
      fmpz* const c = (*part)->coeffs + k;
      const slong shift = first + k * step;
      if (base != 1 && exponent > 0) fmpz_mul(c, c, power);
      shift >= 0 ? fmpz_mul_2exp(c, c, static_cast<ulong>(shift))
                 : fmpz_tdiv_q_2exp(c, c, static_cast<ulong>(-shift));
      if (base != 1 && exponent < 0) fmpz_tdiv_q(c, c, power);  // Two cuts in a row are as one.
    }
    _fmpz_poly_normalise(*part);
  }
}

/// p(x) becomes p(i x), `turns` times over.
void turn(GaussianPoly& p, slong turns) {
  const slong length = p.degree() + 1;
  for (IntegerPoly* part : {&p.re, &p.im}) {
    fmpz_poly_fit_length(*part, length);
    _fmpz_vec_zero((*part)->coeffs + (*part)->length, length - (*part)->length);
    _fmpz_poly_set_length(*part, length);
  }
  for (slong k = 0; k < length; ++k) {
    for (slong count = k * turns % 4; count > 0; --count) {
      fmpz_swap(p.re->coeffs + k, p.im->coeffs + k);
      fmpz_neg(p.re->coeffs + k, p.re->coeffs + k);
    }
  }
  for (IntegerPoly* part : {&p.re, &p.im}) _fmpz_poly_normalise(*part);
}

/// p(x) becomes p(x + 1) or p(x - 1), by the sign of `towards`.
void shift_by_one(GaussianPoly& p, int towards) {
  for (IntegerPoly* part : {&p.re, &p.im})
    fmpz_poly_taylor_shift(*part, *part, integer(towards > 0 ? 1 : -1));
}

/// The bits of the least |q(x)| at a few points from right / 8 to (right + 3) / 8. They are no short
/// fractions, since those are often roots.
slong least_value_bits(const IntegerPoly& q, int right) {
  constexpr ulong place_bits = 22;
  constexpr std::array<slong, 3> places{0x00301, 0xc5d5b, 0x17fcdf};  // in units of 2^-22
  slong least = WORD_MAX;
  for (const slong place : places) {
    Integer sum;
    for (slong k = q->length - 1; k >= 0; --k) {
      fmpz_mul_si(sum, sum, place + right * (slong{1} << (place_bits - 3)));
      fmpz_tdiv_q_2exp(sum, sum, place_bits);
      fmpz_add(sum, sum, q->coeffs + k);
    }
    least = std::min(least, bit_length(sum));
  }
  return least;
}

/// The unit of the new model, as an exponent. Any choice is sound.
slong next_unit(const Model& model, int right, slong guard_bits) {
  const slong length_bits = count_bits(model.q.degree() + 1);
  const slong finest = std::max(top_exponent(model.error) - error_margin_bits, -guard_bits) - length_bits;
  // The values between the points that are tried may be lower, the more so at a high degree.
  const slong guard = guard_bits + model.q.degree() / 8 + length_bits;
  if (!model.q.is_real() || model.q.height() - finest <= guard + FLINT_BITS / 2) return finest;
  return std::max(finest, least_value_bits(model.q.re, right) - guard);
}

}  // namespace

Point Frame::at(const Point& x) const {
  Point z;
  acb_mul_2exp_si(z, x, exponent);
  (direction > 0 ? acb_add : acb_sub)(z, centre, z, ARF_PREC_EXACT);
  return z;
}

Frame zoom(const Frame& frame, Eighths to) {
  Point x;
  acb_set_d_d(x, to.right / 8.0, to.up / 8.0);
  return {frame.at(x), frame.exponent - 1, frame.direction};
}

Model zoom(const Model& model, Eighths to, slong guard_bits) {
  const slong unit = next_unit(model, to.right, guard_bits);
  // The coefficients of (to + x / 2)^k add up to at most 2^(-k fall) in modulus.
  constexpr double fall_slack = 0x1p-20;  // above the rounding of the logarithms, and of their multiples
  const double fall = -std::log2(std::hypot(to.right, to.up) / 8 + 0.5) - fall_slack;
  slong m = model.q.degree();
  for (; m >= 0; --m) {
    const slong bits = std::max(bit_length(model.q.re_at(m)), bit_length(model.q.im_at(m))) + 1;
    if (!model.q.is_zero_at(m) && static_cast<double>(bits - unit) > fall * static_cast<double>(m)) break;
  }
  Model out;
  fmpz_poly_set_trunc(out.q.re, model.q.re, m + 1);
  fmpz_poly_set_trunc(out.q.im, model.q.im, m + 1);
  if (const auto p = static_cast<ulong>(std::abs(to.right)); p != 0) {
    // In units of p / 8, each part of the shift is 1, -1 or 0, so it takes only additions. It magnifies the
    // rounding of coefficient k by up to 2^(k rise), so it is done in a finer unit.
    const double rise = std::log2(8 / static_cast<double>(p)) - fall;
    const auto finer = static_cast<slong>(std::ceil(rise * static_cast<double>(m)));
    scale_coefficients(out.q, finer - unit, -3, p, 1);
    shift_by_one(out.q, to.right);
    if (to.up != 0) {
      turn(out.q, 1);
      shift_by_one(out.q, to.up);
      turn(out.q, 3);
    }
    scale_coefficients(out.q, -finer, 2, p, -1);
  } else {
    scale_coefficients(out.q, -unit, -1);
  }
  // Each coefficient is dropped, for under 1 unit, or rounded twice, for under 3 in all.
  mag_mul_2exp_si(out.error, model.error, -unit);
  mag_add_ui(out.error, out.error, static_cast<ulong>(3 * (model.q.degree() + 1)));
  return out;
}

Model exact_model(const GaussianPoly& f, const Frame& frame) {
  Model out{f, {}};
  scale_coefficients(out.q, std::max<slong>(-frame.exponent, 0) * f.degree(), frame.exponent);
  for (IntegerPoly* part : {&out.q.re, &out.q.im}) {
    for (slong k = 1; frame.direction < 0 && k < (*part)->length; k += 2)
      fmpz_neg((*part)->coeffs + k, (*part)->coeffs + k);
  }
  return out;
}

}  // namespace tridroot::detail
