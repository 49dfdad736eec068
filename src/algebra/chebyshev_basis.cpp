#include "algebra/chebyshev_basis.hpp"

#include "arith/limits.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

RationalPoly chebyshev_to_powers(const RationalPoly& series, Context& context) {
  const GaussianPoly& c = series.numerator;
  const auto n = static_cast<double>(c.degree());
  constexpr double bits_per_degree = 1.28;  // the coefficients of T_n sum to about (1 + sqrt 2)^n
  const double bits = static_cast<double>(c.height()) + bits_per_degree * n;
  require_size(bits, bits * n);
  // Clenshaw's recurrence is b_k = c_k + 2x b_(k+1) - b_(k+2), and the sum is c_0 + x b_1 - b_2. Step k
  // starts with next = b_(k+1) and after = b_(k+2).
  GaussianPoly next;
  GaussianPoly after;
  for (slong k = c.degree(); k >= 0; --k) {
    context.poll();
    after = constant_poly(c.re_at(k), c.im_at(k)) + shift_powers(next, 1) * integer(k > 0 ? 2 : 1) - after;
    std::swap(next, after);
  }
  RationalPoly result{std::move(next), series.denominator};
  cancel_content(result.numerator, result.denominator);
  return result;
}

RationalPoly powers_to_chebyshev(const RationalPoly& p, Context& context) {
  const slong n = p.degree();
  if (n < 1) return p;
  const auto bits = static_cast<double>(p.numerator.height() + n);
  require_size(bits, bits * static_cast<double>(2 * n));
  // With p = sum c_k x^k, Horner's rule builds (2z)^n p((z + 1/z) / 2) by
  //   laurent <- (1 + z^2) laurent + c_k (2z)^(n-k).
  GaussianPoly laurent;
  Integer two_power = integer(1);
  for (slong k = n; k >= 0; --k) {
    context.poll();
    const GaussianPoly term = constant_poly(p.numerator.re_at(k), p.numerator.im_at(k)) * two_power;
    laurent = laurent + shift_powers(laurent, 2) + shift_powers(term, n - k);
    fmpz_mul_2exp(two_power, two_power, 1);
  }
  RationalPoly series{from_laurent(laurent)};
  fmpz_mul_2exp(series.denominator, p.denominator, static_cast<ulong>(n));
  cancel_content(series.numerator, series.denominator);
  return series;
}

GaussianPoly to_laurent(const GaussianPoly& series) {
  return reverse(series) + shift_powers(series, series.degree());
}

GaussianPoly from_laurent(const GaussianPoly& laurent) {
  const GaussianPoly upper = shift_powers(laurent, -laurent.degree() / 2);
  return upper + upper - constant_poly(upper.re_at(0), upper.im_at(0));
}

Interval checked_domain(Interval domain) {
  if (!is_bounded(domain)) throw InputError("the domain must have finite ends");
  domain.low.canonicalize();
  domain.high.canonicalize();
  if (domain.low >= domain.high) throw InputError("the domain must have two different ends, the lower first");
  return domain;
}

}  // namespace tridroot::detail
