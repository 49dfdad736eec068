// Isolates the zeros of a formula f. The interval is split into cells, until on each one some derivative
// f^(m) is proved not to vanish. By Rolle's theorem that cell holds at most m zeros, counted with
// multiplicity.
#pragma once

#include <vector>

#include "arith/context.hpp"
#include "zeros/bracket.hpp"

namespace tridroot::detail {

struct IsolatedZero {
  Span span;  ///< holds every zero of the cell
  Span cell;
  slong multiplicity = 0;
  bool proved = false;  ///< whether a zero of that multiplicity is proved to exist
  bool rises = false;   ///< whether f is positive just to the right of the zero
};

/// A tiny span on which f could not be shown to be analytic, as about a pole, a jump or a kink.
struct NonAnalyticSpan {
  enum class Values { not_zero, maybe_zero, unbounded };
  Span span;
  Values values = Values::not_zero;
};

struct ZeroIsolation {
  std::vector<IsolatedZero> zeros;
  std::vector<NonAnalyticSpan> non_analytic;
};

/// Searches from `low` to `high`, and a little further where f may vanish at an end. Each zero is refined
/// until `is_narrow` accepts it, and `bits` is about the relative accuracy that this takes.
[[nodiscard]] ZeroIsolation isolate(const Formula& f, const RealBall& low, const RealBall& high, slong bits,
                                    const std::function<bool(const IsolatedZero&)>& is_narrow,
                                    Context& context);

}  // namespace tridroot::detail
