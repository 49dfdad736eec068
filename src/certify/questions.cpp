#include "certify/questions.hpp"

#include <algorithm>
#include <limits>

#include "algebra/rational_poly.hpp"
#include "answer/solution.hpp"
#include "arith/rounding.hpp"
#include "certify/enclosure.hpp"

namespace tridroot::detail {
namespace {

using Kind = Boundary::Kind;

/// A tie is the midpoint of two neighbouring doubles. A part that has this many bits and still straddles one
/// is far more likely on it than beside it, so the exact test is worth its cost.
constexpr slong likely_tie_bits = 100;
/// An irrational real root is on no rational vertical line, and a root that is not real is not on the real
/// axis. Sharper discs will decide such cases, so the exact test waits for this many bits.
constexpr slong unlikely_tie_bits = 1000;
/// The exact test on a circle shifts the whole polynomial, which costs far more than sharpening a few discs.
/// A disc of this accuracy that still touches the rim is likely to hold a root that is on it.
constexpr slong likely_rim_bits = 100;

/// The exact value of a double. Infinity counts as 2^1024, which puts the last tie where IEEE 754 has it.
mpq_class position(double x) {
  if (std::isfinite(x)) return x;
  return mpq_class(mpz_class(x > 0 ? 1 : -1) << std::numeric_limits<double>::max_exponent);
}

/// The real part of root i (for Kind::vertical) or its imaginary part, correctly rounded. There is none if
/// the disc is too wide to tell.
std::optional<double> rounded_part(const IsolatedRoot& root, std::size_t i, Kind kind,
                                   BoundaryTest& boundaries) {
  const bool is_re = kind == Kind::vertical;
  if (root.exact) return nearest_double(is_re ? root.exact->re : root.exact->im);
  if (root.real && !is_re) return 0;
  const Boundary axis{kind, 0};
  const std::optional<int> sign = boundaries.side(i, axis, is_re && !root.real ? 0 : unlikely_tie_bits);
  if (!sign) return std::nullopt;
  if (*sign == 0) return 0;
  const Ball z = to_ball(root.disc);
  const arb_struct* part = is_re ? acb_realref(z) : acb_imagref(z);
  Float bound;
  arb_get_lbound_arf(bound, part, working_bits(root.disc));
  const double low = nearest_double(to_mpq(bound));
  arb_get_ubound_arf(bound, part, working_bits(root.disc));
  const double high = nearest_double(to_mpq(bound));
  if (low == high) return low;
  if (std::nextafter(low, high) != high || arb_rel_accuracy_bits(part) < likely_tie_bits) {
    boundaries.mark_undecided(i);
    return std::nullopt;
  }
  const Boundary tie{kind, (position(low) + position(high)) / 2};
  const std::optional<int> side = boundaries.side(i, tie);
  if (!side) return std::nullopt;
  return *side == 0 ? nearest_double(tie.level) : *side < 0 ? low : high;
}

}  // namespace

Questions::Questions(std::span<const IsolatedRoot> isolated, const Options& options, BoundaryTest& boundaries)
    : isolated_(isolated), options_(options), boundaries_(boundaries) {
  boundaries.look_at(isolated);
  if (options.within) rim_ = {Kind::circle, options.within->radius, options.within->centre};
}

bool Questions::selects(std::size_t i, bool is_real) {
  if (!is_real && (options_.real || options_.interval)) return false;
  if (options_.interval) {
    const auto is_beyond = [&](const mpq_class& end, int sign) {
      return !Interval::is_infinite(end) &&
             boundaries_.side(i, {Kind::vertical, end}, unlikely_tie_bits) == sign;
    };
    if (is_beyond(options_.interval->low, -1) || is_beyond(options_.interval->high, 1)) return false;
  }
  return !rim_ || boundaries_.side(i, *rim_, likely_rim_bits).value_or(1) <= 0;
}

std::complex<double> Questions::rounded(std::size_t i) {
  return {rounded_part(isolated_[i], i, Kind::vertical, boundaries_).value_or(0),
          rounded_part(isolated_[i], i, Kind::horizontal, boundaries_).value_or(0)};
}

Counts Questions::counts() {
  const Boundary axis{Kind::vertical, 0};
  const Boundary circle{Kind::circle, 1};
  Counts c;
  for (std::size_t i = 0; i < isolated_.size(); ++i) {
    const int half = boundaries_.side(i, axis).value_or(0);
    const int ring = boundaries_.side(i, circle).value_or(0);
    (half < 0 ? c.left : half > 0 ? c.right : c.on_axis) += isolated_[i].multiplicity;
    (ring < 0 ? c.inside : ring > 0 ? c.outside : c.on_circle) += isolated_[i].multiplicity;
  }
  return c;
}

bool Questions::are_decided() const {
  return std::ranges::find(boundaries_.undecided(), true) == boundaries_.undecided().end();
}

bool answer_questions(Solution& solution, std::span<const IsolatedRoot> isolated, const Options& options,
                      BoundaryTest& boundaries) {
  if (!asks_of_discs(options) && !options.real) return true;
  Questions questions(isolated, options, boundaries);
  solution.real_only = options.real || options.interval;
  solution.interval = options.interval;
  solution.within = options.within;
  solution.local = options.local && is_restricted(options);
  if (options.counts) solution.counts = questions.counts();
  std::vector<Root> all = std::exchange(solution.roots, {});
  if (!solution.local) (is_restricted(options) ? solution.excluded : solution.roots).reserve(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    const bool selected = questions.selects(i, all[i].real);
    if (selected && options.doubles) all[i].rounded = questions.rounded(i);
    if (selected || !solution.local)
      (selected ? solution.roots : solution.excluded).push_back(std::move(all[i]));
  }
  return questions.are_decided();
}

}  // namespace tridroot::detail
