#include "zeros/polynomial_zeros.hpp"

#include <algorithm>

#include "answer/solution.hpp"
#include "exact/factors.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/solve.hpp"
#include "zeros/bracket.hpp"
#include "zeros/extremum.hpp"

namespace tridroot::detail {
namespace {

/// Compares real roots of p with the ends.
class RootComparer {
 public:
  /// `roots` must be all the distinct real roots of p, in rising order.
  RootComparer(const GaussianPoly& p, std::span<const Root> roots, Context& context)
      : p_(p), roots_(roots), context_(context) {}

  [[nodiscard]] Comparison of(std::size_t k) {
    return {[this, k](const End& end, const RealBall& x, slong precision) {
              // The solver has already dropped the roots beyond an exact end, so any that is left is inside.
              return end.exact ? 0 : sign(k, x, precision);
            },
            [this](const End&) { return p_.height() + p_.degree(); }};
  }

 private:
  /// Returns 1 if root k is known to be above all of the range, -1 if below it, and otherwise 0.
  [[nodiscard]] int side(std::size_t k, const Interval& range) const {
    const Root& root = roots_[k];
    const mpq_class centre = root.exact ? root.exact->re : root.re.to_rational();
    const mpq_class radius = root.exact ? 0 : root.radius.to_rational();
    return centre - radius > range.high ? 1 : centre + radius < range.low ? -1 : 0;
  }

  /// The sign of (root k) - x, or nothing if this precision does not show it.
  std::optional<int> sign(std::size_t k, const RealBall& x, slong precision) {
    Span span;
    arb_get_interval_arf(span.low, span.high, x, 2 * precision);
    const Interval range{to_mpq(span.low), to_mpq(span.high)};
    if (const int known = side(k, range); known != 0) return known;
    if (roots_[k].exact) return range.low == range.high ? std::optional(0) : std::nullopt;
    const std::size_t roots_above = roots_.size() - 1 - k;
    if ((k > 0 && side(k - 1, range) >= 0) || (roots_above > 0 && side(k + 1, range) <= 0))
      return std::nullopt;
    // Now x lies between roots k - 1 and k + 1. There the radical, which has each real root once, changes
    // sign only at root k, and just above that root its sign is (-1)^roots_above.
    if (radical_->length == 0) {
      GaussianPoly real;  // gcd(Re p, Im p), which has all the real roots of p
      fmpz_poly_gcd(real.re, p_.re, p_.im);
      arb_poly_set_fmpz_poly(radical_, radical(primitive(std::move(real)), context_).re, ARF_PREC_EXACT);
    }
    RealBall value;
    arb_poly_evaluate(value, radical_, x, precision);
    if (sign_of(value) == 0) return std::nullopt;
    return roots_above % 2 == 0 ? -sign_of(value) : sign_of(value);
  }

  const GaussianPoly& p_;
  std::span<const Root> roots_;
  Context& context_;
  RealBallPoly radical_;  // computed on first use; its leading coefficient is positive
};

}  // namespace

void find_polynomial_zeros(GaussianPoly p, const Ends& ends, const Control& control, Zeros& out,
                           Context& context) {
  if (out.extrema) {
    if (!p.is_real()) throw InputError("only a real function has extrema");
    p = taylor_coefficient(p, 1);
  }
  if (p.degree() < 0) {
    throw InputError(std::string("the function is ") + (out.extrema ? "constant" : "identically zero") +
                     " from x = " + out.low + " to " + out.high);
  }
  const Interval outer{ends.low.bound(-1), ends.high.bound(1)};
  const Solution solution =
      solve(PolynomialAccess::wrap({p}), {.digits = out.digits, .interval = outer, .control = control});
  std::vector<Root> roots = all_roots(solution);
  std::erase_if(roots, [](const Root& root) { return !root.real; });
  std::sort(roots.begin(), roots.end(), comes_before);
  RootComparer comparer(p, roots, context);
  bool rises = fmpz_sgn(p.leading()) > 0;  // whether p is positive just to the right of root k
  for (std::size_t k = roots.size(); k-- > 0; rises = rises == (roots[k].multiplicity % 2 == 0)) {
    const Root& root = roots[k];
    if (!std::binary_search(solution.roots.begin(), solution.roots.end(), root,
                            [](const Root& a, const Root& b) { return a.re < b.re; }))
      continue;
    const Placing placing = ends.place(comparer.of(k));
    if (placing == Placing::outside) continue;
    out.roots.push_back({root.re, root.radius, root.multiplicity, placing != Placing::undecided,
                         placing != Placing::inside,
                         out.extrema ? extremum(root.multiplicity, rises) : Extremum::none});
  }
  std::reverse(out.roots.begin(), out.roots.end());
}

}  // namespace tridroot::detail
