// Intervals with exact ends, and Newton's iteration on them.
#pragma once

#include "arith/point.hpp"
#include "zeros/formula.hpp"

namespace tridroot::detail {

/// The closed interval [low, high].
struct Span {
  Float low;
  Float high;

  [[nodiscard]] Magnitude width() const;
  /// The largest distance from x to an end.
  [[nodiscard]] Magnitude reach(const Float& x) const;
  /// A ball that holds the span, centred on its midpoint.
  [[nodiscard]] RealBall ball() const;
  /// Whether width < 2^-bits max(|low|, |high|, 2^-1100), to within a power of two. The last term lets a span
  /// about 0 pass.
  [[nodiscard]] bool is_below(slong bits) const;
  /// A number with few bits that is close to low + share (high - low).
  [[nodiscard]] Float point_at(double share) const;
  /// Returns 0 if the span holds it, and otherwise a number in the span with the fewest significant bits.
  [[nodiscard]] Float simplest() const;
  /// The intersection of the span with x, rounded outwards. The two must meet.
  [[nodiscard]] Span within(const RealBall& x, slong precision) const;
};

[[nodiscard]] RealBall exact_ball(const Float& x);
/// Returns 1 if all of x is positive, -1 if all of it is negative, and 0 otherwise.
[[nodiscard]] int sign_of(const RealBall& x);

/// A span that holds exactly one zero of f^(order), and that shrinks onto it by interval Newton steps.
class Bracket {
 public:
  /// f^(order) must change sign over the span. `next_term` must enclose f^(order + 1) / (order + 1)! on the
  /// span, and must not hold 0.
  Bracket(const Formula& f, slong order, Span span, RealBall next_term, slong precision);

  /// Takes one step, which about doubles `known_bits`. Precision is added for that doubling only up to
  /// `most_bits` known bits.
  void contract(slong most_bits);

  [[nodiscard]] const Span& span() const { return span_; }
  [[nodiscard]] bool is_exact() const { return arf_equal(span_.low, span_.high) != 0; }
  /// A working precision that is enough to tell the points of the span apart when f is evaluated.
  [[nodiscard]] slong precision() const { return precision_ + known_bits(); }
  /// About log2(first width / present width), or 0 once the zero is known exactly.
  [[nodiscard]] slong known_bits() const;

 private:
  const Formula& f_;
  slong order_;
  Span span_;
  RealBall next_term_;
  slong precision_;
  std::int64_t first_width_;  // as a binary exponent
  long steps_ = 0;
};

}  // namespace tridroot::detail
