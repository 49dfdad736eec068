#include "algebra/rational_poly.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <limits>

#include "arith/limits.hpp"
#include "arith/point.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

RationalPoly reduced(RationalPoly p) {
  cancel_content(p.numerator, p.denominator);
  return p;
}

bool is_one(const RationalPoly& p) {
  return p.numerator.is_real() && fmpz_poly_is_one(p.numerator.re) != 0 && fmpz_is_one(p.denominator) != 0;
}

/// The two figures of a polynomial from which the size of a product is bounded.
struct SizeBound {
  double terms = 0;  ///< the number of non-zero terms
  double bits = 0;   ///< log2 of the numerator's 1-norm, or of the denominator if that is larger
};

SizeBound size_bound(const RationalPoly& p) {
  SizeBound result;
  Wide sum;
  for (slong k = 0; k <= p.degree(); ++k) {
    if (p.numerator.is_zero_at(k)) continue;
    ++result.terms;
    sum = sum + to_wide(p.numerator.re_at(k), p.numerator.im_at(k)).modulus();
  }
  result.bits = std::max(sum.log2_modulus(), to_wide(p.denominator, Integer()).log2_modulus());
  return result;
}

/// Multiplies `other` by one term of `few` at a time, which suits a `few` with few non-zero terms.
GaussianPoly termwise_product(const GaussianPoly& few, const GaussianPoly& other) {
  GaussianPoly sum;
  for (slong k = 0; k <= few.degree(); ++k) {
    if (!few.is_zero_at(k)) sum = sum + shift_powers(constant_poly(few.re_at(k), few.im_at(k)) * other, k);
  }
  return sum;
}

/// a + sign b
RationalPoly combine(const RationalPoly& a, const RationalPoly& b, slong sign) {
  RationalPoly sum;
  fmpz_lcm(sum.denominator, a.denominator, b.denominator);
  Integer left;
  Integer right;
  fmpz_divexact(left, sum.denominator, a.denominator);
  fmpz_divexact(right, sum.denominator, b.denominator);
  fmpz_mul_si(right, right, sign);
  require_size(static_cast<double>(bit_length(sum.denominator)),
               size_bound(a).terms * static_cast<double>(bit_length(left)) +
                   size_bound(b).terms * static_cast<double>(bit_length(right)));
  sum.numerator = a.numerator * left + b.numerator * right;
  return reduced(std::move(sum));
}

/// Divides one number by each of a row of its divisors. Long neighbours, such as factorials or powers of ten,
/// often differ by a short factor, and the last quotient then gives the next in linear time.
class Cofactors {
 public:
  explicit Cofactors(const Integer& multiple) : multiple_(multiple), cofactor_(multiple) {}

  const Integer& of(const Integer& divisor) {
    if (fmpz_equal(divisor, last_) != 0) return cofactor_;
    if (is_short_multiple(last_, divisor)) {
      fmpz_mul(cofactor_, cofactor_, ratio_);
    } else if (is_short_multiple(divisor, last_)) {
      fmpz_divexact(cofactor_, cofactor_, ratio_);
    } else {
      fmpz_divexact(cofactor_, multiple_, divisor);
    }
    last_ = divisor;
    return cofactor_;
  }

 private:
  /// Below this length of a divisor, a division is as quick as the test. A ratio must be shorter than it.
  static constexpr slong long_bits = 512;

  /// Whether a = ratio_ b, for a long b and a short ratio, which it sets.
  bool is_short_multiple(const Integer& a, const Integer& b) {
    if (bit_length(b) < long_bits || bit_length(a) > bit_length(b) + long_bits) return false;
    Integer rest;
    fmpz_tdiv_qr(ratio_, rest, a, b);
    return fmpz_is_zero(rest) != 0;
  }

  const Integer& multiple_;
  Integer last_ = integer(1);
  Integer cofactor_;  // multiple_ / last_
  Integer ratio_;
};

}  // namespace

std::string RationalPoly::coefficient_text(slong k) const {
  const fmpz* top = numerator.re_at(k);
  if (fmpz_is_zero(numerator.im_at(k)) == 0 || COEFF_IS_MPZ(*top) || fmpz_fits_si(denominator) == 0)
    return coefficient(k).str();
  const slong bottom = fmpz_get_si(denominator);
  const auto common =
      static_cast<slong>(n_gcd(static_cast<ulong>(std::abs(*top)), static_cast<ulong>(bottom)));
  std::array<char, 2 * (std::numeric_limits<slong>::digits10 + 2)> text;
  char* end = std::to_chars(text.data(), text.data() + text.size() / 2, *top / common).ptr;
  if (common != bottom) {
    *end = '/';
    end = std::to_chars(end + 1, text.data() + text.size(), bottom / common).ptr;
  }
  return {text.data(), end};
}

