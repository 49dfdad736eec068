#include "check/poly.hpp"

namespace tridroot::check {
namespace {

Rational to_flint(const mpq_class& x) {
  Rational value;
  fmpq_set_mpq(value, x.get_mpq_t());
  return value;
}

mpq_class coefficient_of(const FractionPoly& f, slong k) {
  Rational c;
  fmpq_poly_get_coeff_fmpq(c, f, k);
  return fraction_of(c);
}

Poly conjugate(Poly f) {
  fmpq_poly_neg(f.im, f.im);
  return f;
}

Poly derivative_of(Poly f) {
  for (FractionPoly* part : {&f.re, &f.im}) fmpq_poly_derivative(*part, *part);
  return f;
}

/// The quotient of a by b, without the remainder. FLINT divides only over Q, so both are first multiplied by
/// the conjugate of b, which makes b real and leaves the quotient as it is.
Poly quotient(Poly a, Poly b) {
  if (!b.is_real()) {
    a = a * conjugate(b);
    b = b * conjugate(b);
  }
  for (FractionPoly* part : {&a.re, &a.im}) fmpq_poly_div(*part, *part, b.re);
  return a;
}

/// A GCD of a and b, by Euclid's algorithm.
Poly euclid(Poly a, Poly b, const Watch& watch) {
  while (b.degree() >= 0) {
    watch.poll();
    b = monic(b);
    a = a - quotient(a, b) * b;
    std::swap(a, b);
  }
  return a;
}

/// The monic GCD. FLINT computes GCDs over Q only, and Euclid's algorithm over Q(i) is slow, so FLINT does
/// most of the work. It finds the common real divisor, which leaves u and v. Then gcd(u, v) divides the real
/// g = gcd(u conj(u), v conj(v)), so Euclid's algorithm can start from g, whose degree is usually low.
Poly gcd(const Poly& a, const Poly& b, const Watch& watch) {
  Poly real;
  for (const FractionPoly* part : {&a.re, &a.im, &b.re, &b.im}) fmpq_poly_gcd(real.re, real.re, *part);
  if (a.is_real() && b.is_real()) return real;
  const Poly u = quotient(a, real);
  const Poly v = quotient(b, real);
  Poly g;
  fmpq_poly_gcd(g.re, (u * conjugate(u)).re, (v * conjugate(v)).re);
  return real * monic(euclid(v, euclid(u, g, watch), watch));
}

/// The polynomial sum c_k x^k, where c_k is coefficient k of the input, in whichever basis it has, times the
/// common denominator.
template <class Input>
Poly whole_coefficients(const Input& input) {
  std::vector<GaussianRational> c;
  mpz_class denominator = 1;
  for (long k = 0; k <= input.degree(); ++k) {
    const GaussianRational& z = c.emplace_back(input.coefficient(static_cast<std::size_t>(k)));
    denominator = lcm(denominator, lcm(z.re.get_den(), z.im.get_den()));
  }
  detail::IntegerPoly re;
  detail::IntegerPoly im;
  for (slong k = input.degree(); k >= 0; --k) {
    const GaussianRational& z = c[static_cast<std::size_t>(k)];
    fmpz_poly_set_coeff_fmpz(re, k, fmpq_numref(to_flint(z.re * denominator)));
    fmpz_poly_set_coeff_fmpz(im, k, fmpq_numref(to_flint(z.im * denominator)));
  }
  Poly f;
  fmpq_poly_set_fmpz_poly(f.re, re);
  fmpq_poly_set_fmpz_poly(f.im, im);
  return f;
}

}  // namespace

mpq_class fraction_of(const fmpq* x) {
  mpq_class value;
  fmpq_get_mpq(value.get_mpq_t(), x);
  return value;
}

GaussianRational Poly::coefficient(slong k) const { return {coefficient_of(re, k), coefficient_of(im, k)}; }

Poly linear(const GaussianRational& a, const GaussianRational& b) {
  Poly f;
  fmpq_poly_set_coeff_fmpq(f.re, 0, to_flint(a.re));
  fmpq_poly_set_coeff_fmpq(f.im, 0, to_flint(a.im));
  fmpq_poly_set_coeff_fmpq(f.re, 1, to_flint(b.re));
  fmpq_poly_set_coeff_fmpq(f.im, 1, to_flint(b.im));
  return f;
}

Poly operator+(Poly a, const Poly& b) {
  fmpq_poly_add(a.re, a.re, b.re);
  fmpq_poly_add(a.im, a.im, b.im);
  return a;
}

Poly operator-(Poly a, const Poly& b) {
  fmpq_poly_sub(a.re, a.re, b.re);
  fmpq_poly_sub(a.im, a.im, b.im);
  return a;
}

Poly operator*(const Poly& a, const Poly& b) {
  Poly by_re;  // a Re b
  Poly by_im;  // a i Im b
  fmpq_poly_mul(by_re.re, a.re, b.re);
  fmpq_poly_mul(by_re.im, a.im, b.re);
  fmpq_poly_mul(by_im.re, a.im, b.im);
  fmpq_poly_neg(by_im.re, by_im.re);
  fmpq_poly_mul(by_im.im, a.re, b.im);
  return std::move(by_re) + by_im;
}

Poly compose(const Poly& f, const Poly& g, const Watch& watch) {
  Poly sum;
  for (slong k = f.degree(); k >= 0; --k) {
    watch.poll();
    sum = sum * g + linear(f.coefficient(k));
  }
  return sum;
}

Poly monic(const Poly& f) { return quotient(f, linear(f.coefficient(f.degree()))); }

bool vanishes_at(const Poly& f, const GaussianRational& z) {
  if (z.im != 0) {
    // The remainder a + b x of f modulo the real quadratic (x - z)(x - conj(z)) has the same value at z as f.
    const Poly root = linear(z, {-1, 0});
    const Poly quadratic = root * conjugate(root);
    const Poly rest = f - quotient(f, quadratic) * quadratic;
    return (linear(rest.coefficient(0)) + linear(rest.coefficient(1)) * linear(z)).degree() < 0;
  }
  Rational re;
  Rational im;
  fmpq_poly_evaluate_fmpq(re, f.re, to_flint(z.re));
  fmpq_poly_evaluate_fmpq(im, f.im, to_flint(z.re));
  return fmpq_is_zero(re) != 0 && fmpq_is_zero(im) != 0;
}

Poly in_powers(const AnyPolynomial& input, const Watch& watch) {
  const auto* series = std::get_if<ChebyshevSeries>(&input);
  if (series == nullptr) return whole_coefficients(std::get<Polynomial>(input));
  // Clenshaw's recurrence, where y maps the domain to [-1, 1]:
  //   b_k = a_k + 2y b_(k+1) - b_(k+2),  and the sum is a_0 + y b_1 - b_2.
  const Poly a = whole_coefficients(*series);
  const auto& [low, high] = series->domain();
  const Poly y = linear({(low + high) / (low - high), 0}, {2 / (high - low), 0});
  Poly b;
  Poly above;
  for (slong k = a.degree(); k >= 0; --k) {
    watch.poll();
    above = linear(a.coefficient(k)) + (k > 0 ? y + y : y) * b - above;
    std::swap(above, b);
  }
  return b;
}

std::map<long, Poly> by_multiplicity(const Poly& p, const Watch& watch) {
  // Yun's algorithm. Let f_k be the factor of multiplicity k. At step m, over all k >= m,
  //   b = prod f_k,  c / b = sum (k - m + 1) f_k' / f_k.
  // So d = c - b' vanishes at the roots of f_m and at no other root of b, and f_m = gcd(b, d).
  std::map<long, Poly> factors;
  const Poly repeated = gcd(p, derivative_of(p), watch);
  Poly b = quotient(p, repeated);
  Poly c = quotient(derivative_of(p), repeated);
  for (long m = 1; b.degree() > 0; ++m) {
    watch.poll();
    const Poly d = c - derivative_of(b);
    const Poly f = gcd(b, d, watch);
    b = quotient(b, f);
    c = quotient(d, f);
    if (f.degree() > 0) factors[m] = f;
  }
  return factors;
}

RealBall to_ball(const mpq_class& x, slong precision) {
  RealBall ball;
  arb_set_fmpq(ball, to_flint(x), precision);
  return ball;
}

Ball to_ball(const GaussianRational& z, slong precision) {
  Ball ball;
  acb_set_arb_arb(ball, to_ball(z.re, precision), to_ball(z.im, precision));
  return ball;
}

}  // namespace tridroot::check
