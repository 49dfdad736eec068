#include "arith/rounding.hpp"

#include <array>
#include <charconv>
#include <limits>
#include <numbers>

#include "arith/gaussian.hpp"

namespace tridroot::detail {
namespace {

/// Rounds x to the nearest integer, with ties to even.
mpz_class nearest_integer(const mpq_class& x) {
  mpz_class whole;
  mpz_class rest;
  mpz_fdiv_qr(whole.get_mpz_t(), rest.get_mpz_t(), x.get_num_mpz_t(), x.get_den_mpz_t());
  const int past_half = cmp(2 * rest, x.get_den());
  if (past_half > 0 || (past_half == 0 && mpz_tstbit(whole.get_mpz_t(), 0) != 0)) ++whole;
  return whole;
}

mpq_class times_power_of_two(const mpq_class& x, long exponent) {
  return exponent < 0 ? mpq_class(x >> static_cast<ulong>(-exponent)) : x << static_cast<ulong>(exponent);
}

}  // namespace

double nearest_double(const mpq_class& x) {
  using Limits = std::numeric_limits<double>;
  if (x == 0) return 0;
  const mpq_class size = abs(x);
  long top = static_cast<long>(mpz_sizeinbase(x.get_num_mpz_t(), 2)) -
             static_cast<long>(mpz_sizeinbase(x.get_den_mpz_t(), 2));
  if (times_power_of_two(size, -top) >= 1) ++top;  // now 2^(top - 1) <= size < 2^top
  const long ulp = std::max<long>(top, Limits::min_exponent) - Limits::digits;
  return std::copysign(scale(nearest_integer(times_power_of_two(size, -ulp)).get_d(), ulp), sgn(x));
}

std::optional<Decimal> exact_decimal(const mpq_class& x) {
  const ulong twos = mpz_scan1(x.get_den_mpz_t(), 0);
  mpz_class rest = x.get_den() >> twos;
  const ulong fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  if (rest != 1) return std::nullopt;
  return nearest_decimal(x, -static_cast<long>(std::max(twos, fives)));
}

long decimal_exponent(const Wide& z) {
  return std::lround(std::floor(z.log2_modulus() * std::numbers::ln2 / std::numbers::ln10));
}

Decimal nearest_decimal(const mpq_class& x, long exponent) {
  return {nearest_integer(x * Decimal(1, -exponent).to_rational()), exponent};
}

Decimal decimal_above(const Magnitude& x, long digits) {
  if (mag_is_zero(x) != 0) return {};
  const long exponent = decimal_exponent(to_wide(x)) - digits + 1;
  Float value;
  arf_set_mag(value, x);
  const mpq_class scaled = to_mpq(value) * Decimal(1, -exponent).to_rational();
  mpz_class ceiling;
  mpz_cdiv_q(ceiling.get_mpz_t(), scaled.get_num_mpz_t(), scaled.get_den_mpz_t());
  return {ceiling, exponent};
}

Decimal shortest_decimal(double x) {
  std::array<char, 32> buffer{};
  const std::string text(buffer.data(),
                         std::to_chars(buffer.begin(), buffer.end(), x, std::chars_format::scientific).ptr);
  std::string digits = text.substr(0, text.find('e'));
  const long places = std::max<long>(std::ssize(digits) - (text[0] == '-' ? 3 : 2), 0);
  std::erase(digits, '.');
  return {mpz_class(digits, 10), std::stol(text.substr(text.find('e') + 1)) - places};
}

}  // namespace tridroot::detail