RationalPoly from_fractions(std::span<const GaussianFraction> ascending) {
  require_degree(static_cast<double>(ascending.size()) - 1);
  const auto is_zero = [](const GaussianFraction& c) {
    return fmpz_is_zero(c.re) != 0 && fmpz_is_zero(c.im) != 0;
  };
  const auto terms =
      static_cast<double>(std::ssize(ascending) - std::count_if(ascending.begin(), ascending.end(), is_zero));
  RationalPoly p;
  for (const GaussianFraction& c : ascending) {
    if (fmpz_divisible(p.denominator, c.denominator) != 0) continue;
    fmpz_lcm(p.denominator, p.denominator, c.denominator);
    const auto bits = static_cast<double>(bit_length(p.denominator));
    require_size(bits, bits * terms);
  }
  Cofactors cofactors(p.denominator);
  for (slong k = std::ssize(ascending) - 1; k >= 0; --k) {
    const GaussianFraction& c = ascending[static_cast<std::size_t>(k)];
    if (is_zero(c)) continue;
    const Integer& multiplier = cofactors.of(c.denominator);
    for (const auto& [poly, part] : {std::pair(&p.numerator.re, &c.re), std::pair(&p.numerator.im, &c.im)}) {
      if (fmpz_is_zero(*part) != 0) continue;
      fmpz_poly_set_coeff_ui(*poly, k, 1);
      fmpz_mul((*poly)->coeffs + k, *part, multiplier);
    }
  }
  return p;
}

RationalPoly from_coefficients(const std::vector<GaussianRational>& ascending) {
  std::vector<GaussianFraction> fractions;
  fractions.reserve(ascending.size());
  for (const GaussianRational& c : ascending) fractions.push_back(to_fraction(c));
  return from_fractions(fractions);
}

RationalPoly monic(GaussianPoly p) {
  Integer leading(p.leading());
  return {std::move(p), std::move(leading)};
}

RationalPoly operator+(const RationalPoly& a, const RationalPoly& b) { return combine(a, b, 1); }
RationalPoly operator-(const RationalPoly& a, const RationalPoly& b) { return combine(a, b, -1); }

RationalPoly operator*(const RationalPoly& a, const RationalPoly& b) {
  if (a.degree() < 0 || b.degree() < 0) return {};
  // A formula holds x^k as 1 with a shift, so most of its products and powers are of 1.
  if (is_one(a) || is_one(b)) return reduced(is_one(a) ? b : a);
  const auto degree = static_cast<double>(a.degree() + b.degree());
  require_degree(degree);
  const SizeBound left = size_bound(a);
  const SizeBound right = size_bound(b);
  const double bits = left.bits + right.bits;
  require_size(bits, bits * std::min(left.terms * right.terms, degree + 1));
  // If an operand has at most this many terms, multiplying term by term beats one dense product.
  constexpr double few_terms = 8;
  RationalPoly product;
  if (std::min(left.terms, right.terms) <= few_terms) {
    product.numerator = left.terms <= right.terms ? termwise_product(a.numerator, b.numerator)
                                                  : termwise_product(b.numerator, a.numerator);
  } else {
    require_size(bits, bits * degree);
    product.numerator = a.numerator * b.numerator;
  }
  fmpz_mul(product.denominator, a.denominator, b.denominator);
  return reduced(std::move(product));
}

RationalPoly power(const RationalPoly& base, ulong exponent) {
  if (base.degree() < 0 && exponent > 0) return {};
  if (exponent == 0 || is_one(base)) return {constant_poly(integer(1), Integer())};
  const auto times = static_cast<double>(exponent);
  require_degree(static_cast<double>(base.degree()) * times);
  // (x^low g(x^k))^e = x^(low e) (g^e)(x^k), so only g, which may be far shorter, is raised to the power.
  const slong low = valuation(base.numerator);
  const GaussianPoly shifted = shift_powers(base.numerator, -low);
  const slong k = deflation(shifted);
  const GaussianPoly g = deflate(shifted, k);
  const double bits = size_bound(base).bits * times;
  require_size(bits, bits * (static_cast<double>(g.degree()) * times + 1));
  RationalPoly result{
      shift_powers(inflate(power(g, exponent), k), low == 0 ? 0 : low * static_cast<slong>(exponent))};
  fmpz_pow_ui(result.denominator, base.denominator, exponent);
  // A power of a real fraction stays in lowest terms, but that of a complex one may not, as in
  // ((1 + i) / 2)^2 = i / 2.
  return g.is_real() ? result : reduced(std::move(result));
}

