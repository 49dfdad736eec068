#include "io/number_text.hpp"

#include <numbers>

#include "arith/gaussian.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {
namespace {

std::string real_text(const Wide& x, int digits) {
  if (x.is_zero()) return "0";
  if (!x.is_finite()) return "infinite";
  const auto exponent =
      std::lround(std::floor(x.log2_modulus() * std::numbers::ln2 / std::numbers::ln10)) - digits + 1;
  RealBall scaled;
  arb_ui_pow_ui(scaled, 10, static_cast<ulong>(std::abs(exponent)), 2 * FLINT_BITS);
  if (exponent > 0) arb_inv(scaled, scaled, 2 * FLINT_BITS);
  arb_mul_arf(scaled, scaled, re(to_point(x)), 2 * FLINT_BITS);
  Integer significand;
  arf_get_fmpz(significand, arb_midref(scaled), ARF_RND_NEAR);
  if (exponent <= 0) return Decimal(to_mpz(significand), exponent).str();
  // Zeros after the digits would pass for digits.
  const std::string whole = to_mpz(significand).get_str();
  const auto places = std::ssize(whole) - (whole[0] == '-' ? 2 : 1);
  return Decimal(to_mpz(significand), -places).str() + "e" + std::to_string(exponent + places);
}

}  // namespace

std::string approximate_text(const Wide& z, int digits) {
  const Wide real(z.mantissa().real(), z.exponent());
  const Wide imaginary(z.mantissa().imag(), z.exponent());
  if (imaginary.is_zero()) return real_text(real, digits);
  const std::string second = real_text(imaginary, digits) + "i";
  return real.is_zero() ? second : real_text(real, digits) + (second[0] == '-' ? "" : "+") + second;
}

}  // namespace tridroot::detail
