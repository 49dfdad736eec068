// From the text of a formula to its zeros in decimal.
#include "tridroot/zeros.hpp"

#include <algorithm>

#include "arith/rounding.hpp"
#include "certify/printing.hpp"
#include "certify/solution.hpp"
#include "chebyshev/extremum.hpp"
#include "io/clutter.hpp"
#include "io/expand.hpp"
#include "io/formula_reader.hpp"
#include "tridroot/errors.hpp"
#include "zeros/isolate.hpp"

namespace tridroot {
namespace detail {
namespace {

/// An end that is not a binary fraction is known this many bits past the digits asked for, which is far
/// below the least cell.
constexpr slong end_bits = 512;
/// A zero that is still on an end this many bits past them is said to be at it.
constexpr slong tie_bits = 64;

/// A text, parsed. Its expression views it, so it stays in place.
struct Parsed {
  Parsed(std::string_view bytes, Context& context, std::function<void(const std::string&)> note = {})
      : text(decode(bytes)), reading{Source(text), context, std::move(note)} {
    blank_prose(text);
    expression = read_formula(reading);
  }
  Parsed(const Parsed&) = delete;
  Parsed& operator=(const Parsed&) = delete;
  ~Parsed() = default;

  [[nodiscard]] std::optional<RationalPoly> polynomial() {
    // Here e is the constant, though a polynomial may have it as its variable.
    if (any_name(expression, [](std::string_view name) { return name == "e"; })) return std::nullopt;
    try {
      return expand(expression, reading);
    } catch (const InputError&) {
      return std::nullopt;
    }
  }

  std::string text;
  Reading reading;
  Expression expression;
};

struct End {
  RealBall ball;
  std::optional<mpq_class> exact;

  [[nodiscard]] mpq_class bound(int outwards) const {
    Float radius;
    arf_set_mag(radius, arb_radref(ball));
    return exact ? *exact : to_mpq(arb_midref(ball)) + outwards * to_mpq(radius);
  }
};

End read_end(std::string_view text, slong bits, Context& context) try {
  Parsed parsed(text, context);
  const Formula formula(parsed.expression, false, parsed.reading.source);
  End end{formula.values({}, bits + end_bits + static_cast<slong>(4 * text.size())), {}};
  constexpr slong range_bits = 1 << 20;
  if (!formula.is_constant() || arb_is_finite(end.ball) == 0 ||
      arf_cmpabs_2exp_si(arb_midref(end.ball), range_bits) > 0 ||
      (arf_is_zero(arb_midref(end.ball)) == 0 && arf_cmpabs_2exp_si(arb_midref(end.ball), -range_bits) < 0)) {
    throw InputError("it is not a finite number of a usable size");
  }
  if (const std::optional<RationalPoly> p = parsed.polynomial()) end.exact = p->coefficient(0).re;
  return end;
} catch (const InputError& error) {
  throw InputError("the end " + quote(text) + ": " + error.what());
}

void by_exact_solver(RationalPoly p, const End& low, const End& high, const ZeroOptions& options,
                     Zeros& out) {
  if (options.extrema) {
    if (!p.numerator.is_real()) throw InputError("only a real function has extrema");
    p.numerator = taylor_coefficient(p.numerator, 1);
  }
  if (p.degree() < 0) {
    throw InputError(std::string("the function is ") + (options.extrema ? "constant" : "identically zero") +
                     " from x = " + out.low + " to " + out.high);
  }
  const bool ends_rising = fmpz_sgn(p.numerator.leading()) > 0;
  const Solution solution =
      solve(PolynomialAccess::wrap({p.numerator}), {.digits = options.digits,
                                                    .interval = Interval{low.bound(-1), high.bound(1)},
                                                    .control = options.control});
  long after = 0;  // real roots further right, with multiplicity
  for (const Root& root : solution.excluded) {
    if (root.real && !solution.roots.empty() && root.re > solution.roots.back().re)
      after += root.multiplicity;
  }
  for (auto root = solution.roots.rbegin(); root != solution.roots.rend(); after += root++->multiplicity) {
    const mpq_class x = root->re.to_rational();
    const mpq_class radius = root->radius.to_rational();
    const bool at_end =
        (!low.exact && x - radius < low.bound(1)) || (!high.exact && x + radius > high.bound(-1));
    out.roots.push_back(
        {root->re, root->radius, root->multiplicity, true, at_end,
         options.extrema ? extremum(root->multiplicity, ends_rising == (after % 2 == 0)) : Extremum::none});
  }
  std::reverse(out.roots.begin(), out.roots.end());
}

Disc to_disc(const Span& span) {
  Ball z;
  arb_set(acb_realref(z), span.ball());
  return detail::to_disc(z);
}

/// About a span that may hold 0, or is too small to say more of.
Singularity roughly(const Span& span, long digits) {
  const Float x = span.simplest();
  if (arf_is_zero(x) != 0) return {{}, decimal_above(span.reach(x), 1)};
  const long place = std::max(decimal_exponent(to_wide(to_disc(span).centre)) - digits - 1,
                              decimal_exponent(to_wide(span.width())) + 2);
  return {nearest_decimal(to_mpq(x), place), Decimal(1, place)};
}

class Collector {
 public:
  Collector(const End& low, const End& high, long digits)
      : low_(low.ball), high_(high.ball), digits_(digits), share_(digit_share(digits)) {}

