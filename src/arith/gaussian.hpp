// Arithmetic in Q(i), and conversions between GMP's numbers and FLINT's.
#pragma once

#include "owners/owners.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

/// (re + i im) / denominator, with denominator > 0; not always in lowest terms.
struct GaussianFraction {
  Integer re;
  Integer im;
  Integer denominator = integer(1);
};

[[nodiscard]] Integer to_integer(const mpz_class& x);
[[nodiscard]] mpz_class to_mpz(const fmpz* x);
[[nodiscard]] mpq_class to_mpq(const fmpz* numerator, const fmpz* denominator);
/// The exact value of the finite x. Throws LimitError if its exponent is beyond `max_exponent`.
[[nodiscard]] mpq_class to_mpq(const arf_struct* x);
[[nodiscard]] GaussianFraction to_fraction(const GaussianRational& z);
[[nodiscard]] GaussianFraction to_fraction(const fmpq* real, const fmpq* imaginary);
[[nodiscard]] inline GaussianRational to_rational(const GaussianFraction& z) {
  return {to_mpq(z.re, z.denominator), to_mpq(z.im, z.denominator)};
}
[[nodiscard]] Ball to_ball(const GaussianRational& z, slong precision);

[[nodiscard]] inline bool is_bounded(const Interval& range) {
  return !Interval::is_infinite(range.low) && !Interval::is_infinite(range.high);
}

[[nodiscard]] inline bool is_zero(const GaussianRational& z) { return z.re == 0 && z.im == 0; }
/// The number of bits in the longest numerator or denominator of z.
[[nodiscard]] slong bit_length(const GaussianRational& z);

[[nodiscard]] GaussianRational operator-(const GaussianRational& a);
[[nodiscard]] GaussianRational operator+(const GaussianRational& a, const GaussianRational& b);
[[nodiscard]] GaussianRational operator-(const GaussianRational& a, const GaussianRational& b);
[[nodiscard]] GaussianRational operator*(const GaussianRational& a, const GaussianRational& b);
/// The quotient a / b; b must not be zero.
[[nodiscard]] GaussianRational operator/(const GaussianRational& a, const GaussianRational& b);

}  // namespace tridroot::detail
