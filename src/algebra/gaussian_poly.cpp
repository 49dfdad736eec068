#include "algebra/gaussian_poly.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "arith/point.hpp"

namespace tridroot::detail {
namespace {

/// Applies operation(result, part) to the real and the imaginary part.
template <class Operation>
GaussianPoly map_parts(const GaussianPoly& p, const Operation& operation) {
  GaussianPoly result;
  operation(result.re, p.re);
  if (!p.is_real()) operation(result.im, p.im);
  return result;
}

}  // namespace

slong GaussianPoly::height() const {
  return std::max(std::abs(fmpz_poly_max_bits(re)), std::abs(fmpz_poly_max_bits(im)));
}

GaussianPoly constant_poly(const fmpz* re, const fmpz* im) {
  GaussianPoly result;
  fmpz_poly_set_fmpz(result.re, re);
  fmpz_poly_set_fmpz(result.im, im);
  return result;
}

GaussianPoly operator+(const GaussianPoly& a, const GaussianPoly& b) {
  GaussianPoly sum;
  fmpz_poly_add(sum.re, a.re, b.re);
  fmpz_poly_add(sum.im, a.im, b.im);
  return sum;
}

GaussianPoly operator-(const GaussianPoly& a, const GaussianPoly& b) {
  GaussianPoly difference;
  fmpz_poly_sub(difference.re, a.re, b.re);
  fmpz_poly_sub(difference.im, a.im, b.im);
  return difference;
}

GaussianPoly operator*(const GaussianPoly& a, const GaussianPoly& b) {
  GaussianPoly product;
  fmpz_poly_mul(product.re, a.re, b.re);
  if (a.is_real() && b.is_real()) return product;
  IntegerPoly term;
  fmpz_poly_mul(term, a.im, b.im);
  fmpz_poly_sub(product.re, product.re, term);
  fmpz_poly_mul(product.im, a.re, b.im);
  fmpz_poly_mul(term, a.im, b.re);
  fmpz_poly_add(product.im, product.im, term);
  return product;
}

GaussianPoly operator*(const GaussianPoly& a, const fmpz* scalar) {
  return map_parts(a, [&](auto& out, const auto& in) { fmpz_poly_scalar_mul_fmpz(out, in, scalar); });
}

GaussianPoly power(const GaussianPoly& base, ulong exponent) {
  GaussianPoly result;
  if (base.is_real()) {
    fmpz_poly_pow(result.re, base.re, exponent);
    return result;
  }
  fmpz_poly_one(result.re);
  for (ulong bit = std::bit_floor(exponent); bit != 0; bit /= 2) {
    result = result * result;
    if ((exponent & bit) != 0) result = result * base;
  }
  return result;
}

void cancel_content(GaussianPoly& p, fmpz* divisor) {
  Integer content(divisor);
  for (slong k = p.degree(); k >= 0 && fmpz_is_one(content) == 0; --k) {
    for (const fmpz* part : {p.re_at(k), p.im_at(k)}) {
      if (fmpz_is_zero(part) == 0 && fmpz_divisible(part, content) == 0) fmpz_gcd(content, content, part);
    }
  }
  if (fmpz_is_one(content) != 0) return;
  fmpz_poly_scalar_divexact_fmpz(p.re, p.re, content);
  fmpz_poly_scalar_divexact_fmpz(p.im, p.im, content);
  fmpz_divexact(divisor, divisor, content);
}

GaussianPoly conjugate(const GaussianPoly& p) {
  GaussianPoly result = p;
  fmpz_poly_neg(result.im, result.im);
  return result;
}

GaussianPoly reverse(const GaussianPoly& p) {
  return map_parts(p, [&](auto& out, const auto& in) { fmpz_poly_reverse(out, in, p.degree() + 1); });
}

GaussianPoly primitive(GaussianPoly p) {
  const slong n = p.degree();
  if (fmpz_is_zero(p.im_at(n)) == 0) p = p * conjugate(constant_poly(p.re_at(n), p.im_at(n)));
  if (fmpz_sgn(p.leading()) < 0) {
    fmpz_poly_neg(p.re, p.re);
    fmpz_poly_neg(p.im, p.im);
  }
  Integer leading(p.leading());
  cancel_content(p, leading);
  return p;
}

GaussianPoly primitive_quotient(const GaussianPoly& a, const GaussianPoly& b) {
  // a / b = a conj(b) / (b conj(b)), whose divisor is real. By Gauss's lemma, dividing by a primitive real
  // polynomial leaves integer coefficients.
  if (!b.is_real()) return primitive_quotient(a * conjugate(b), b * conjugate(b));
  const GaussianPoly divisor = primitive(b);
  return primitive(map_parts(a, [&](auto& out, const auto& in) { fmpz_poly_div(out, in, divisor.re); }));
}

GaussianPoly taylor_coefficient(const GaussianPoly& p, slong order) {
  return map_parts(p, [&](IntegerPoly& out, const IntegerPoly& in) {
    fmpz_poly_shift_right(out, in, order);
    Integer binomial = integer(1);  // (k + order choose order)
    for (slong k = 1; k < out->length; ++k) {
      fmpz_mul_si(binomial, binomial, k + order);
      fmpz_divexact_si(binomial, binomial, k);
      fmpz_mul(out->coeffs + k, out->coeffs + k, binomial);
    }
  });
}

slong valuation(const GaussianPoly& p) {
  slong k = 0;
  while (k < p.degree() && p.is_zero_at(k)) ++k;
  return k;
}

GaussianPoly shift_powers(const GaussianPoly& p, slong shift) {
  return map_parts(p, [&](auto& out, const auto& in) {
    shift < 0 ? fmpz_poly_shift_right(out, in, -shift) : fmpz_poly_shift_left(out, in, shift);
  });
}

slong deflation(const GaussianPoly& p) {
  slong k = 0;
  for (slong j = 1; j <= p.degree() && k != 1; ++j) {
    if (!p.is_zero_at(j)) k = std::gcd(k, j);
  }
  return std::max<slong>(k, 1);
}

GaussianPoly deflate(const GaussianPoly& p, slong k) {
  return map_parts(p, [&](auto& out, const auto& in) { fmpz_poly_deflate(out, in, static_cast<ulong>(k)); });
}

GaussianPoly inflate(const GaussianPoly& g, slong k) {
  if (k == 1) return g;
  return map_parts(g, [&](auto& out, const auto& in) { fmpz_poly_inflate(out, in, static_cast<ulong>(k)); });
}

GaussianPoly with_powers(const GaussianPoly& p, std::span<const slong> powers) {
  return map_parts(p, [&](IntegerPoly& out, const IntegerPoly& in) {
    if (in->length == 0) return;
    const auto used = powers.first(static_cast<std::size_t>(in->length));
    // Fresh room is zero already, so the pages between the terms are never written.
    const slong length = std::ranges::max(used) + 1;
    fmpz_poly_fit_length(out, length);
    _fmpz_poly_set_length(out, length);
    for (std::size_t k = 0; k < used.size(); ++k) fmpz_set(out->coeffs + used[k], in->coeffs + k);
    _fmpz_poly_normalise(out);
  });
}

std::vector<Wide> to_wide(const GaussianPoly& p) {
  std::vector<Wide> coefficients;
  coefficients.reserve(static_cast<std::size_t>(p.degree() + 1));
  for (slong k = 0; k <= p.degree(); ++k) coefficients.push_back(to_wide(p.re_at(k), p.im_at(k)));
  return coefficients;
}

}  // namespace tridroot::detail
