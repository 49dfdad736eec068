#include "symbolic/coprime.hpp"

#include "symbolic/formal.hpp"

namespace tridroot::detail {
namespace {

using Divisors = std::vector<Divisor>;

std::string doubt_of(const char* question, const Undecided& why) {
  return std::string("it could not be decided whether ") + question + ": " + why.what();
}

/// Appends f to the power that `of` has, `times` over, unless f is a constant.
void add_piece(Divisors& out, const IrrationalPoly& f, const Divisor& of, slong times = 1) {
  if (f.degree() > 0) out.push_back({f, of.above * times, of.below * times, {}, of.doubt});
}

/// Replaces each irrational divisor by the pieces that `split` gives, unless there are none.
template <class Split>
void split_each(Divisors& divisors, const char* question, const Split& split) {
  Divisors out;
  for (Divisor& d : divisors) {
    Divisors pieces;
    try {
      if (!d.rational) split(d, pieces);
    } catch (const Undecided& why) {
      pieces.clear();
      if (d.doubt.empty()) d.doubt = doubt_of(question, why);
    }
    if (pieces.empty()) pieces.push_back(std::move(d));
    out.insert(out.end(), pieces.begin(), pieces.end());
  }
  divisors = std::move(out);
}

/// The GCD recursion. At step m, `distinct` has each root of multiplicity m or more once, and `rest` has each
/// such root m times fewer than f has.
void split_by_multiplicity(const Divisor& d, Divisors& pieces, Algebra& algebra) {
  const std::optional<IrrationalPoly> repeated = algebra.gcd(d.f, algebra.derivative(d.f));
  if (!repeated) return;
  IrrationalPoly rest = *repeated;
  IrrationalPoly distinct = algebra.quotient(d.f, rest);
  for (slong m = 1;; ++m) {  // the degree of `rest` falls at each step
    const std::optional<IrrationalPoly> higher = algebra.gcd(rest, distinct);
    add_piece(pieces, higher ? algebra.quotient(distinct, *higher) : distinct, d, m);
    if (!higher) return;
    distinct = *higher;
    rest = algebra.quotient(rest, distinct);
  }
}

/// Takes the divisors in one by one. Each gives up what it shares with those that are in already.
void make_coprime(Divisors& divisors, Algebra& algebra) {
  Divisors basis;
  for (Divisor& next : divisors) {
    Divisors pieces;
    for (Divisor& old : basis) {
      try {
        const bool may_share = next.f.degree() > 0 && !(old.rational && next.rational);
        if (const std::optional<IrrationalPoly> common =
                may_share ? algebra.gcd(old.f, next.f) : std::nullopt) {
          const IrrationalPoly old_rest = algebra.quotient(old.f, *common);
          const IrrationalPoly next_rest = algebra.quotient(next.f, *common);
          pieces.push_back({*common,
                            old.above + next.above,
                            old.below + next.below,
                            {},
                            old.doubt.empty() ? next.doubt : old.doubt});
          old = {old_rest, old.above, old.below, {}, old.doubt};
          next = {next_rest, next.above, next.below, {}, next.doubt};
        }
      } catch (const Undecided& why) {
        for (Divisor* d : {&old, &next}) {
          if (d->doubt.empty()) d->doubt = doubt_of("two factors share a root there", why);
        }
      }
    }
    basis.insert(basis.end(), pieces.begin(), pieces.end());
    basis.push_back(std::move(next));
    std::erase_if(basis, [](const Divisor& d) { return d.f.degree() == 0; });
  }
  divisors = std::move(basis);
}

}  // namespace

bool split_formally(Divisors& divisors, Algebra& algebra) {
  bool found = false;
  split_each(divisors, "a root there is multiple", [&](const Divisor& d, Divisors& pieces) {
    if (!d.f.tree()) return;
    for (const auto& [tree, exponent] : formal_factors(d.f.tree(), algebra.context())) {
      // The powers of x were counted when the divisor was made, so they are dropped here.
      add_piece(pieces, algebra.split(tree).value().first, d, exponent);
    }
    found = found || !pieces.empty();
  });
  return found;
}

void split_exactly(Divisors& divisors, Algebra& algebra) {
  split_each(divisors, "a root there is multiple",
             [&](const Divisor& d, Divisors& pieces) { split_by_multiplicity(d, pieces, algebra); });
  make_coprime(divisors, algebra);
  split_each(divisors, "a root there is real", [&](const Divisor& d, Divisors& pieces) {
    const std::optional<IrrationalPoly> real = d.f.is_real() ? std::nullopt : algebra.real_factor(d.f);
    if (!real) return;
    add_piece(pieces, *real, d);
    if (real->degree() < d.f.degree()) add_piece(pieces, algebra.quotient(d.f, *real), d);
  });
}

}  // namespace tridroot::detail
