// The public `zeros` for a formula: it parses the text, finds the zeros, and rounds them to decimal.
#include "tridroot/zeros.hpp"

#include <algorithm>

#include "answer/solution.hpp"
#include "arith/rounding.hpp"
#include "certify/printing.hpp"
#include "pasted/slips.hpp"
#include "text/lexer.hpp"
#include "tridroot/errors.hpp"
#include "zeros/extremum.hpp"
#include "zeros/isolate.hpp"
#include "zeros/parsed.hpp"
#include "zeros/polynomial_zeros.hpp"

namespace tridroot {
namespace detail {
namespace {

Disc to_disc(const Span& span) {
  Ball z;
  arb_set(acb_realref(z), span.ball());
  return detail::to_disc(z);
}

/// A short decimal centre and a radius that cover the span. It is for spans that are not printed as proved
/// zeros are: singularities, kinks, and spans that hold 0.
Singularity decimal_cover(const Span& span, long digits) {
  const Float x = span.simplest();
  if (arf_is_zero(x) != 0) return {{}, decimal_above(span.reach(x), 1)};
  const long place = std::max(decimal_exponent(to_wide(to_disc(span).centre)) - digits - 1,
                              decimal_exponent(to_wide(span.width())) + 2);
  return {nearest_decimal(to_mpq(x), place), Decimal(1, place)};
}

/// Turns isolated zeros into those of the answer: it drops any outside the interval, and rounds the rest.
class Collector {
 public:
  Collector(const Formula& f, const Ends& ends, long digits)
      : f_(f), ends_(ends), digits_(digits), share_(digit_share(digits)) {}

  /// Whether the zero is known well enough to print. A span that holds 0 has no relative accuracy, and must
  /// be narrower than any double instead.
  [[nodiscard]] bool is_narrow(const IsolatedZero& zero) const {
    const RealBall x = zero.span.ball();
    if (arb_contains_zero(x) != 0) return zero.span.is_below(0);
    return fits(to_disc(zero.span), limit(zero));
  }

  void add(const IsolatedZero& zero, Zeros& out) {
    const RealBall x = zero.span.ball();
    const Placing placing =
        ends_.place({[&](const End& end, const RealBall& ball, slong precision) {
                       if (end.exact && arb_is_exact(x) != 0)
                         return std::optional(sgn(to_mpq(arb_midref(x)) - *end.exact));
                       return sign(zero, ball, precision);
                     },
                     [&](const End& end) { return f_.scale_bits(end.ball, end.precision); }});
    if (placing == Placing::outside) return;
    Zero& z = out.roots.emplace_back(Zero{
        {}, {}, zero.multiplicity, zero.proved && placing != Placing::undecided, placing != Placing::inside});
    if (out.extrema) z.kind = extremum(zero.multiplicity, zero.rises);
    if (arb_contains_zero(x) != 0) {
      z.radius = decimal_cover(zero.span, digits_).radius;
      z.certified = z.certified && z.radius.is_zero();
      return;
    }
    DecimalDisc printed = printer_.print(to_disc(zero.span), limit(zero));
    z.x = std::move(printed.re);
    if (arb_is_exact(x) == 0 || z.x.to_rational() != to_mpq(arb_midref(x)))
      z.radius = std::move(printed.radius);
  }

 private:
  /// The sign of zero - end, or nothing if this precision does not show it.
  [[nodiscard]] std::optional<int> sign(const IsolatedZero& zero, const RealBall& end,
                                        slong precision) const {
    const RealBall low = exact_ball(zero.span.low);
    const RealBall high = exact_ball(zero.span.high);
    if (arb_gt(low, end) != 0) return 1;
    if (arb_lt(high, end) != 0) return -1;
    if (arb_eq(low, end) != 0 && arb_eq(high, end) != 0) return 0;
    if (zero.multiplicity > 1 || arb_ge(end, exact_ball(zero.cell.low)) == 0 ||
        arb_le(end, exact_ball(zero.cell.high)) == 0) {
      return std::nullopt;
    }
    // f is monotone on the cell of a simple zero, so the sign of f at the end shows on which side the zero
    // lies.
    const RealBall value = term(f_.series(end, {1, precision}), 0);
    if (sign_of(value) == 0 && arb_is_zero(value) == 0) return std::nullopt;
    return zero.rises ? -sign_of(value) : sign_of(value);
  }

  /// The largest radius with which the zero may be printed. It is small enough for the digits, and at most a
  /// quarter of the distance to either end of the cell, so that the printed interval stays inside the cell.
  [[nodiscard]] Magnitude limit(const IsolatedZero& zero) const {
    const Disc disc = to_disc(zero.span);
    Magnitude most = lower_modulus(to_wide(disc.centre));
    mag_mul_lower(most, most, share_);
    for (const Float* end : {&zero.cell.low, &zero.cell.high}) {
      mag_min(most, most, lower_modulus(difference(disc.centre, to_disc(Span{*end, *end}).centre) * 0.25));
    }
    return most;
  }

  const Formula& f_;
  const Ends& ends_;
  long digits_;
  Magnitude share_;
  DiscPrinter printer_;
};

void by_isolation(const Formula& f, const Ends& ends, Zeros& out, Context& context) {
  context.enter("zeros");
  Collector collector(f, ends, out.digits);
  const ZeroIsolation found = isolate(
      f, ends.low.ball, ends.high.ball, bits_to_print(out.digits),
      [&](const IsolatedZero& zero) { return collector.is_narrow(zero); }, context);
  for (const IsolatedZero& zero : found.zeros) collector.add(zero, out);
  for (const NonAnalyticSpan& stretch : found.non_analytic) {
    Singularity place = decimal_cover(stretch.span, out.digits);
    if (stretch.values == NonAnalyticSpan::Values::unbounded) out.singularities.push_back(place);
    if (stretch.values == NonAnalyticSpan::Values::maybe_zero)
      out.roots.push_back({place.x, place.radius, 1});
  }
  std::stable_sort(out.roots.begin(), out.roots.end(),
                   [](const Zero& a, const Zero& b) { return a.x < b.x; });
}

}  // namespace
}  // namespace detail

Zeros zeros(std::string_view formula, std::string_view low, std::string_view high,
            const ZeroOptions& options) {
  using namespace detail;
  check_digits(options.digits, 1);
  Context context(options.control);
  context.enter("reading");
  Parsed parsed(formula, context, options.note);
  if (!has_variable(parsed.expression)) refuse_constant_function(parsed.expression, parsed.reading.source);
  if (infinite_end(low) || infinite_end(high))
    throw InputError("zeros needs finite ends; for a polynomial, solve takes an infinite interval");
  const Ends ends(low, high, bits_to_print(options.digits), context);
  Zeros out{std::string(trim(parsed.text)), std::string(trim(decode(low))), std::string(trim(decode(high))),
            options.digits, options.extrema};
  if (std::optional<RationalPoly> p = parsed.polynomial()) {
    find_polynomial_zeros(std::move(p->numerator), ends, options.control, out, context);
  } else {
    by_isolation(Formula(parsed.expression, options.extrema, parsed.reading.source), ends, out, context);
  }
  out.certified = out.singularities.empty() &&
                  std::all_of(out.roots.begin(), out.roots.end(), [](const Zero& z) { return z.certified; });
  return out;
}

}  // namespace tridroot
