#include "arith/number_text.hpp"

#include <array>
#include <charconv>

#include "arith/gaussian.hpp"
#include "arith/rounding.hpp"

namespace tridroot::detail {
namespace {

std::string real_text(const Wide& x, int digits) {
  if (x.is_zero()) return "0";
  if (!x.is_finite()) return "infinite";
  const long exponent = decimal_exponent(x) - digits + 1;
  RealBall scaled;
  arb_ui_pow_ui(scaled, 10, static_cast<ulong>(std::abs(exponent)), 2 * FLINT_BITS);
  if (exponent > 0) arb_inv(scaled, scaled, 2 * FLINT_BITS);
  arb_mul_arf(scaled, scaled, re(to_point(x)), 2 * FLINT_BITS);
  Integer significand;
  arf_get_fmpz(significand, arb_midref(scaled), ARF_RND_NEAR);
  if (exponent <= 0) return Decimal(to_mpz(significand), exponent).str();
  // Trailing zeros would look significant, so a large number gets an exponent.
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

std::string exact_text(const mpq_class& x) {
  const std::optional<Decimal> decimal = exact_decimal(x);
  return decimal ? decimal->str() : x.get_str();
}

std::string end_text(const mpq_class& end) {
  if (Interval::is_infinite(end)) return end.get_num() < 0 ? "-inf" : "inf";
  return exact_text(end);
}

std::string hex_text(double x) {
  std::array<char, 32> buffer{};
  char* end = std::to_chars(buffer.begin(), buffer.end(), std::abs(x), std::chars_format::hex).ptr;
  return std::string(std::signbit(x) ? "-" : "")
      .append(std::isfinite(x) ? "0x" : "")
      .append(buffer.data(), end);
}

}  // namespace tridroot::detail
