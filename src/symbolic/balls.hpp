// Balls that hold the coefficients of a symbolic polynomial.
#pragma once

#include "symbolic/symbolic.hpp"

namespace tridroot::detail {

/// Multiplies the tree out at that working precision. A ball is infinite where the precision is too low.
[[nodiscard]] BallPoly to_balls(const SymbolicPtr& p, slong precision, Context& context);
[[nodiscard]] BallPoly to_balls(const RationalPoly& p, slong precision);

[[nodiscard]] Ball coefficient(const BallPoly& p, slong k);

/// Whether the function is taken for real numbers alone, since programs differ on its complex values.
[[nodiscard]] bool is_real_only(Function function);
/// Whether the value of the node jumps where its first operand crosses the negative real axis.
[[nodiscard]] bool has_branch_cut(const Symbolic& node);

/// Whether a ball shows that the constant is real and negative.
[[nodiscard]] bool is_negative_constant(const SymbolicPtr& constant, Context& context);

}  // namespace tridroot::detail
