#include "gauss/classical.hpp"

#include <initializer_list>

#include "arith/limits.hpp"

namespace tridroot::detail {
namespace {

using Arguments = std::initializer_list<mpq_class>;

/// The product of Gamma at each of `above`, divided by that at each of `below`.
RealBall gamma_ratio(Arguments above, Arguments below, slong precision) {
  const auto gamma = [&](const mpq_class& x) {
    Rational exact;
    fmpq_set_mpq(exact, x.get_mpq_t());
    RealBall value;
    // Gamma magnifies a relative error about x log x times, and x is below 2^32.
    arb_gamma_fmpq(value, exact, precision + FLINT_BITS);
    return value;
  };
  RealBall ratio;
  arb_one(ratio);
  for (const mpq_class& x : above) arb_mul(ratio, ratio, gamma(x), precision);
  for (const mpq_class& x : below) arb_div(ratio, ratio, gamma(x), precision);
  return ratio;
}

}  // namespace

Classical Classical::of_derivative() const {
  return {a + 1, b ? std::optional<mpq_class>(*b + 1) : std::nullopt};
}

slong Classical::height() const { return bit_length(GaussianRational{a, b.value_or(0)}); }

std::vector<Ratio> Classical::chain(slong m, Context& context) const {
  // A step of the recurrence holds products of 16 factors in all, each with the denominators of a and b.
  const auto step_bits = static_cast<double>(32 * height());
  require_size(step_bits, step_bits * static_cast<double>(m));
  // Each sum of a whole number and a parameter is taken times their common denominator q.
  const mpq_class second = b.value_or(0);
  const mpz_class common = lcm(a.get_den(), second.get_den());
  const auto whole = [&](const mpq_class& x) { return to_integer(common / x.get_den() * x.get_num()); };
  const Integer q = to_integer(common);
  const Integer with_a = whole(a);
  const Integer with_b = whole(second);
  const Integer with_sum = whole(a + second);
  const auto plus = [&](slong k, Integer parameter) {
    fmpz_addmul_si(parameter, q, k);
    return parameter;
  };
  std::vector<Ratio> zeta(static_cast<std::size_t>(2 * m), {{}, integer(1)});
  for (slong j = 1; j < 2 * m; ++j) {
    context.poll();
    // Laguerre has zeta_2k = k and zeta_(2k-1) = k + a. With s = a + b, Jacobi has these times k + b and
    // k + s, over (j + s) (j + s + 1). For j = 1 the factor 1 + s, which may be 0, cancels.
    const slong k = (j + 1) / 2;
    auto& [top, bottom] = zeta[static_cast<std::size_t>(j)];
    top = plus(k, j % 2 == 0 ? Integer() : with_a);
    bottom = b ? plus(j + 1, with_sum) : q;
    if (!b || j == 1) continue;
    fmpz_mul(top, top, plus(k, j % 2 == 0 ? with_b : with_sum));
    fmpz_mul(bottom, bottom, plus(j, with_sum));
  }
  return zeta;
}

RealBall Classical::sigma(const RealBall& y, slong precision) const {
  if (!b) return y;
  RealBall value;
  arb_sub_ui(value, y, 1, precision);
  arb_mul(value, value, y, precision);
  arb_neg(value, value);
  return value;
}

RealBall Classical::weight_constant(slong m, slong precision) const {
  if (!b) return gamma_ratio({m + 1, m + a + 1}, {}, precision);
  const mpq_class last = 2 * m + a + *b + 1;
  return gamma_ratio({m + 1, m + a + 1, m + *b + 1, m + a + *b + 1}, {last, last}, precision);
}

RealBall Classical::radau_weight(slong m, slong precision) const {
  if (!b) return gamma_ratio({a, a + 1, m + 1}, {m + a + 1}, precision);
  return gamma_ratio({a, a + 1, m + 1, m + *b + 1}, {m + a + 1, m + a + *b + 1}, precision);
}

}  // namespace tridroot::detail
