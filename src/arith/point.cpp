#include "arith/point.hpp"

#include <utility>

namespace tridroot::detail {
namespace {

/// Covers the three roundings of a modulus taken in double.
constexpr double modulus_slack = 4 * unit_roundoff;

std::int64_t top_exponent(const arf_struct* x) {
  return arf_is_special(x) != 0 ? Wide::zero_exponent : fmpz_get_si(ARF_EXPREF(x));
}

/// Returns x / 2^unit as high + low. The first 53 bits of x are taken exactly and the next 64 are rounded to
/// double; a fast two-sum then makes |low| <= u |high|.
std::pair<double, double> split(const arf_struct* x, std::int64_t unit) {
  if (arf_is_special(x) != 0) return {0, 0};
  const ulong* limbs = nullptr;
  slong size = 0;
  ARF_GET_MPN_READONLY(limbs, size, x);
  const ulong top = limbs[size - 1];
  const ulong next = size > 1 ? limbs[size - 2] : 0;
  const auto head = static_cast<double>(top >> 11);
  const double tail = static_cast<double>((top << 53) | (next >> 11)) * 0x1p-64;
  const double high = head + tail;
  const double low = tail - (high - head);
  const double sign = ARF_SGNBIT(x) != 0 ? -1 : 1;
  const std::int64_t shift = top_exponent(x) - 53 - unit;
  return {sign * scale(high, shift), sign * scale(low, shift)};
}

}  // namespace

std::int64_t top_exponent(const acb_struct* z) { return std::max(top_exponent(re(z)), top_exponent(im(z))); }

std::int64_t top_exponent(const mag_struct* x) {
  if (mag_is_inf(x) != 0) return -Wide::zero_exponent;
  return mag_is_zero(x) != 0 ? Wide::zero_exponent : fmpz_get_si(MAG_EXPREF(x));
}

DoubleDouble to_double_double(const acb_struct* z, std::int64_t unit) {
  const auto [re_high, re_low] = split(re(z), unit);
  const auto [im_high, im_low] = split(im(z), unit);
  return {{re_high, im_high}, {re_low, im_low}};
}

Wide to_wide(const acb_struct* z) {
  const std::int64_t unit = top_exponent(z);
  return Wide(to_double_double(z, unit).high, unit);
}

Wide to_wide(const fmpz* real, const fmpz* imaginary) {
  Point z;
  arf_set_round_fmpz(re(z), real, FLINT_BITS, ARF_RND_DOWN);
  arf_set_round_fmpz(im(z), imaginary, FLINT_BITS, ARF_RND_DOWN);
  return to_wide(z);
}

Wide to_wide(const mag_struct* x) {
  if (mag_is_inf(x) != 0) return Wide(HUGE_VAL);
  return Wide(static_cast<double>(MAG_MAN(x)), top_exponent(x) - MAG_BITS);
}

Point to_point(const Wide& z) {
  Point result;
  if (z.is_zero()) return result;
  acb_set_d_d(result, z.mantissa().real(), z.mantissa().imag());
  acb_mul_2exp_si(result, result, z.exponent());
  return result;
}

Point to_point(const DoubleDouble& z) {
  Point sum;
  Point low;
  acb_set_d_d(sum, z.high.real(), z.high.imag());
  acb_set_d_d(low, z.low.real(), z.low.imag());
  acb_add(sum, sum, low, ARF_PREC_EXACT);
  return sum;
}

Point to_double_point(const Wide& z) {
  const auto round = [](double x) { return std::nearbyint(x * 0x1p52) * 0x1p-52; };
  return to_point(Wide({round(z.mantissa().real()), round(z.mantissa().imag())}, z.exponent()));
}

Point operator+(const Point& z, const Wide& step) {
  Point sum = to_point(step);
  arf_add(re(sum), re(sum), re(z), ARF_PREC_EXACT, ARF_RND_DOWN);
  arf_add(im(sum), im(sum), im(z), ARF_PREC_EXACT, ARF_RND_DOWN);
  return sum;
}

Magnitude upper_modulus(const Wide& z) {
  Magnitude bound;
  if (!z.is_finite()) {
    mag_inf(bound);
  } else if (!z.is_zero()) {
    mag_set_d(bound, std::sqrt(std::norm(z.mantissa())) * (1 + modulus_slack));
    mag_mul_2exp_si(bound, bound, z.exponent());
  }
  return bound;
}

Magnitude lower_modulus(const Wide& z) {
  Magnitude bound;
  if (z.is_finite() && !z.is_zero()) {
    mag_set_d_lower(bound, std::sqrt(std::norm(z.mantissa())) * (1 - modulus_slack));
    mag_mul_2exp_si(bound, bound, z.exponent());
  }
  return bound;
}

Wide difference(const acb_struct* a, const acb_struct* b) {
  Point d;
  arf_sub(re(d), re(a), re(b), FLINT_BITS, ARF_RND_DOWN);
  arf_sub(im(d), im(a), im(b), FLINT_BITS, ARF_RND_DOWN);
  return to_wide(d);
}

void round_point(acb_struct* z, slong bits) {
  const std::int64_t quantum = top_exponent(z) - bits;
  for (arb_struct* part : {acb_realref(z), acb_imagref(z)}) {
    arf_struct* x = arb_midref(part);
    const std::int64_t kept = top_exponent(x) - quantum;
    if (kept < 2) {
      arf_zero(x);
    } else {
      arf_set_round(x, x, kept, ARF_RND_NEAR);
    }
    mag_zero(arb_radref(part));
  }
}

Ball to_ball(const Disc& disc) {
  Ball z = disc.centre;
  acb_add_error_mag(z, disc.radius);
  return z;
}

Disc to_disc(const acb_struct* z) {
  Disc disc;
  acb_get_mid(disc.centre, z);
  mag_add(disc.radius, arb_radref(acb_realref(z)), arb_radref(acb_imagref(z)));
  return disc;
}

Disc conjugate(Disc disc) {
  acb_conj(disc.centre, disc.centre);
  return disc;
}

Magnitude clearance(const Disc& inner, const Disc& outer) {
  Magnitude reach = upper_modulus(difference(inner.centre, outer.centre) * (1 + modulus_slack));
  mag_add(reach, reach, inner.radius);
  mag_sub_lower(reach, outer.radius, reach);
  return reach;
}

}  // namespace tridroot::detail
