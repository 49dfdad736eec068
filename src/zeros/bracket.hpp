// Intervals with exact ends, and Newton's iteration on them.
#pragma once

#include "arith/point.hpp"
#include "zeros/formula.hpp"

namespace tridroot::detail {

struct Span {
  Float low;
  Float high;

  [[nodiscard]] Magnitude width() const;
  /// The largest distance from x to an end.
  [[nodiscard]] Magnitude reach(const Float& x) const;
  [[nodiscard]] RealBall ball() const;
  /// Whether the width is below 2^-bits of the ends' size, or near 0 below all that double can hold.
  [[nodiscard]] bool is_below(slong bits) const;
  /// A short number about that share of the way across.
  [[nodiscard]] Float point_at(double share) const;
  /// 0 if it is inside, or else the number in it with the fewest bits.
  [[nodiscard]] Float simplest() const;
  /// The part of it in x, rounded outwards to ends of a usable size. The two must meet.
  [[nodiscard]] Span within(const RealBall& x, slong precision) const;
};

[[nodiscard]] RealBall exact_ball(const Float& x);
/// 0 unless it is certain.
[[nodiscard]] int sign_of(const RealBall& x);

/// A span that holds the one zero of f^(order) in it.
class Bracket {
 public:
  /// f^(order) changes sign over the span, and `slope`, the next term of the series there, is not zero.
  Bracket(const Formula& f, slong order, Span span, RealBall slope, slong precision);

  /// One step, which about doubles the known bits, up to `most_bits` below the first width.
  void contract(slong most_bits);

  [[nodiscard]] const Span& span() const { return span_; }
  [[nodiscard]] bool is_exact() const { return arf_equal(span_.low, span_.high) != 0; }
  /// Enough to evaluate within the span.
  [[nodiscard]] slong precision() const { return precision_ + known_bits(); }
  [[nodiscard]] slong known_bits() const;

 private:
  const Formula& f_;
  slong order_;
  Span span_;
  RealBall slope_;
  slong precision_;
  std::int64_t first_width_;
  long steps_ = 0;
};

}  // namespace tridroot::detail
