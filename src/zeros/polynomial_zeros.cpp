#include "zeros/polynomial_zeros.hpp"

#include <algorithm>

#include "chebyshev/extremum.hpp"
#include "exact/factors.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/solve.hpp"
#include "zeros/bracket.hpp"

namespace tridroot::detail {
namespace {

/// Compares real roots of p with the ends.
class RootComparer {
 public:
  RootComparer(const GaussianPoly& p, Context& context) : p_(p), context_(context) {}

  /// `further` distinct real roots lie to the right of this one.
  [[nodiscard]] Comparison of(const Root& root, long further) {
    return {[this, &root, further](const End& end, const RealBall& x, slong precision) {
              // The solver has already left out what is beyond an exact end.
              return end.exact ? 0 : sign(root, further, x, precision);
            },
            [this](const End&) { return p_.height() + p_.degree(); }};
  }

 private:
  std::optional<int> sign(const Root& root, long further, const RealBall& x, slong precision) {
    Span span;
    arb_get_interval_arf(span.low, span.high, x, 2 * precision);
    const mpq_class centre = root.exact ? root.exact->re : root.re.to_rational();
    const mpq_class radius = root.exact ? 0 : root.radius.to_rational();
    const mpq_class from = to_mpq(span.low) - centre;
    const mpq_class to = to_mpq(span.high) - centre;
    if (from > radius || to < -radius) return from > radius ? -1 : 1;
    if (from < -radius || to > radius) return std::nullopt;
    if (radius == 0) return 0;
    // x is in the root's disc, where the radical changes sign at that root alone.
    if (radical_->length == 0) {
      GaussianPoly real;  // it has all the real roots of p
      fmpz_poly_gcd(real.re, p_.re, p_.im);
      arb_poly_set_fmpz_poly(radical_, radical(primitive(std::move(real)), context_).re, ARF_PREC_EXACT);
    }
    RealBall value;
    arb_poly_evaluate(value, radical_, x, precision);
    if (sign_of(value) == 0) return std::nullopt;
    return further % 2 == 0 ? -sign_of(value) : sign_of(value);
  }

  const GaussianPoly& p_;
  Context& context_;
  RealBallPoly radical_;  // with a positive leading coefficient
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
  long further = 0;  // real roots to the right
  bool rises = fmpz_sgn(p.leading()) > 0;
  const auto pass = [&](const Root& root) {
    ++further;
    rises = rises == (root.multiplicity % 2 == 0);
  };
  for (const Root& root : solution.excluded) {
    if (root.real && !solution.roots.empty() && root.re > solution.roots.back().re) pass(root);
  }
  RootComparer comparer(p, context);
  for (auto root = solution.roots.rbegin(); root != solution.roots.rend(); pass(*root++)) {
    const Placing placing = ends.place(comparer.of(*root, further));
    if (placing == Placing::outside) continue;
    out.roots.push_back({root->re, root->radius, root->multiplicity, placing != Placing::undecided,
                         placing != Placing::inside,
                         out.extrema ? extremum(root->multiplicity, rises) : Extremum::none});
  }
  std::reverse(out.roots.begin(), out.roots.end());
}

}  // namespace tridroot::detail
