#include "solve/lowest_terms.hpp"

#include <algorithm>

#include "arith/number_text.hpp"
#include "certify/printing.hpp"
#include "evaluate/irrational.hpp"
#include "solve/search.hpp"
#include "symbolic/coprime.hpp"

namespace tridroot::detail {
namespace {

/// The trial proves this many digits, as most solves ask for. `short_fraction_in` relies on it.
constexpr long trial_digits = 16;

/// The precision that a trial may add before algebra is asked. It is enough for the ill-conditioning of
/// Wilkinson's polynomial, and a multiple root uses it up in a few rounds.
slong quick_bits(const Divisor& d) { return 256 + 4 * d.f.degree(); }
slong patient_bits(const Divisor& d) {
  return d.doubt.empty() ? max_precision : undecided_bits + quick_bits(d);
}

/// What the trial found for an irrational divisor.
struct Found {
  ReducedFactor factor;
  std::vector<Disc> discs{};
};

void add_rational(Decomposition& out, const GaussianPoly& f, slong multiplicity, Context& context) {
  for (ReducedFactor& factor : decompose(PolynomialAccess::wrap({f}), {}, context).factors) {
    factor.g.multiplicity *= multiplicity;
    out.factors.push_back(std::move(factor));
  }
}

/// Isolates the roots of all the divisors together, or throws LimitError. It returns the irrational divisors.
std::vector<Found> trial(const std::vector<Divisor>& divisors, slong (*extra_bits)(const Divisor&),
                         Context& context) {
  Decomposition all;
  std::vector<Found> found;
  for (const Divisor& d : divisors) {
    if (d.rational) continue;
    const GaussianPoly rounding = primitive(d.f.scaled(d.f.least_scale(context), context));
    found.push_back({all.factors.emplace_back(ReducedFactor{{rounding, 1}, {}, {{d.f, extra_bits(d)}}})});
  }
  if (found.empty()) return found;
  for (const Divisor& d : divisors) {
    if (d.rational) add_rational(all, *d.rational, 1, context);
  }
  Proof proof(std::move(all), trial_digits, context);
  Search search(proof, Method::automatic, {bits_to_print(trial_digits)}, context);
  const std::vector<IsolatedRoot> roots = search.isolate().roots();
  auto root = roots.begin();
  for (std::size_t i = 0; i < found.size(); ++i) {
    IrrationalFactor& factor = *found[i].factor.irrational;
    factor = {factor.f, max_precision, {}, search.points(i)};
    for (slong k = 0; k < factor.f.degree(); ++k) found[i].discs.push_back((root++)->disc);
  }
  return found;
}

std::optional<std::vector<Found>> quick_trial(const std::vector<Divisor>& divisors, Context& context) try {
  return trial(divisors, quick_bits, context);
} catch (const Interrupted&) {
  throw;
} catch (const LimitError&) {
  return std::nullopt;
}

/// Splits the divisors until a trial succeeds.
std::vector<Found> settle(std::vector<Divisor>& divisors, const std::shared_ptr<Field>& field,
                          Context& context) {
  const auto with_algebra = [&](auto split) {
    context.enter("multiplicities");
    Algebra algebra(field, context);
    return split(divisors, algebra);
  };
  std::optional<std::vector<Found>> found = quick_trial(divisors, context);
  if (!found && with_algebra(split_formally)) found = quick_trial(divisors, context);
  if (found) return std::move(*found);
  with_algebra(split_exactly);
  try {
    return trial(divisors, patient_bits, context);
  } catch (const Unresolved& stop) {
    const auto d = std::ranges::find_if(divisors, [&](const Divisor& any) { return any.f.is(stop.f); });
    if (d->doubt.empty()) throw;
    throw LimitError("the cluster of roots near " + approximate_text(stop.near, 8) + " is not resolved by " +
                     std::to_string(undecided_bits) + " bits, and " + d->doubt);
  }
}

void find_short_roots(Found& found, Algebra& algebra) {
  IrrationalFactor& factor = *found.factor.irrational;
  for (const Disc& disc : found.discs) {
    try {
      const std::optional<GaussianRational> z = short_fraction_in(disc);
      if (z && algebra.is_root(factor.f, *z)) factor.rational_roots.push_back(*z);
    } catch (const Undecided&) {
      continue;  // No claim is made of a root that has no exact value.
    }
  }
}

/// Lists the factors of one side as divisors, and returns its power of x. `sign` is 1 for the numerator, and
/// -1 for the denominator. There is no result if the side is zero.
std::optional<slong> add_divisors(const Product& side, slong sign, std::vector<Divisor>& divisors,
                                  ProblemData& problem, Algebra& algebra) {
  const auto add = [&](Divisor d, slong exponent) {
    (sign > 0 ? d.above : d.below) = exponent;
    if (d.f.degree() == 0) return;
    // Two trees that are equal are one object, so the commonest cancellation needs no algebra.
    const auto same = std::ranges::find_if(
        divisors, [&](const Divisor& old) { return d.f.tree() && old.f.tree() == d.f.tree(); });
    if (same == divisors.end()) return divisors.push_back(std::move(d));
    same->below = exponent;
  };
  const RationalPoly& p = side.exact.p;
  problem.leading.emplace_back(algebra.split(make_symbolic({.exact = {p}})).value().first, sign);
  for (Factor& factor : factors_by_primes(primitive(p.numerator), algebra.context()))
    add({algebra.exact(factor.polynomial), 0, 0, factor.polynomial}, factor.multiplicity);
  slong low = side.exact.shift;
  for (const auto& [tree, exponent] : side.powers) {
    const auto split = algebra.split(tree);
    if (!split) return std::nullopt;
    problem.leading.emplace_back(split->first, sign * exponent);
    add({split->first}, exponent);
    low += split->second * exponent;
  }
  return low;
}

/// The rational parts of the two sides must be coprime, and without the root 0 but for their shifts.
void reduce_irrational(const Quotient& q, LowestTerms& out, Context& context) {
  const Product bottom = q.bottom.value_or(Product{{from_coefficients({{1, 0}})}});
  std::vector<SymbolicPtr> trees;
  for (const Product* side : {&q.top, &bottom}) {
    trees.push_back(make_symbolic({.exact = side->exact}));
    for (const auto& power : side->powers) trees.push_back(power.first);
  }
  const std::shared_ptr<Field> field = field_of(std::move(trees));
  std::vector<Divisor> divisors;
  Decomposition zeros;
  Decomposition poles;
  {
    Algebra algebra(field, context);
    const std::optional<slong> above = add_divisors(q.top, 1, divisors, out.problem, algebra);
    require_non_zero(above.value_or(-1));
    const slong below = add_divisors(bottom, -1, divisors, out.problem, algebra).value();
    out.power_of_x = std::min(*above, below);
    zeros.zero_multiplicity = *above - out.power_of_x;
    poles.zero_multiplicity = below - out.power_of_x;
  }
  std::vector<Found> found = settle(divisors, field, context);
  Algebra algebra(field, context);
  auto next = found.begin();
  for (const Divisor& d : divisors) {
    Decomposition& side = d.above > d.below ? zeros : poles;
    if (d.rational) {
      add_rational(side, *d.rational, std::abs(d.above - d.below), context);
      continue;
    }
    Found& own = *next++;
    for (std::size_t k = 0; d.above > 0 && d.below > 0 && k < own.discs.size(); ++k)
      out.roots.push_back(to_wide(own.discs[k].centre));
    if (d.above == d.below) continue;
    find_short_roots(own, algebra);
    own.factor.g.multiplicity = std::abs(d.above - d.below);
    side.factors.push_back(std::move(own.factor));
  }
  out.problem.numerator.irrational = std::move(zeros);
  if (q.bottom) out.problem.denominator = Side{{}, std::move(poles)};
}

/// Moves all the powers of x into the shift.
void strip(Shifted& p) {
  const slong low = valuation(p.p.numerator);
  p = {{shift_powers(p.p.numerator, -low), p.p.denominator}, p.shift + low};
}

}  // namespace

LowestTerms lowest_terms(Quotient q, Context& context) {
  LowestTerms out;
  Shifted& top = q.top.exact;
  if (top.degree() < 0 || (q.is_rational() && !q.bottom))
    return {{{PolynomialAccess::wrap(std::move(top).dense())}}};
  strip(top);
  if (q.bottom) {
    RationalPoly& bottom = q.bottom->exact.p;
    strip(q.bottom->exact);
    out.factor = gcd(top.p, bottom, context);
    const RationalPoly divisor = out.factor * from_coefficients({bottom.coefficient(bottom.degree())});
    top.p = whole_part(top.p, divisor);
    bottom = whole_part(bottom, divisor);
  }
  if (!q.is_rational()) {
    reduce_irrational(q, out, context);
    return out;
  }
  out.power_of_x = std::min(top.shift, q.bottom->exact.shift);
  const auto side = [&](Shifted& p) {
    p.shift -= out.power_of_x;
    return Side{PolynomialAccess::wrap(std::move(p).dense())};
  };
  out.problem = {side(top), side(q.bottom->exact)};
  return out;
}

}  // namespace tridroot::detail
