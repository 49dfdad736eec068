// The zeros of a formula, by splitting its interval into cells on each of which some derivative is proved
// not to vanish. By Rolle's theorem, a cell on which that is the m-th holds at most m zeros, with
// multiplicity.
#pragma once

#include <vector>

#include "arith/context.hpp"
#include "zeros/bracket.hpp"

namespace tridroot::detail {

struct Isolated {
  Span span;  ///< holds every zero of the cell
  Span cell;
  slong multiplicity = 0;
  bool proved = false;  ///< that there is a zero, of that multiplicity
  bool rises = false;   ///< the function is positive just after it
};

/// Where the formula could not be shown to be analytic.
struct Rough {
  enum class Values { not_zero, maybe_zero, unbounded };
  Span span;
  Values values = Values::not_zero;
};

struct Isolation {
  std::vector<Isolated> zeros;
  std::vector<Rough> rough;
};

/// Covers from `low` to `high`, and a little more where a zero is at an end. `is_narrow` says when a span
/// is narrow enough. `bits` is about the relative accuracy that this takes.
[[nodiscard]] Isolation isolate(const Formula& f, const RealBall& low, const RealBall& high, slong bits,
                                const std::function<bool(const Isolated&)>& is_narrow, Context& context);

}  // namespace tridroot::detail
