#include "solve/partial_fractions.hpp"

#include <algorithm>
#include <array>

#include "answer/solution.hpp"
#include "arith/limits.hpp"
#include "arith/rounding.hpp"
#include "certify/overlaps.hpp"
#include "certify/printing.hpp"
#include "solve/solve.hpp"
#include "symbolic/balls.hpp"

namespace tridroot {
namespace detail {
namespace {

/// The poles are first found to this many digits more than the residues need. The surplus doubles on each
/// try, which reaches the limit on digits before the cap on tries.
constexpr long first_surplus = 8;
constexpr int most_surplus_tries = 20;
/// The working precision is this many bits for each digit of the poles.
constexpr slong bits_per_digit = 4;

/// A ball that carries its working precision, so that one piece of code serves balls and fractions.
struct Working {
  Ball z{};
  slong precision = 0;

  [[nodiscard]] Working with(void (*operation)(acb_ptr, acb_srcptr, acb_srcptr, slong),
                             const Working& b) const {
    Working out{{}, std::max(precision, b.precision)};
    operation(out.z, z, b.z, out.precision);
    return out;
  }
  Working operator+(const Working& b) const { return with(acb_add, b); }
  Working operator-(const Working& b) const { return with(acb_sub, b); }
  Working operator*(const Working& b) const { return with(acb_mul, b); }
  Working operator/(const Working& b) const { return with(acb_div, b); }
};

/// The first `count` coefficients of f(p + t), by Horner's rule.
template <class Number>
std::vector<Number> taylor_series(const std::vector<Number>& f, const Number& p, std::size_t count,
                                  Context& context) {
  std::vector<Number> series(count);
  for (auto c = f.rbegin(); c != f.rend(); ++c) {
    context.poll();
    for (std::size_t k = std::min(count - 1, static_cast<std::size_t>(c - f.rbegin())); k > 0; --k)
      series[k] = series[k] * p + series[k - 1];
    series[0] = series[0] * p + *c;
  }
  return series;
}

/// The coefficients of 1 / (x - p), ..., 1 / (x - p)^m.
template <class Number>
std::vector<Number> residues_at(const std::vector<Number>& top, const std::vector<Number>& bottom,
                                const Number& p, std::size_t m, Context& context) {
  std::vector<Number> series = taylor_series(top, p, m, context);
  const std::vector<Number> divisor = taylor_series(bottom, p, 2 * m, context);
  for (std::size_t k = 0; k < m; ++k) {
    context.poll();
    for (std::size_t j = 1; j <= k; ++j) series[k] = series[k] - divisor[m + j] * series[k - j];
    series[k] = series[k] / divisor[m];
  }
  std::ranges::reverse(series);
  return series;
}

std::vector<Working> working_list(const BallPoly& p, slong precision) {
  std::vector<Working> list;
  for (slong k = 0; k < p->length; ++k) list.push_back({coefficient(p, k), precision});
  return list;
}

std::vector<GaussianRational> exact_list(const RationalPoly& p) {
  std::vector<GaussianRational> list;
  for (slong k = 0; k <= p.degree(); ++k) list.push_back(p.coefficient(k));
  return list;
}

std::vector<EnclosedNumber> enclosed(const std::vector<GaussianRational>& list, slong precision) {
  std::vector<EnclosedNumber> out;
  for (const GaussianRational& z : list) out.push_back({to_ball(z, precision), z});
  return out;
}

std::vector<EnclosedNumber> enclosed(const std::vector<Working>& list) {
  std::vector<EnclosedNumber> out;
  for (const Working& w : list) out.push_back({w.z});
  return out;
}

/// A rectangle that holds the root.
Ball ball_of(const Root& root, slong precision) {
  Ball z = to_ball(centre_of(root), precision);
  const Ball radius = to_ball({root.radius.to_rational(), 0}, FLINT_BITS);
  arb_add_error(acb_realref(z), acb_realref(radius));
  if (!root.real) arb_add_error(acb_imagref(z), acb_realref(radius));
  return z;
}

/// For each pole, the same among the sharper ones. There is none if a sharper disc meets two of the others.
std::optional<std::vector<Root>> in_order_of(std::span<const Root> poles, const std::vector<Root>& sharper,
                                             slong precision, Context& context) {
  const std::size_t n = poles.size();
  std::vector<Disc> discs;
  for (const Root& root : poles) discs.push_back(to_disc(ball_of(root, precision)));
  for (const Root& root : sharper) discs.push_back(to_disc(ball_of(root, precision)));
  std::vector<Root> out(n);
  std::size_t meetings = 0;
  for_each_overlap(discs, context, [&](std::size_t a, std::size_t b) {
    const auto [i, j] = std::minmax(a, b);
    if (i >= n || j < n || !discs_meet(poles[i], sharper[j - n])) return;
    out[i] = sharper[j - n];
    ++meetings;
  });
  // The two discs of each pole meet, so with n meetings there is no other.
  return meetings == n ? std::optional(std::move(out)) : std::nullopt;
}

/// The coefficients of the polynomial part grow as the powers of the largest pole do, and their denominators
/// as those of the denominator of the monic b.
void require_short_quotient(slong length, const RationalPoly& b, std::span<const Root> poles) {
  double growth = 0;
  for (const Root& pole : poles) growth = std::max(growth, to_wide(ball_of(pole, FLINT_BITS)).log2_modulus());
  const double bits =
      static_cast<double>(length) * (growth + static_cast<double>(bit_length(b.denominator) - 1));
  if (length > 0) require_size(bits, bits * static_cast<double>(length) / 2);
}

EnclosedFractions enclose_fractions(const ProblemData& problem, std::span<const Root> poles, slong precision,
                                    Context& context) {
  const BallPoly top = numerator_balls(problem, precision, context);
  const BallPoly bottom = denominator_balls(problem, precision, context);
  const bool is_rational = !problem.numerator.irrational;
  const Polynomial exact_top = to_powers(problem.numerator.polynomial);
  const Polynomial exact_bottom = to_powers(problem.denominator_or_one().polynomial);
  const RationalPoly& a = PolynomialAccess::value(exact_top);
  const RationalPoly& b = PolynomialAccess::value(exact_bottom);
  EnclosedFractions out(1 + poles.size());
  if (is_rational) {
    require_short_quotient(a.degree() - b.degree(), b, poles);
    out[0] = enclosed(exact_list(whole_part(a, b)), precision);
  } else {
    BallPoly direct;
    BallPoly remainder;
    acb_poly_divrem(direct, remainder, top, bottom, precision);  // the divisor is monic
    out[0] = enclosed(working_list(direct, precision));
  }
  const std::array lists{working_list(top, precision), working_list(bottom, precision)};
  const std::array exact{exact_list(a), exact_list(b)};
  context.parallel_for(
      poles.size(), 200 * static_cast<double>(top->length + bottom->length), [&](std::size_t j) {
        const Root& pole = poles[j];
        const auto m = static_cast<std::size_t>(pole.multiplicity);
        out[1 + j] = is_rational && pole.exact
                         ? enclosed(residues_at(exact[0], exact[1], *pole.exact, m, context), precision)
                         : enclosed(residues_at(lists[0], lists[1],
                                                Working{ball_of(pole, precision), precision}, m, context));
      });
  return out;
}

/// The number to those digits, or nothing if its ball is too wide. A ball that holds 0 is printed about 0,
/// once it is that small beside `last`.
std::optional<ProvedNumber> printed(const EnclosedNumber& number, const Ball& last, const Magnitude& share,
                                    DiscPrinter& printer) {
  const bool about_zero = acb_contains_zero(number.ball) != 0;
  if (acb_is_finite(number.ball) == 0 || acb_is_finite(last) == 0) return std::nullopt;
  Magnitude limit;
  acb_get_mag_lower(limit, about_zero ? last : number.ball);
  mag_mul_lower(limit, limit, share);
  Disc disc = to_disc(number.ball);
  if (about_zero) acb_get_mag(disc.radius, number.ball);
  if (!fits(disc, limit)) return std::nullopt;
  if (about_zero)
    return ProvedNumber{
        {}, {}, mag_is_zero(disc.radius) != 0 ? Decimal() : decimal_above(disc.radius, 1), number.exact};
  auto [re, im, radius] = printer.print(disc, limit);
  const bool is_centre = number.exact == GaussianRational{re.to_rational(), im.to_rational()};
  return ProvedNumber{std::move(re), std::move(im), is_centre ? Decimal() : radius, number.exact};
}

}  // namespace

void sharpen_fractions(const ProblemData& problem, std::span<const Root> poles, long digits,
                       const Control& control, const std::function<bool(const EnclosedFractions&)>& accept) {
  Context context(control);
  for (int tries = 0; tries < most_surplus_tries; ++tries) {
    const long sharper = digits + (first_surplus << tries);
    const slong precision = bits_per_digit * sharper;
    const std::vector<Root> found =
        poles.empty() ? std::vector<Root>()
                      : solve_side(*problem.denominator, {.digits = sharper, .control = control}).roots;
    context.enter("residues");
    const std::optional<std::vector<Root>> ordered = in_order_of(poles, found, precision, context);
    if (ordered && accept(enclose_fractions(problem, *ordered, precision, context))) return;
  }
  throw LimitError("the residues could not be proved within the limit on precision");
}

}  // namespace detail

Answer partial_fractions(const Problem& problem, const Options& options) {
  using namespace detail;
  Options every_pole = options;
  every_pole.local = false;
  Answer answer = solve_problem(problem, every_pole);
  const DefaultEnvironment environment;
  const std::vector<Root> poles = all_poles(answer);
  const ProblemData& data = ProblemAccess::data(problem);
  check_digits(options.digits, std::max(data.numerator.degree(), data.denominator_or_one().degree()));
  const Magnitude share = digit_share(options.digits);
  sharpen_fractions(data, poles, options.digits, options.control, [&](const EnclosedFractions& lists) {
    PartialFractions& out = answer.fractions.emplace();
    DiscPrinter printer;
    for (const std::vector<EnclosedNumber>& list : lists) {
      std::vector<ProvedNumber>& numbers = &list == lists.data() ? out.direct : out.residues.emplace_back();
      for (const EnclosedNumber& number : list) {
        std::optional<ProvedNumber> proved = printed(number, list.back().ball, share, printer);
        if (!proved) return false;
        numbers.push_back(std::move(*proved));
      }
    }
    return true;
  });
  return answer;
}

}  // namespace tridroot
