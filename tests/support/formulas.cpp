#include "support/formulas.hpp"

#include <array>

namespace tridroot::testing {
namespace {

using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
using Binary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

Term constant(const mpq_class& c) {
  return {"(" + c.get_str() + ")", [c](const Real& x) { return Real(c, x.precision()); }};
}

Term variable() {
  return {"x", [](const Real& x) { return x; }};
}

/// The term f(u). `opening` is the text before u, such as "sin(" or "besselj(0, ".
Term call(const std::string& opening, Unary f, const Term& u) {
  return {opening + u.text + ")", [f, inner = u.value](const Real& x) {
            Real y = inner(x);
            f(y.get(), y.get(), MPFR_RNDN);
            return y;
          }};
}

Term combine(const Term& a, const char* sign, Binary f, const Term& b) {
  return {"(" + a.text + sign + b.text + ")", [f, left = a.value, right = b.value](const Real& x) {
            Real y = left(x);
            f(y.get(), y.get(), right(x).get(), MPFR_RNDN);
            return y;
          }};
}

Term operator+(const Term& a, const Term& b) { return combine(a, " + ", mpfr_add, b); }
Term operator-(const Term& a, const Term& b) { return combine(a, " - ", mpfr_sub, b); }
Term operator*(const Term& a, const Term& b) { return combine(a, " * ", mpfr_mul, b); }
Term operator/(const Term& a, const Term& b) { return combine(a, " / ", mpfr_div, b); }
Term power(const Term& a, const Term& b) { return combine(a, "^", mpfr_pow, b); }

enum class Domain { all, positive, unit, above_one };

struct Function {
  const char* opening;
  Unary value;
  Domain domain = Domain::all;
};

constexpr std::array functions{Function{"sin(", mpfr_sin},
                               Function{"cos(", mpfr_cos},
                               Function{"tan(", mpfr_tan},
                               Function{"sec(", mpfr_sec},
                               Function{"csc(", mpfr_csc},
                               Function{"cot(", mpfr_cot},
                               Function{"exp(", mpfr_exp},
                               Function{"sinh(", mpfr_sinh},
                               Function{"cosh(", mpfr_cosh},
                               Function{"tanh(", mpfr_tanh},
                               Function{"sech(", mpfr_sech},
                               Function{"coth(", mpfr_coth},
                               Function{"atan(", mpfr_atan},
                               Function{"asinh(", mpfr_asinh},
                               Function{"erf(", mpfr_erf},
                               Function{"abs(", mpfr_abs},
                               Function{"cbrt(", mpfr_cbrt},
                               Function{"gamma(", mpfr_gamma},
                               Function{"besselj(0, ", mpfr_j0},
                               Function{"besselj(1, ", mpfr_j1},
                               Function{"log(", mpfr_log, Domain::positive},
                               Function{"log10(", mpfr_log10, Domain::positive},
                               Function{"sqrt(", mpfr_sqrt, Domain::positive},
                               Function{"asin(", mpfr_asin, Domain::unit},
                               Function{"acos(", mpfr_acos, Domain::unit},
                               Function{"atanh(", mpfr_atanh, Domain::unit},
                               Function{"acosh(", mpfr_acosh, Domain::above_one}};

mpq_class small(Random& random) { return random.fraction(4, false).re; }

/// Maps u into the domain seven times in eight. Otherwise u is left alone, so that some formulas are
/// undefined on part of their interval.
Term into(Domain domain, const Term& u, Random& random) {
  if (domain == Domain::all || random.between(0, 7) == 0) return u;
  if (domain == Domain::unit) return call("sin(", mpfr_sin, u) * constant({9, 10});
  return power(u, constant(2)) + constant(domain == Domain::positive ? mpq_class(1, 7) : mpq_class(8, 7));
}

/// A random formula in the term `x`. The same state of `random` gives the same formula for any `x`, so
/// passing a constant a gives g(a) for the formula g.
Term tree(const Term& x, long depth, Random& random) {
  if (depth == 0) {
    const Term slope = constant(small(random));
    return slope * x + constant(small(random));
  }
  const Term u = tree(x, random.between(depth / 2, depth - 1), random);
  switch (random.between(0, 11)) {
    case 0:
    case 1:
      return u + tree(x, depth - 1, random);
    case 2:
      return u * tree(x, depth - 1, random);
    case 3:
      return u / tree(x, depth - 1, random);
    case 4:
      return power(u, constant(random.between(0, 3) == 0 ? -1 : random.between(2, 3)));
    case 5: {
      const Term base = into(Domain::positive, u, random);
      return power(base, random.between(0, 1) == 0 ? constant(small(random)) : x / constant(5));
    }
    default:
      const Function& f =
          functions.at(static_cast<std::size_t>(random.between(0, std::ssize(functions) - 1)));
      return call(f.opening, f.value, into(f.domain, u, random));
  }
}

/// The formula g(x) - g(a), with an end of the interval just before its zero a, on it, or just after it.
FormulaCase beside_an_end(Random& random) {
  const Term scale = constant(small(random));
  const std::array points{scale, scale * call("sqrt(", mpfr_sqrt, constant(2)),
                          scale * call("atan(", mpfr_atan, constant(1))};
  const Term& a = points.at(static_cast<std::size_t>(random.between(0, 2)));
  Random again = random;
  const Term g = tree(variable(), 2, random);
  const long side = random.between(-1, 1);
  const Term end = a + constant(side) * power(constant(10), constant(-random.between(10, 300)));
  const Term f = g - tree(a, 2, again);
  return random.between(0, 1) == 0 ? FormulaCase{f, end, a + constant(2)}
                                   : FormulaCase{f, a - constant(2), end};
}

/// A formula with known zeros: a close pair and one of multiplicity 1 to 5, times a positive function.
FormulaCase planted(Random& random) {
  const mpq_class a = mpq_class(random.between(1, 99)) / 101;
  const mpq_class b = a + power_of_ten(-random.between(2, 60));
  const mpq_class c = mpq_class(random.between(-15, 0)) / 8;
  const long m = random.between(1, 5);
  const Term x = variable();
  const Term positive = constant(2) + call("sin(", mpfr_sin, tree(x, 0, random));
  return {(x - constant(a)) * (x - constant(b)) * power(x - constant(c), constant(m)) * positive,
          constant(-2),
          constant(2),
          false,
          {{{c, m}, {a, 1}, {b, 1}}}};
}

}  // namespace

FormulaCase seeded_formula(std::uint64_t seed) {
  Random random(seed);
  if (seed % 8 < 2) return beside_an_end(random);
  if (seed % 8 == 2) return planted(random);
  const Term g = tree(variable(), random.between(1, 3), random);
  const Term f = random.between(0, 3) == 0 ? g : g - constant(small(random) / 2);
  const mpq_class low = small(random) - 1;
  return {f, constant(low), constant(low + random.between(1, 6)), seed % 8 == 3};
}

}  // namespace tridroot::testing
