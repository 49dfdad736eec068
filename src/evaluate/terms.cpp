#include "evaluate/terms.hpp"

#include <algorithm>
#include <iterator>

#include "arith/pages.hpp"

namespace tridroot::detail {
namespace {

/// Whether b lies above the line from a to c.
bool is_above_chord(const NonZeroTerm& a, const NonZeroTerm& b, const NonZeroTerm& c) {
  return std::int64_t{b.exponent - a.exponent} * (c.power - a.power) >
         std::int64_t{c.exponent - a.exponent} * (b.power - a.power);
}

/// The power at which the hull falls to `level`, going from its `peak` at s towards `end`.
template <class Corners>
double crossing(const Corners& peak, const Corners& end, double s, double level) {
  const Corners below =
      std::partition_point(peak, end, [&](const NonZeroTerm& corner) { return corner.height(s) >= level; });
  const NonZeroTerm& above = *std::prev(below);
  if (below == end) return above.power;
  const double share = (above.height(s) - level) / (above.height(s) - below->height(s));
  return above.power + share * (below->power - above.power);
}

}  // namespace

Terms::Terms(const GaussianPoly& f) : f_(f) {
  std::size_t count = 0;
  for (slong k = 0; k <= f.degree(); ++k) count += f.is_zero_at(k) ? 0 : 1;
  terms_ = with_room<NonZeroTerm>(count);
  Point c;
  for (slong k = 0; k <= f.degree(); ++k) {
    if (f.is_zero_at(k)) continue;
    arf_set_round_fmpz(re(c), f.re_at(k), 2 * FLINT_BITS, ARF_RND_DOWN);
    arf_set_round_fmpz(im(c), f.im_at(k), 2 * FLINT_BITS, ARF_RND_DOWN);
    const std::int64_t exponent = top_exponent(c);
    const NonZeroTerm& term = terms_.emplace_back(NonZeroTerm{
        to_double_double(c, exponent), static_cast<std::int32_t>(k), static_cast<std::int32_t>(exponent)});
    while (hull_.size() > 1 && !is_above_chord(hull_[hull_.size() - 2], hull_.back(), term)) hull_.pop_back();
    hull_.push_back(term);
  }
}

Terms::Corner Terms::peak(double s) const {
  return std::partition_point(hull_.begin(), hull_.end() - 1, [&](const NonZeroTerm& corner) {
    const NonZeroTerm& next = (&corner)[1];
    return (next.exponent - corner.exponent) + (next.power - corner.power) * s > 0;
  });
}

Window Terms::window(double low, double high, slong bits) const {
  // Each term left out gets its share of the sum. One more bit covers the factor sqrt(2), and the roundings.
  return above(low, high, static_cast<double>(bits + count_bits(terms_.size()) + 1));
}

slong Terms::central_power(double s) const {
  constexpr double high_bits = 3;
  return middle_power(above(s, s, high_bits));
}

Window Terms::above(double low, double high, double drop) const {
  constexpr double power_slack = 0x1p-20;  // above the rounding of a crossing
  // A term below the peak at `low` only falls further behind it as s rises, and likewise above `high`.
  const double first =
      crossing(std::make_reverse_iterator(peak(low) + 1), hull_.crend(), low, top(low) - drop) - power_slack;
  const double last = crossing(peak(high), hull_.cend(), high, top(high) - drop) + power_slack;
  return {std::ranges::partition_point(terms_, [&](const NonZeroTerm& t) { return t.power < first; }),
          std::ranges::partition_point(terms_, [&](const NonZeroTerm& t) { return t.power <= last; })};
}

slong Terms::root_bound() const {
  // Two bits past the slope of the last edge, the heights fall by two bits for each power. The other terms
  // then add up to sqrt(2) / 3 of 2^top at most, which is less than the leading one.
  const NonZeroTerm& before = hull_[hull_.size() - 2];
  const double slope =
      static_cast<double>(before.exponent - hull_.back().exponent) / (hull_.back().power - before.power);
  return std::lround(std::ceil(slope)) + 2;
}

}  // namespace tridroot::detail
