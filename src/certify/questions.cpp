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

bool passes_real_and_interval(const Root& root, std::size_t i, const Options& options,
                              BoundaryTest& boundaries) {
  if (!root.real) return !options.real && !options.interval;
  if (!options.interval) return true;
  const auto& [low, high] = *options.interval;
  return (Interval::is_infinite(low) || boundaries.side(i, {Kind::vertical, low}, unlikely_tie_bits) >= 0) &&
         (Interval::is_infinite(high) || boundaries.side(i, {Kind::vertical, high}, unlikely_tie_bits) <= 0);
}

Counts count(std::span<const IsolatedRoot> isolated, BoundaryTest& boundaries) {
  Counts c;
  for (std::size_t i = 0; i < isolated.size(); ++i) {
    const int half = boundaries.side(i, {Kind::vertical, 0}).value_or(0);
    const int ring = boundaries.side(i, {Kind::circle, 1}).value_or(0);
    (half < 0 ? c.left : half > 0 ? c.right : c.on_axis) += isolated[i].multiplicity;
    (ring < 0 ? c.inside : ring > 0 ? c.outside : c.on_circle) += isolated[i].multiplicity;
  }
  return c;
}

}  // namespace

bool answer_questions(Solution& solution, std::span<const IsolatedRoot> isolated, const Options& options,
                      BoundaryTest& boundaries) {
  if (!asks_of_discs(options) && !options.real) return true;
  boundaries.look_at(isolated);
  solution.real_only = options.real || options.interval;
  solution.interval = options.interval;
  solution.within = options.within;
  solution.local = options.local && is_restricted(options);
  if (options.counts) solution.counts = count(isolated, boundaries);
  std::vector<Root> all = std::exchange(solution.roots, {});
  if (!solution.local) (is_restricted(options) ? solution.excluded : solution.roots).reserve(all.size());
  std::optional<Boundary> rim;
  if (options.within) rim = {Kind::circle, options.within->radius, options.within->centre};
  for (std::size_t i = 0; i < all.size(); ++i) {
    const bool selected = passes_real_and_interval(all[i], i, options, boundaries) &&
                          (!rim || boundaries.side(i, *rim, likely_rim_bits).value_or(1) <= 0);
    if (selected && options.doubles) {
      all[i].rounded.emplace(rounded_part(isolated[i], i, Kind::vertical, boundaries).value_or(0),
                             rounded_part(isolated[i], i, Kind::horizontal, boundaries).value_or(0));
    }
    if (selected || !solution.local)
      (selected ? solution.roots : solution.excluded).push_back(std::move(all[i]));
  }
  return std::find(boundaries.undecided().begin(), boundaries.undecided().end(), true) ==
         boundaries.undecided().end();
}

}  // namespace tridroot::detail