  [[nodiscard]] bool is_narrow(const Isolated& zero) const {
    const RealBall x = zero.span.ball();
    if (arb_contains_zero(x) != 0) return zero.span.is_below(0);
    if (is_at_end(x) && arb_rel_accuracy_bits(x) < bits_to_print(digits_) + tie_bits) return false;
    return fits(to_disc(zero.span), limit(zero));
  }

  void add(const Isolated& zero, Zeros& out) {
    const RealBall x = zero.span.ball();
    if (arb_lt(x, low_) != 0 || arb_gt(x, high_) != 0) return;
    Zero& z = out.roots.emplace_back(Zero{{}, {}, zero.multiplicity, zero.proved, is_at_end(x)});
    if (out.extrema) z.kind = extremum(zero.multiplicity, zero.rises);
    if (arb_contains_zero(x) != 0) {
      z.radius = roughly(zero.span, digits_).radius;
      z.certified = z.certified && z.radius.is_zero();
      return;
    }
    DecimalDisc printed = printer_.print(to_disc(zero.span), limit(zero));
    z.x = std::move(printed.re);
    if (arb_is_exact(x) == 0 || z.x.to_rational() != to_mpq(arb_midref(x)))
      z.radius = std::move(printed.radius);
  }

 private:
  [[nodiscard]] bool is_at_end(const RealBall& x) const {
    return !(arb_ge(x, low_) != 0 && arb_le(x, high_) != 0) && arb_lt(x, low_) == 0 && arb_gt(x, high_) == 0;
  }

  /// The printed interval then stays inside the cell.
  [[nodiscard]] Magnitude limit(const Isolated& zero) const {
    const Disc disc = to_disc(zero.span);
    Magnitude most = lower_modulus(to_wide(disc.centre));
    mag_mul_lower(most, most, share_);
    for (const Float* end : {&zero.cell.low, &zero.cell.high}) {
      mag_min(most, most, lower_modulus(difference(disc.centre, to_disc(Span{*end, *end}).centre) * 0.25));
    }
    return most;
  }

  RealBall low_;
  RealBall high_;
  long digits_;
  Magnitude share_;
  DiscPrinter printer_;
};

void by_isolation(const Formula& f, const End& low, const End& high, Zeros& out, Context& context) {
  context.enter("zeros");
  Collector collector(low, high, out.digits);
  const Isolation found = isolate(
      f, low.ball, high.ball, bits_to_print(out.digits),
      [&](const Isolated& zero) { return collector.is_narrow(zero); }, context);
  for (const Isolated& zero : found.zeros) collector.add(zero, out);
  for (const Rough& rough : found.rough) {
    Singularity place = roughly(rough.span, out.digits);
    if (rough.values == Rough::Values::unbounded) out.singularities.push_back(place);
    if (rough.values == Rough::Values::maybe_zero) out.roots.push_back({place.x, place.radius, 1});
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
  const End a = read_end(low, bits_to_print(options.digits), context);
  const End b = read_end(high, bits_to_print(options.digits), context);
  if (arb_lt(a.ball, b.ball) == 0)
    throw InputError("the interval must have two different ends, the lower first");
  Zeros out{std::string(trim(parsed.text)), std::string(trim(decode(low))), std::string(trim(decode(high))),
            options.digits, options.extrema};
  if (std::optional<RationalPoly> p = parsed.polynomial()) {
    by_exact_solver(std::move(*p), a, b, options, out);
  } else {
    by_isolation(Formula(parsed.expression, options.extrema, parsed.reading.source), a, b, out, context);
  }
  out.certified = out.singularities.empty() &&
                  std::all_of(out.roots.begin(), out.roots.end(), [](const Zero& z) { return z.certified; });
  return out;
}

}  // namespace tridroot
