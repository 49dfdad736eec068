// The ends of the interval. They are formulas, so each is evaluated to whatever precision a question takes.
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

  /// It holds the end. It is not finite if that precision shows nothing, or the end is not defined.
  [[nodiscard]] RealBall at(slong bits) const;
  /// See Formula::scale_bits.
  [[nodiscard]] slong scale_bits() const { return formula_->scale_bits({}, precision); }
  /// Whether at its precision it may be just outside the domain of a function, as the root of -1e-999 is.
  [[nodiscard]] bool is_on_edge() const;
  /// A fraction at or beyond the end, on the side of that sign.
  [[nodiscard]] mpq_class bound(int outwards) const;
  [[noreturn]] void refuse() const;

  slong precision;
  RealBall ball;  ///< at that precision
  std::optional<mpq_class> exact;

 private:
  std::string text_;
  std::optional<Formula> formula_;
};

enum class Placing {
  inside,
  outside,
  at_end,     ///< it agrees with an end to far more bits than any number in the formulas suggests
  undecided,  ///< it cannot be told from an end, but no precision within reach would be enough
};

/// How to compare one zero with an end.
struct Comparison {
  /// The sign of the zero less x, if that precision shows it to be the same for all of x, which holds the
  /// end.
  std::function<std::optional<int>(const End& end, const RealBall& x, slong precision)> sign;
  /// Of the function at the end. See Formula::scale_bits.
  std::function<slong(const End& end)> scale_bits;
};

class Ends {
 public:
  /// Both balls are far more accurate than `bits`, beside their own size and the width of the interval.
  /// Throws InputError unless the ends are numbers and rise, and LimitError if they cannot be evaluated.
  Ends(std::string_view low_text, std::string_view high_text, slong bits, Context& context);

  [[nodiscard]] Placing place(const Comparison& zero) const;

  End low;
  End high;

 private:
  slong wanted_;  // the bits to which an end should be known
  Context& context_;
};

}  // namespace tridroot::detail
