// The ends of the search interval. They are formulas, such as 2*pi, so each is evaluated to whatever
// precision it takes to show on which side of it a zero lies.
#pragma once

#include <functional>
#include <optional>

#include "tridroot/numbers.hpp"
#include "zeros/formula.hpp"

namespace tridroot::detail {

class End {
 public:
  /// Throws InputError unless the text is a real constant.
  End(std::string_view text, slong bits, Context& context);

  /// A ball that holds the end. It is not finite if `bits` is too few to bound the end, or the end is
  /// undefined.
  [[nodiscard]] RealBall at(slong bits) const;
  /// The largest |log2| of any part of the end's formula; see `Formula::scale_bits`.
  [[nodiscard]] slong scale_bits() const { return formula_->scale_bits({}, precision); }
  /// Whether, at the present precision, an argument in the formula may be just outside the domain of its
  /// function, as in sqrt(cos(1e-500) - 1).
  [[nodiscard]] bool is_on_edge() const;
  /// A rational lower bound on the end if `outwards` is -1, and an upper bound if it is 1.
  [[nodiscard]] mpq_class bound(int outwards) const;
  [[noreturn]] void refuse() const;

  slong precision;
  RealBall ball;                   ///< the end, evaluated at `precision`
  std::optional<mpq_class> exact;  ///< set if the formula is plain rational arithmetic

 private:
  std::string text_;
  std::optional<Formula> formula_;
};

/// Where a zero lies relative to the interval.
enum class Placing {
  inside,
  outside,
  at_end,     ///< It agrees with an end to far more bits than any number in the formulas suggests.
  undecided,  ///< It cannot be told from an end, and the precision that would settle that is out of reach.
};

/// How to compare one zero with an end.
struct Comparison {
  /// Returns the sign of zero - x, where the ball x holds the end, or nothing if `precision` does not show
  /// one sign for all of x.
  std::function<std::optional<int>(const End& end, const RealBall& x, slong precision)> sign;
  /// Returns `Formula::scale_bits` of the function, at the end.
  std::function<slong(const End& end)> scale_bits;
};

class Ends {
 public:
  /// Raises the precision of each end, up to a cap, until its error is far below 2^-bits of both its own size
  /// and the width of the interval. Throws InputError unless the ends are numbers with low < high, and
  /// LimitError if they cannot be evaluated.
  Ends(std::string_view low_text, std::string_view high_text, slong bits, Context& context);

  /// Compares a zero with both ends, at rising precision where it is close to one.
  [[nodiscard]] Placing place(const Comparison& zero) const;

  End low;
  End high;

 private:
  slong wanted_;  // the bits to which an end should be known
  Context& context_;
};

}  // namespace tridroot::detail