RationalPoly whole_part(const RationalPoly& a, const RationalPoly& b) {
  if (a.degree() < b.degree()) return {};
  // Multiplying both by conj(b) leaves the quotient as it is, and makes the divisor real.
  const RationalPoly factor{b.numerator.is_real() ? constant_poly(integer(1), Integer())
                                                  : conjugate(b.numerator)};
  const RationalPoly top = a * factor;
  const RationalPoly bottom = b * factor;
  RationalPoly total;
  for (const bool is_real : {true, false}) {
    FractionPoly part;
    FractionPoly divisor;
    fmpq_poly_set_fmpz_poly(part, is_real ? top.numerator.re : top.numerator.im);
    fmpq_poly_set_fmpz_poly(divisor, bottom.numerator.re);
    fmpq_poly_div(part, part, divisor);
    fmpq_poly_scalar_mul_fmpz(part, part, bottom.denominator);
    fmpq_poly_scalar_div_fmpz(part, part, top.denominator);
    RationalPoly term{{}, Integer(part->den)};
    fmpq_poly_get_numerator(is_real ? term.numerator.re : term.numerator.im, part);
    total = total + term;
  }
  return total;
}

RationalPoly gcd(const RationalPoly& a, const RationalPoly& b, Context& context) {
  const auto real_multiple = [](const RationalPoly& p) {
    return (p.numerator.is_real() ? p : p * RationalPoly{conjugate(p.numerator)}).numerator.re;
  };
  // Before FLINT 3.1, a GCD is slow with a high power of x in it.
  const slong low = std::min(valuation(a.numerator), valuation(b.numerator));
  const auto stripped = [](const RationalPoly& p) {
    return RationalPoly{shift_powers(p.numerator, -valuation(p.numerator))};
  };
  RationalPoly common;
  fmpz_poly_gcd(common.numerator.re, real_multiple(stripped(a)), real_multiple(stripped(b)));
  // The GCD divides that real polynomial, which is mostly so short that Euclid's algorithm is cheap on it.
  for (RationalPoly next : {a, b}) {
    if (common.degree() == 0 || next.numerator.is_real()) continue;
    while (next.degree() >= 0) {
      context.poll();
      next = monic(primitive(std::move(next.numerator)));
      common = std::exchange(next, common - whole_part(common, next) * next);
    }
  }
  return monic(shift_powers(primitive(std::move(common.numerator)), low));
}

RationalPoly substitute(const RationalPoly& p, const GaussianRational& offset, const GaussianRational& slope,
                        Context& context) {
  if (p.degree() < 1 || (is_zero(offset) && slope == GaussianRational{1, 0})) return p;
  // With line = offset + slope x, the result is the sum of terms[k] line^k. Each pass halves the number of
  // terms by terms[k] <- terms[2k] + terms[2k+1] line, and then squares `line`.
  std::vector<RationalPoly> terms;
  for (slong k = 0; k <= p.degree(); ++k) {
    terms.push_back({constant_poly(p.numerator.re_at(k), p.numerator.im_at(k))});
  }
  for (RationalPoly line = from_coefficients({offset, slope});; line = power(line, 2)) {
    for (std::size_t k = 0; k < terms.size(); k += 2) {
      context.poll();
      terms[k / 2] = k + 1 < terms.size() ? terms[k] + terms[k + 1] * line : terms[k];
    }
    terms.resize((terms.size() + 1) / 2);
    if (terms.size() == 1) break;
  }
  fmpz_mul(terms[0].denominator, terms[0].denominator, p.denominator);
  return reduced(std::move(terms[0]));
}

const RationalPoly& PolynomialAccess::value(const Polynomial& p) {
  static const RationalPoly zero;  // stands for a default or moved-from Polynomial
  return p.value_ ? *p.value_ : zero;
}

Polynomial PolynomialAccess::wrap(RationalPoly value) {
  return Polynomial(std::make_shared<const RationalPoly>(std::move(value)));
}

const RationalPoly& coefficients_of(const AnyPolynomial& p) {
  return std::visit([](const auto& held) -> const RationalPoly& { return PolynomialAccess::value(held); }, p);
}

void require_non_zero(long degree) {
  if (degree < 0) throw InputError("the polynomial is zero, so every number is a root");
}

GaussianPoly primitive(const Polynomial& p) {
  require_non_zero(p.degree());
  return primitive(PolynomialAccess::value(p).numerator);
}

}  // namespace tridroot::detail
