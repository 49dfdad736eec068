#include "zeros/bracket.hpp"

#include "arith/limits.hpp"

namespace tridroot::detail {
namespace {

/// A span about 0 is measured against 2^least_exponent, which is below the least subnormal double.
constexpr slong least_exponent = -1100;
/// Arb's exponents are unbounded, but the ends of a span are added exactly and printed. So an end smaller
/// than 2^-range_bits, which has over a million zeros after its decimal point, is rounded outwards.
constexpr slong range_bits = 1 << 22;
/// An end that is too small to keep becomes 0 or +-2^-(negligible_bits + 2 precision), whichever is outwards.
constexpr slong negligible_bits = 2048;
/// `point_at` may miss its aim by about 2^-aim_bits of the width, so that the point has few bits.
constexpr slong aim_bits = 12;

}  // namespace

Magnitude Span::reach(const Float& x) const {
  Magnitude most;
  Magnitude distance;
  Float gap;
  for (const Float* end : {&low, &high}) {
    arf_sub(gap, *end, x, MAG_BITS, ARF_RND_UP);
    arf_get_mag(distance, gap);
    mag_max(most, most, distance);
  }
  return most;
}

Magnitude Span::width() const { return reach(low); }

RealBall Span::ball() const {
  Float middle;
  arf_add(middle, low, high, ARF_PREC_EXACT, ARF_RND_DOWN);
  arf_mul_2exp_si(middle, middle, -1);
  RealBall x = exact_ball(middle);
  mag_set(arb_radref(x), reach(middle));
  return x;
}

bool Span::is_below(slong bits) const {
  return top_exponent(width()) < std::max(top_exponent(reach(Float())), least_exponent) - bits;
}

Float Span::point_at(double share) const {
  Float x;
  Float part;
  arf_set_d(part, share);
  arf_sub(x, high, low, FLINT_BITS, ARF_RND_DOWN);
  arf_mul(x, x, part, FLINT_BITS, ARF_RND_DOWN);
  arf_add(x, x, low, top_exponent(reach(Float())) - top_exponent(width()) + aim_bits, ARF_RND_NEAR);
  return x;
}

Float Span::simplest() const {
  if (arf_sgn(low) <= 0 && arf_sgn(high) >= 0) return {};
  // Bisect for the fewest bits to which the end further from 0 can be truncated and still be in the span.
  const Float& far = arf_sgn(low) > 0 ? high : low;
  const Float& near = arf_sgn(low) > 0 ? low : high;
  Float x;
  slong too_few = 0;
  for (slong enough = arf_bits(far);;) {
    const slong bits = too_few + 1 == enough ? enough : (too_few + enough) / 2;
    arf_set_round(x, far, bits, ARF_RND_DOWN);
    if (bits == enough) return x;
    (arf_cmpabs(x, near) >= 0 ? enough : too_few) = bits;
  }
}

Span Span::within(const RealBall& x, slong precision) const {
  if (arb_is_finite(x) == 0) return *this;
  Span part;
  arb_get_interval_arf(part.low, part.high, x, precision);
  for (const auto& [end, outwards] : {std::pair(&part.low, -1), std::pair(&part.high, 1)}) {
    if (arf_cmpabs_2exp_si(*end, -range_bits) >= 0) continue;
    arf_set_si_2exp_si(*end, arf_sgn(*end) == outwards ? outwards : 0,
                       -std::min(negligible_bits + 2 * precision, range_bits));
  }
  arf_max(part.low, part.low, low);
  arf_min(part.high, part.high, high);
  return part;
}

RealBall exact_ball(const Float& x) {
  RealBall ball;
  arb_set_arf(ball, x);
  return ball;
}

int sign_of(const RealBall& x) { return arb_is_positive(x) != 0 ? 1 : arb_is_negative(x) != 0 ? -1 : 0; }

Bracket::Bracket(const Formula& f, slong order, Span span, RealBall next_term, slong precision)
    : f_(f),
      order_(order),
      span_(std::move(span)),
      next_term_(std::move(next_term)),
      precision_(precision),
      first_width_(top_exponent(span_.width())) {}

slong Bracket::known_bits() const { return is_exact() ? 0 : first_width_ - top_exponent(span_.width()); }

void Bracket::contract(slong most_bits) {
  if (is_exact()) return;
  const slong known = known_bits();
  const slong bits = precision_ + std::max(known, std::min(2 * known, most_bits));
  require_precision(bits);
  // The steps alternate between the simplest point, which finds a zero such as 1/2 exactly, and the midpoint,
  // where a known sign halves the span.
  const bool at_middle = steps_++ % 2 != 0;
  const Float x = at_middle ? span_.point_at(0.5) : span_.simplest();
  const RealBallPoly at_x = f_.series(exact_ball(x), {order_ + 1, bits});
  const RealBall value = is_finite(at_x) ? term(at_x, order_) : term(at_x, 0);
  if (arb_is_zero(value) != 0) {
    span_ = {x, x};
    return;
  }
  // Enclose the next Taylor term on the present span, and keep the narrower of the old and new enclosures.
  const RealBall next_term = term(f_.series(span_.ball(), {order_ + 2, precision_ + known}), order_ + 1);
  if (sign_of(next_term) != 0 && mag_cmp(arb_radref(next_term), arb_radref(next_term_)) < 0)
    next_term_ = next_term;
  // f^(order) is monotone on the span, so its sign at x shows on which side of x the zero lies.
  if (const int side = sign_of(value) * sign_of(next_term_); side != 0)
    (side > 0 ? span_.high : span_.low) = x;
  // Interval Newton: with value = f^(order)(x) / order!, the zero lies in
  //   next = x - value / ((order + 1) next_term).
  RealBall next;
  arb_div(next, value, next_term_, bits);
  arb_div_si(next, next, -order_ - 1, bits);
  arb_add_arf(next, next, x, bits);
  span_ = span_.within(next, bits);
  // If the sign at the midpoint is unknown and the span has barely shrunk, rounding error is what limits it.
  if (at_middle && sign_of(value) == 0 && !is_exact() && known_bits() <= known + 1) precision_ *= 2;
}

}  // namespace tridroot::detail
