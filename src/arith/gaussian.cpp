#include "arith/gaussian.hpp"

#include <algorithm>

#include "arith/limits.hpp"

namespace tridroot::detail {

Integer to_integer(const mpz_class& x) {
  Integer result;
  fmpz_set_mpz(result, x.get_mpz_t());
  return result;
}

mpz_class to_mpz(const fmpz* x) {
  mpz_class result;
  fmpz_get_mpz(result.get_mpz_t(), x);
  return result;
}

mpq_class to_mpq(const fmpz* numerator, const fmpz* denominator) {
  mpq_class result;
  if (fmpz_is_zero(numerator) != 0) return result;
  fmpz_get_mpz(result.get_num_mpz_t(), numerator);
  fmpz_get_mpz(result.get_den_mpz_t(), denominator);
  if (fmpz_is_one(denominator) == 0) result.canonicalize();
  return result;
}

GaussianFraction to_fraction(const fmpq* real, const fmpq* imaginary) {
  if (fmpq_is_zero(imaginary) != 0) return {Integer(fmpq_numref(real)), {}, Integer(fmpq_denref(real))};
  GaussianFraction z;
  fmpz_lcm(z.denominator, fmpq_denref(real), fmpq_denref(imaginary));
  fmpz_divexact(z.re, z.denominator, fmpq_denref(real));
  fmpz_mul(z.re, z.re, fmpq_numref(real));
  fmpz_divexact(z.im, z.denominator, fmpq_denref(imaginary));
  fmpz_mul(z.im, z.im, fmpq_numref(imaginary));
  return z;
}

GaussianFraction to_fraction(const GaussianRational& z) {
  Rational real;
  Rational imaginary;
  fmpq_set_mpq(real, z.re.get_mpq_t());
  fmpq_set_mpq(imaginary, z.im.get_mpq_t());
  return to_fraction(real, imaginary);
}

Ball to_ball(const GaussianRational& z, slong precision) {
  Ball result;
  arb_fmpz_div_fmpz(acb_realref(result), to_integer(z.re.get_num()), to_integer(z.re.get_den()), precision);
  arb_fmpz_div_fmpz(acb_imagref(result), to_integer(z.im.get_num()), to_integer(z.im.get_den()), precision);
  return result;
}

slong bit_length(const GaussianRational& z) {
  const auto bits = [](const mpz_class& x) { return static_cast<slong>(mpz_sizeinbase(x.get_mpz_t(), 2)); };
  return std::max({bits(z.re.get_num()), bits(z.re.get_den()), bits(z.im.get_num()), bits(z.im.get_den())});
}

GaussianRational operator-(const GaussianRational& a) { return {-a.re, -a.im}; }

GaussianRational operator+(const GaussianRational& a, const GaussianRational& b) {
  return {a.re + b.re, a.im + b.im};
}

GaussianRational operator-(const GaussianRational& a, const GaussianRational& b) {
  return {a.re - b.re, a.im - b.im};
}

GaussianRational operator*(const GaussianRational& a, const GaussianRational& b) {
  if (a.im == 0 && b.im == 0) return {a.re * b.re, {}};
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

GaussianRational operator/(const GaussianRational& a, const GaussianRational& b) {
  if (b.im == 0) return {a.re / b.re, a.im / b.re};
  const mpq_class norm = b.re * b.re + b.im * b.im;
  return a * GaussianRational{b.re / norm, -b.im / norm};
}

mpq_class to_mpq(const arf_struct* x) {
  Rational value;
  mpq_class result;
  require_exponent(arf_is_special(x) != 0 ? 0 : arf_abs_bound_lt_2exp_si(x));
  arf_get_fmpq(value, x);
  fmpq_get_mpq(result.get_mpq_t(), value);
  return result;
}

}  // namespace tridroot::detail
