// Polynomials over Z[i].
#pragma once

#include <span>
#include <vector>

#include "arith/gaussian.hpp"
#include "arith/wide.hpp"
#include "owners/owners.hpp"

namespace tridroot::detail {

/// The polynomial re + i im. It is *primitive* when its leading coefficient is a positive integer and no
/// integer above 1 divides all its coefficients. Every non-zero polynomial over Q(i) has exactly one
/// primitive multiple, and the solver works with that.
struct GaussianPoly {
  IntegerPoly re;
  IntegerPoly im;

  /// The degree, which is -1 for the zero polynomial.
  [[nodiscard]] slong degree() const { return std::max(re->length, im->length) - 1; }
  [[nodiscard]] bool is_real() const { return im->length == 0; }
  [[nodiscard]] const fmpz* re_at(slong k) const { return k < re->length ? re->coeffs + k : &zero; }
  [[nodiscard]] const fmpz* im_at(slong k) const { return k < im->length ? im->coeffs + k : &zero; }
  [[nodiscard]] bool is_zero_at(slong k) const { return *re_at(k) == 0 && *im_at(k) == 0; }
  /// The leading coefficient, provided that it is real, as it is in a primitive polynomial.
  [[nodiscard]] const fmpz* leading() const { return re_at(degree()); }
  /// The number of bits in the longest real or imaginary part of a coefficient.
  [[nodiscard]] slong height() const;

  friend bool operator==(const GaussianPoly& a, const GaussianPoly& b) {
    return fmpz_poly_equal(a.re, b.re) != 0 && fmpz_poly_equal(a.im, b.im) != 0;
  }

 private:
  static constexpr fmpz zero = 0;
};

[[nodiscard]] GaussianPoly constant_poly(const fmpz* re, const fmpz* im);
[[nodiscard]] GaussianPoly operator+(const GaussianPoly& a, const GaussianPoly& b);
[[nodiscard]] GaussianPoly operator-(const GaussianPoly& a, const GaussianPoly& b);
[[nodiscard]] GaussianPoly operator*(const GaussianPoly& a, const GaussianPoly& b);
[[nodiscard]] GaussianPoly operator*(const GaussianPoly& a, const fmpz* scalar);
[[nodiscard]] GaussianPoly power(const GaussianPoly& base, ulong exponent);
/// The polynomial whose coefficients are the conjugates of those of p.
[[nodiscard]] GaussianPoly conjugate(const GaussianPoly& p);
/// x^n p(1 / x)
[[nodiscard]] GaussianPoly reverse(const GaussianPoly& p);

/// Divides p and `divisor` by the greatest integer that divides both.
void cancel_content(GaussianPoly& p, fmpz* divisor);
/// The primitive polynomial with the roots of p, which must not be zero.
[[nodiscard]] GaussianPoly primitive(GaussianPoly p);
/// The primitive multiple of a / b; b must divide a over Q(i).
[[nodiscard]] GaussianPoly primitive_quotient(const GaussianPoly& a, const GaussianPoly& b);
/// The derivative p^(order) divided by order!. Its value at c is the coefficient of t^order in p(c + t).
[[nodiscard]] GaussianPoly taylor_coefficient(const GaussianPoly& p, slong order);

/// The lowest power in p, which must not be zero: the multiplicity of the root 0.
[[nodiscard]] slong valuation(const GaussianPoly& p);
/// p x^shift; a negative shift drops the low terms.
[[nodiscard]] GaussianPoly shift_powers(const GaussianPoly& p, slong shift);
/// The greatest k such that p(x) = g(x^k) for some polynomial g. It is 1 for a constant.
[[nodiscard]] slong deflation(const GaussianPoly& p);
/// The polynomial g with p(x) = g(x^k); k must divide deflation(p).
[[nodiscard]] GaussianPoly deflate(const GaussianPoly& p, slong k);
/// g(x^k)
[[nodiscard]] GaussianPoly inflate(const GaussianPoly& g, slong k);
/// The sum of p_k x^powers[k]. The powers must be distinct.
[[nodiscard]] GaussianPoly with_powers(const GaussianPoly& p, std::span<const slong> powers);

/// The coefficients, constant term first, each with a relative error of at most 2u.
[[nodiscard]] std::vector<Wide> to_wide(const GaussianPoly& p);

}  // namespace tridroot::detail
